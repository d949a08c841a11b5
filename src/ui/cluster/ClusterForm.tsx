import { Button, Group, NumberInput, SegmentedControl } from '@mantine/core';
import { useState, type SyntheticEvent } from 'react';
import type { Cut } from '../../methods/clusterings/clustering.ts';
import { clusteringOf, clusterings } from '../../methods/clusterings/index.ts';
import { offeredFor } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnNames } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { cluster, clusterPassing, settingsBehind, type ClusterTable } from '../../state/clusters.ts';
import { measureOf } from '../../state/tools.ts';
import { MeasureMenu } from '../shared/MeasureMenu.tsx';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { ScoreFields, type ScoreChoice } from '../tools/ScoreFields.tsx';
import classes from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import { Fault } from '../tools/Fault.tsx';
import { MethodSelect } from '../tools/MethodSelect.tsx';
import { RadiusExplorer } from './RadiusExplorer.tsx';
import { useSubject } from './use-subject.ts';

const NO_SCORE: ScoreChoice = { best: 'high' };
const CUT_LABELS = { k: 'Number of clusters', radius: 'Or cut at height' };

interface TypedCut {
  readonly name: keyof Cut;
  readonly value: number | string;
}

function typedCut({ k, radius }: Cut = {}): TypedCut | undefined {
  if (k !== undefined) return { name: 'k', value: k };
  return radius === undefined ? undefined : { name: 'radius', value: radius };
}

/** It starts with the settings of the clusters that the space has. */
export function ClusterForm({ sheet, table }: { sheet: Sheet; table?: ClusterTable }) {
  const { space } = sheet;
  const [last] = useState(() => table && settingsBehind(space, table));
  const [id, setId] = useState((last?.method ?? clusterings[0]).id);
  const [drafts, setDrafts] = useState<Record<string, Draft>>(last ? { [id]: last.values } : {});
  const [typed, setTyped] = useState(typedCut(last?.cut));
  const [chosenScore, setScore] = useState(
    last?.score ? { score: last.score.column, best: last.score.best } : NO_SCORE,
  );
  const [chosenMeasure, setMeasure] = useState(last?.measure);
  const { subject, scope, setScope, passing, isSettled } = useSubject(sheet);
  const { busy, fault, run } = useRun();

  const method = clusteringOf(id);
  const { parameters, cutsBy = [], ranks } = method;
  const draft = drafts[id] ?? {};
  const setDraft = (next: Draft) => setDrafts({ ...drafts, [id]: next });
  const values = valuesOf(parameters, draft);
  const measure = chosenMeasure ?? measureOf(space);
  const score = ranks && columnNames(space).some((name) => name === chosenScore.score) ? chosenScore : NO_SCORE;
  const cut: Cut =
    typed && typed.value !== '' && cutsBy.includes(typed.name) ? { [typed.name]: Number(typed.value) } : {};
  const isCount = cut.k === undefined || (cut.k >= 1 && cut.k <= subject.size);
  const isReady = isSettled && isCount && isValid(parameters, draft) && subject.size > 0;

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const options = { method: id, ...values, ...cut, ...(ranks && score) };
    run(() => (scope === 'all' ? cluster(space, options, measure) : clusterPassing(sheet, options, measure)));
  }
  return (
    <form className={classes.panel} onSubmit={submit}>
      {passing < space.size && (
        <SegmentedControl
          aria-label="What to cluster"
          data={[
            { value: 'passing', label: `Passing ${formatCount(passing)}` },
            { value: 'all', label: `All ${formatCount(space.size)}` },
          ]}
          value={scope}
          onChange={setScope}
        />
      )}
      <MethodSelect
        label="Clustering method"
        methods={offeredFor(space, clusterings)}
        value={method}
        onChange={setId}
      />
      {cutsBy.length > 0 && (
        <Group gap={6} grow align="start">
          {cutsBy.map((name) => (
            <NumberInput
              key={name}
              label={CUT_LABELS[name]}
              placeholder={name === 'k' && cut.radius === undefined ? 'Automatic' : undefined}
              allowDecimal={name !== 'k'}
              allowNegative={false}
              hideControls
              value={typed?.name === name ? typed.value : ''}
              onChange={(value) => (value !== '' || typed?.name === name) && setTyped({ name, value })}
              error={name === 'k' && !isCount && `Enter a number from 1 to ${formatCount(subject.size)}.`}
            />
          ))}
        </Group>
      )}
      <MeasureMenu space={space} measure={measure} onChange={setMeasure} />
      {ranks && (
        <ScoreFields space={space} label="Leaders first by" otherwise="Row order" value={score} onChange={setScore} />
      )}
      {id === 'butina' || id === 'sphere-exclusion' ? (
        <RadiusExplorer
          space={subject}
          measure={measure}
          method={id}
          score={score.score === undefined ? undefined : { column: score.score, best: score.best }}
          radius={Number(values.radius)}
          onChange={(radius) => setDraft({ radius })}
        />
      ) : (
        <ParameterFields parameters={parameters} draft={draft} onChange={setDraft} />
      )}
      <Button type="submit" loading={busy} disabled={!isReady}>
        {scope === 'all' ? 'Cluster' : 'Cluster them in a new space'}
      </Button>
      <Fault>{fault}</Fault>
    </form>
  );
}
