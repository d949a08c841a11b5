import { Button } from '@mantine/core';
import { useState, type SyntheticEvent } from 'react';
import { canCompare, isComparable } from '../../methods/measure.ts';
import { splitterOf, splitters } from '../../methods/splitters/index.ts';
import type { Splitter } from '../../methods/splitters/splitter.ts';
import { can, countIn } from '../../model/contents.ts';
import { seed } from '../../model/parameters.ts';
import type { Sheet } from '../../model/sheet.ts';
import { rowsOf } from '../../state/selection.ts';
import { comparedMethods, split, splitRequest, type SplitRequest } from '../../state/splits.ts';
import { MeasureMenu } from '../shared/MeasureMenu.tsx';
import { isValid, ParameterFields } from '../shared/ParameterFields.tsx';
import { Fault } from '../tools/Fault.tsx';
import { Folded } from '../tools/Folded.tsx';
import { MethodSelect } from '../tools/MethodSelect.tsx';
import { useOtherSpaces } from '../tools/SpaceSelect.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import { InteractionFields } from './InteractionFields.tsx';
import { OptionalColumn } from './OptionalColumn.tsx';
import { PartFields } from './PartFields.tsx';
import { columnsIn, FIRST_DRAFT, optionsFor, partsFault, type SplitDraft } from './split-draft.ts';
import type { Settings } from './use-settings.ts';

interface Props {
  readonly sheet: Sheet;
  readonly settings: Settings;
  readonly onSplit: () => void;
  readonly onCompare: (requests: SplitRequest[]) => void;
}

export function SplitForm({ sheet, settings, onSplit, onCompare }: Props) {
  const { space } = sheet;
  const { measure, weights } = settings.yardstick;
  const [id, setId] = useState(isComparable(space) ? splitters[0].id : 'random');
  const [draft, setDraft] = useState(FIRST_DRAFT);
  const targets = useOtherSpaces(space).find((other) => other.id === draft.targets);
  const { busy, fault, run } = useRun();

  const method = splitterOf(id);
  const { seed: hasSeed, ...parameters } = method.parameters;
  const columns = columnsIn(space, draft);
  const change = (changed: Partial<SplitDraft>) => setDraft({ ...draft, ...changed });
  const areSized = partsFault(draft.parts) === undefined;
  const splitsMolecules = columns.target === undefined || draft.unseen !== 'targets';
  const isReady = space.size > 1 && isValid(method.parameters, draft.values);

  const isMeasured = canCompare(space, measure);
  const isOffered = ({ needs }: Splitter) =>
    (can(space, 'describe') || !needs.includes('structures')) && (isMeasured || !needs.includes('similarity'));

  function requestFor(splitter: Splitter): SplitRequest {
    const options = { ...optionsFor(space, draft, splitter), weights };
    return { ...splitRequest(space, options, columns.target === undefined ? undefined : targets), measure };
  }
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    run(() => split(space, requestFor(method)).then(onSplit));
  }
  function compare() {
    const methods = comparedMethods(space, columns.column !== undefined).map(splitterOf);
    run(async () => onCompare(methods.map(requestFor)));
  }
  return (
    <form className={tools.panel} onSubmit={submit}>
      <MethodSelect label="Splitting method" methods={splitters.filter(isOffered)} value={method} onChange={setId} />
      {method.needs.includes('fractions') && <PartFields parts={draft.parts} onChange={(parts) => change({ parts })} />}
      {method.needs.includes('clusters') && (
        <OptionalColumn
          label="Clusters"
          description="Any column, such as one from the Cluster tab."
          otherwise="Find them by k-medoids"
          columns={space.columns}
          value={columns.clusters}
          onChange={(name) => change({ clusters: name ?? null })}
        />
      )}
      {method.needs.includes('times') && (
        <OptionalColumn
          label="Date or order"
          otherwise="Row order"
          columns={space.columns.filter(({ kind }) => kind !== 'text')}
          value={columns.column}
          onChange={(column) => change({ column })}
        />
      )}
      <ParameterFields parameters={parameters} draft={draft.values} onChange={(values) => change({ values })} />
      {isMeasured && <MeasureMenu space={space} measure={measure} onChange={settings.setMeasure} />}
      <Folded title="Balance, weights and seed" chosen={[columns.stratify, weights]}>
        <OptionalColumn
          label="Stratify on"
          description="Each part gets the same mix of its classes or ranges."
          otherwise="Nothing"
          columns={space.columns}
          value={columns.stratify}
          onChange={(stratify) => change({ stratify })}
        />
        <OptionalColumn
          label="Weights"
          description="For the sizes and the leakage."
          otherwise="All equal"
          columns={space.columns.filter(({ kind }) => kind === 'number')}
          value={weights}
          onChange={settings.setWeights}
        />
        {hasSeed && (
          <ParameterFields parameters={{ seed }} draft={draft.values} onChange={(values) => change({ values })} />
        )}
      </Folded>
      <Folded title="Interactions with targets" chosen={[columns.target]}>
        <InteractionFields space={space} draft={draft} onChange={change} />
      </Folded>
      {rowsOf(sheet).shown.length < space.size && (
        <span className="quiet">The filters do not apply: this takes all {countIn(space, space.size)}.</span>
      )}
      <div className={tools.pair} style={{ gridTemplateColumns: '1fr auto' }}>
        <Button type="submit" loading={busy} disabled={!isReady || (!areSized && method.needs.includes('fractions'))}>
          Split
        </Button>
        <Button
          variant="default"
          disabled={busy || !isReady || !areSized || !splitsMolecules || !isMeasured}
          onClick={compare}
        >
          Compare methods
        </Button>
      </div>
      <Fault>{fault}</Fault>
    </form>
  );
}
