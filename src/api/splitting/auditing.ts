// The audit of any partition, for the page and for scripts. Nothing of it is stored: it follows from a column.

import { Cache } from '../../engine/cache.ts';
import { similarityIn } from '../../engine/similarity.ts';
import { featuresKey } from '../../engine/vectors/index.ts';
import { spreadOf, valuesByPart } from '../../methods/auditing/activity.ts';
import { closenessOf, type Closeness } from '../../methods/auditing/closeness.ts';
import { leaksOf, type Leaks } from '../../methods/auditing/leaks.ts';
import { nearestTraining, rowsIn, testedRows, type Nearest } from '../../methods/auditing/nearest.ts';
import { sizesOf } from '../../methods/auditing/partition.ts';
import { measuredOnly, predictionOf, type Prediction } from '../../methods/auditing/prediction.ts';
import { measureOptions, type Measure } from '../../methods/measure.ts';
import type { Similarity } from '../../methods/splitters/similarity.ts';
import type { Column } from '../../model/column.ts';
import { identityOf } from '../../model/identity.ts';
import { columnOf, withResult, type Space } from '../../model/space.ts';
import { LEFT_OUT } from '../../model/split.ts';
import type { Task } from '../../model/task.ts';
import type { AuditRequest } from './audit-request.ts';
import { weightsOf } from './split-columns.ts';

export interface Neighbors extends Nearest, Closeness {
  /** By row, and NaN for one that is not tested. */
  readonly similarities: Float64Array;
  readonly tested: Uint32Array;
  /** Only for a metric without a bound: the distance that counts as a similarity of 0. */
  readonly scale?: number;
}

/** JSON that differs whenever a similarity in the space, or one of the named columns, may. */
export function evidenceKey(space: Space, measure: Measure, ...names: (string | undefined)[]): unknown {
  const columns = names.map((name) => name !== undefined && identityOf(columnOf(space, name)));
  return [featuresKey(space, measure.features), measure.metric, measure.metricValues, columns];
}

// Parts are known by their content, so that a split that was compared and is then used is not measured again.
const similarities = new Cache<Similarity>(1);
const leaks = new Cache<Leaks>(16);
const neighbors = new Cache<Neighbors>(16);

function similarityFor(space: Space, measure: Measure, task: Task): Promise<Similarity> {
  return similarities.get(space.molecules, evidenceKey(space, measure), () => similarityIn(space, measure, task));
}

export function leaksIn(space: Space, { partition, measure, weights }: AuditRequest, task: Task): Promise<Leaks> {
  return leaks.get(space.molecules, [evidenceKey(space, measure, weights), partition.parts.join()], async () =>
    leaksOf(await similarityFor(space, measure, task), partition, weightsOf(space, weights), task),
  );
}

export function neighborsIn(space: Space, { partition, roles, measure }: AuditRequest, task: Task): Promise<Neighbors> {
  return neighbors.get(space.molecules, [evidenceKey(space, measure), roles, partition.parts.join()], async () => {
    const { geometry, at, scale } = await similarityFor(space, measure, task);
    const nearest = await nearestTraining(geometry, partition, roles, task);
    const tested = testedRows(nearest);
    const values = nearest.distances.map((distance) => (Number.isNaN(distance) ? NaN : at(distance)));
    const found = { ...nearest, ...closenessOf(values, tested), similarities: values, tested };
    return scale === 1 ? found : { ...found, scale };
  });
}

export async function predictionIn(space: Space, request: AuditRequest, task: Task): Promise<Prediction | undefined> {
  const { activity, roles } = request;
  if (!activity) return undefined;
  const partition = measuredOnly(request.partition, activity);
  return predictionOf(activity, partition, roles, await neighborsIn(space, { ...request, partition }, task));
}

export interface Findings extends Leaks {
  readonly neighbors: Neighbors;
  readonly prediction?: Prediction;
}

export async function findingsOf(space: Space, request: AuditRequest, task: Task): Promise<Findings> {
  return {
    neighbors: await neighborsIn(space, request, task),
    prediction: await predictionIn(space, request, task),
    ...(await leaksIn(space, request, task)),
  };
}

/** As a script gets it. */
export function auditOf({ partition, roles, activity }: AuditRequest, { neighbors: found, ...figures }: Findings) {
  const { names } = partition;
  const { rows, similarities: values, median, close, identical, bins, worst } = found;
  const [train, test] = roles === 'folds' ? [] : [roles.train, roles.test].map((side) => side.map((i) => names[i]));
  return {
    names: [...names],
    sizes: sizesOf(partition),
    leftOut: rowsIn(partition, [LEFT_OUT]),
    folds: roles === 'folds',
    train,
    test,
    ...figures,
    nearest: {
      rows: rows.slice(),
      similarities: values.slice(),
      median,
      close: close.length,
      identical: identical.length,
      histogram: bins.map(({ length }) => length),
    },
    worstPairs: Array.from(worst, (row) => ({ test: row, train: rows[row], similarity: values[row] })),
    activity: activity && {
      column: activity.name,
      log: activity.log,
      qualified: activity.qualified,
      parts: valuesByPart(activity, partition).map((own) => spreadOf(own, activity.classes)),
    },
  };
}

export async function audit(space: Space, request: AuditRequest, task: Task) {
  return auditOf(request, await findingsOf(space, request, task));
}

/** A split as it is called in the names of columns, and the column that holds it. */
export interface SplitName {
  readonly split: string;
  readonly column: string;
}

/** The space with each test molecule's nearest training molecule as columns. */
export function withNeighbors(
  space: Space,
  { split, column }: SplitName,
  request: AuditRequest,
  found: Neighbors,
): Space {
  const { partition, roles, measure } = request;
  const named = (parts: readonly number[]) => parts.map((part) => partition.names[part]);
  const sides = roles === 'folds' ? { folds: true } : { train: named(roles.train), test: named(roles.test) };
  const { codes, labels } = space.ids;
  const columns: Column[] = [
    { kind: 'number', name: `Similarity to training (${split})`, values: found.similarities },
    { kind: 'text', name: `Nearest in training (${split})`, codes: found.rows.map((row) => codes[row] ?? -1), labels },
  ];
  const summary = `Found the nearest in training for the test set of ${split}`;
  return withResult(
    space,
    { operation: 'compare', summary, parameters: { split, column, ...sides, ...measureOptions(measure) } },
    columns,
  );
}
