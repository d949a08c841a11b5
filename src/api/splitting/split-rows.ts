// Gathers what a splitter needs, runs it, and says what came of it.

import { copiesIn } from '../../engine/copies.ts';
import { similarityIn } from '../../engine/similarity.ts';
import { toolInputs } from '../../engine/tool-inputs.ts';
import { measureOptions } from '../../methods/measure.ts';
import { splitterOf } from '../../methods/splitters/index.ts';
import { labelsOf, type Labels } from '../../methods/splitters/labels.ts';
import { sharesOf, shortfallsOf } from '../../methods/splitters/shortfalls.ts';
import type { Similarity } from '../../methods/splitters/similarity.ts';
import type { Division, Goal, SplitInputs } from '../../methods/splitters/splitter.ts';
import { allRows } from '../../model/arrays.ts';
import { reworded } from '../../model/contents.ts';
import { columnOf, type Space } from '../../model/space.ts';
import type { Split } from '../../model/split.ts';
import type { Task } from '../../model/task.ts';
import { clusterRows } from '../clustering/clustering.ts';
import { groupsIn, strataIn, weightsOf } from './split-columns.ts';
import type { SplitRequest } from './split-request.ts';

/** Of the default clustering: enough to fill the parts evenly, and few enough to take seconds at any size. */
const MOST_CLUSTERS = 100;

async function clustersFor(space: Space, request: SplitRequest, molecules: Labels, task: Task): Promise<Labels> {
  const { method, values, measure, seed, fractions, clusters, clustering } = request;
  if (clusters !== undefined) return groupsIn(columnOf(space, clusters));
  const enough = Math.max(4 * fractions.length, Math.min(MOST_CLUSTERS, Math.round(Math.sqrt(molecules.count))));
  const k = Math.min(molecules.count, splitterOf(method).folds?.(values).areClusters ? fractions.length : enough);
  if (k === 0) return molecules;
  // The split's own measure serves, unless the clustering names another.
  const isOwn = clustering?.features !== undefined || clustering?.metric !== undefined;
  const inherited = isOwn ? {} : measureOptions(measure);
  const options = { ...inherited, seed, ...(clustering ?? { method: 'kmedoids', k }) };
  return labelsOf((await clusterRows(space, options, task)).labels);
}

async function inputsFor(space: Space, request: SplitRequest, goal: Goal, task: Task): Promise<SplitInputs> {
  const { needs, partsCopies } = splitterOf(request.method);
  const { measure, column, unseen } = request;
  const molecules = labelsOf(partsCopies && !unseen ? allRows(space.size) : await copiesIn(space, task));
  const times = column === undefined ? undefined : columnOf(space, column);
  let similarity: Promise<Similarity> | undefined;
  return {
    ...goal,
    ...(await toolInputs(space, { measure }, task)),
    molecules,
    similarity: () => (similarity ??= similarityIn(space, measure, task)),
    clusters: needs.includes('clusters') ? await clustersFor(space, request, molecules, task) : undefined,
    times: times?.kind === 'text' ? undefined : times?.values,
  };
}

function defaultNames(count: number, areFolds: boolean): string[] {
  if (!areFolds && count <= 3) return count === 2 ? ['train', 'test'] : ['train', 'validation', 'test'];
  return Array.from({ length: count }, (_, part) => `${areFolds ? 'fold' : 'part'} ${part + 1}`);
}

export async function splitRows(space: Space, request: SplitRequest, task: Task): Promise<Split> {
  const { method, values, fractions, stratify } = request;
  const splitter = splitterOf(method);
  const strata = stratify === undefined ? undefined : strataIn(columnOf(space, stratify));
  const goal = { fractions, weights: weightsOf(space, request.weights), strata };
  const inputs = () => inputsFor(space, request, goal, task);
  const division: Division & Pick<Split, 'targetLeakage'> =
    (request.unseen ?? 'molecules') === 'molecules'
      ? await splitter.run(await inputs(), values, task)
      : await (await import('./split-targets.ts')).splitTargets(space, request, goal, inputs, task);
  const { parts, count, obstacle, notes = [], targetLeakage } = division;
  const names = request.names ?? defaultNames(count ?? fractions.length, !splitter.needs.includes('fractions'));
  const wording = {
    names,
    obstacle: obstacle && reworded(space, obstacle),
    stratumName: (stratum: number) => strata?.nameOf(stratum) ?? '',
  };
  return {
    parts,
    names,
    shares: sharesOf(parts, names.length, goal.weights),
    notes: [
      ...notes.map((note) => reworded(space, note)),
      ...(count === undefined ? shortfallsOf(parts, goal, wording) : []),
    ],
    ...(targetLeakage !== undefined && { targetLeakage }),
  };
}
