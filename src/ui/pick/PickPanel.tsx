import { Button, NumberInput } from '@mantine/core';
import { useState, type SyntheticEvent } from 'react';
import type { Measure } from '../../methods/measure.ts';
import { pickerOf, pickers } from '../../methods/pickers/index.ts';
import { can, countIn } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnNames } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { lastClusterStep } from '../../state/clusters.ts';
import { pick } from '../../state/picks.ts';
import { rowsOf } from '../../state/selection.ts';
import { measureOf } from '../../state/tools.ts';
import { FilterChooser } from '../filters/FilterChooser.tsx';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { MeasureMenu } from '../shared/MeasureMenu.tsx';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { Fault } from '../tools/Fault.tsx';
import { Folded } from '../tools/Folded.tsx';
import { MethodSelect } from '../tools/MethodSelect.tsx';
import { firstScore, ScoreFields } from '../tools/ScoreFields.tsx';
import { SpaceSelect, useOtherSpaces } from '../tools/SpaceSelect.tsx';
import classes from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import { PickResult } from './PickResult.tsx';

/** At first a tenth of the molecules are picked, up to this many. */
const USUAL_COUNT = 100;

export function PickPanel({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const [method, setMethod] = useState(pickers[0].id);
  const [draft, setDraft] = useState<Draft>({});
  const [typed, setTyped] = useState<number | string>();
  const [chosenScore, setScore] = useState(() => firstScore(sheet));
  const [chosenClusters, setClusters] = useState<string>();
  const [ownedId, setOwnedId] = useState<number>();
  const [chosenMeasure, setMeasure] = useState<Measure>();
  const others = useOtherSpaces(space);
  const { busy, fault, run } = useRun();

  const picker = pickerOf(method);
  const { seed, ...parameters } = picker.parameters;
  const [compares, ranks, groups] = (['geometry', 'ranking', 'clusters'] as const).map((need) =>
    picker.needs?.includes(need),
  );
  const measure = chosenMeasure ?? measureOf(space);
  const names = columnNames(space);
  const score = names.some((name) => name === chosenScore.score) ? chosenScore : firstScore(sheet);
  const lastClusters = (
    lastClusterStep(space, 'own') ?? space.steps.findLast(({ operation }) => operation === 'cluster')
  )?.columns?.[0];
  const clusters = [chosenClusters, lastClusters].find((name) => name !== undefined && names.includes(name));
  const owned = compares ? others.find(({ id }) => id === ownedId) : undefined;
  const eligible = rowsOf(sheet).shown.length;
  const count = typed ?? (groups ? '' : Math.min(USUAL_COUNT, Math.ceil(eligible / 10)));
  const isCount = count === '' ? groups : Number(count) >= 1 && Number(count) <= eligible;
  const isSearching = sheet.searches?.some(({ state }) => state === 'running');
  const isReady =
    isCount &&
    isValid(picker.parameters, draft) &&
    (!ranks || score.score !== undefined) &&
    (!groups || clusters !== undefined);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const n = count === '' ? undefined : Number(count);
    run(() => pick(sheet, { method, n, clusters, ...score, ...valuesOf(picker.parameters, draft) }, measure, owned));
  }
  return (
    <section aria-label="Pick">
      <form className={classes.panel} onSubmit={submit}>
        <MethodSelect label="Picking method" methods={pickers} value={picker} onChange={setMethod} />
        <NumberInput
          label="How many"
          description={
            eligible < space.size
              ? `Of the ${countIn(space, eligible)} passing the filters.`
              : `Of all ${countIn(space, eligible)}.`
          }
          placeholder={groups ? 'One of each cluster' : undefined}
          allowDecimal={false}
          allowNegative={false}
          value={count}
          onChange={setTyped}
          error={!isCount && eligible > 0 && `Enter a number from 1 to ${formatCount(eligible)}.`}
        />
        <FilterChooser sheet={sheet} label={can(space, 'describe') ? 'Limit by weight, logP…' : 'Limit by a value'} />
        {ranks && <ScoreFields space={space} label="Score" value={score} onChange={setScore} />}
        {groups && (
          <ColumnSelect
            label="Clusters"
            placeholder="Cluster first, or choose a column"
            names={names}
            value={clusters}
            onChange={setClusters}
          />
        )}
        {compares && others.length > 0 && (
          <SpaceSelect
            label="Keep away from what you own"
            none="No other space"
            spaces={others}
            value={owned}
            onChange={setOwnedId}
          />
        )}
        {compares && <MeasureMenu space={space} measure={measure} onChange={setMeasure} />}
        <ParameterFields parameters={parameters} draft={draft} onChange={setDraft} />
        {seed && (
          <Folded title="Seed" chosen={[String(draft.seed ?? seed.default)]}>
            <ParameterFields parameters={{ seed }} draft={draft} onChange={setDraft} />
          </Folded>
        )}
        <Button type="submit" loading={busy} disabled={!isReady || isSearching}>
          Pick
        </Button>
        <Fault>{fault}</Fault>
      </form>
      <PickResult sheet={sheet} measure={measure} />
    </section>
  );
}
