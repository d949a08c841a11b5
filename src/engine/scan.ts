// One vector against every row, by plain loops on the page's thread.

import { comparer } from '../kernels/comparison.ts';
import { metricFor, type Measure } from '../methods/measure.ts';
import { comparisonOf, metricOf } from '../methods/metrics/index.ts';
import { valuesFrom } from '../model/features/own-features.ts';
import { vectorCount, type Compared } from '../model/features/vectors.ts';
import type { Neighbor } from '../model/results.ts';
import type { Space } from '../model/space.ts';
import { breathe, type Task } from '../model/task.ts';
import { comparedOf } from './vectors/compared.ts';
import { matrixOf } from './vectors/own.ts';

/** Rows between two chances to cancel. */
const STRIDE = 1024;

/** The metric's own value from the query to every row. The query is a row, or a vector from `vectorOfStructure`. */
export async function scan(
  vectors: Compared,
  measure: Measure,
  query: number | Compared,
  { signal }: Task,
): Promise<Float64Array> {
  const comparison = comparisonOf(metricFor(measure, vectors.kind), vectors.width);
  const [queries, from] = typeof query === 'number' ? [vectors, query] : [query, 0];
  const valueAt = comparer(comparison, comparison.value, queries, from, vectors);
  const values = new Float64Array(vectorCount(vectors));
  for (let start = 0; start < values.length; start += STRIDE) {
    await breathe(signal);
    for (let row = start, end = Math.min(start + STRIDE, values.length); row < end; row++) values[row] = valueAt(row);
  }
  return values;
}

/** The measure's metric, and a function that gives its own values from one molecule to each. */
export async function scannerOf(space: Space, measure: Measure, task: Task) {
  const matrix = matrixOf([space], measure);
  if (matrix) {
    const valuesAt = (row: number) => breathe(task.signal).then(() => valuesFrom(matrix, row));
    return { metric: matrix.holds, valuesAt };
  }
  const vectors = await comparedOf([space], measure.features, task);
  const { metric } = metricFor(measure, vectors.kind);
  return { metric, valuesAt: (row: number) => scan(vectors, measure, row, task) };
}

/** The nearest neighbours of one molecule, before any graph exists. */
export async function nearestTo(
  space: Space,
  measure: Measure,
  query: number,
  k: number,
  task: Task,
): Promise<{ metric: string; neighbors: Neighbor[] }> {
  const { metric, valuesAt } = await scannerOf(space, measure, task);
  const values = await valuesAt(query);
  const isDistance = metricOf(metric).type === 'distance';
  const distanceAt = (row: number) => (isDistance ? values[row] : 1 - values[row]);
  const best: number[] = [];
  for (let row = 0; row < values.length; row++) {
    if (row === query || (best.length === k && distanceAt(row) >= distanceAt(best[k - 1]))) continue;
    best.splice(best.findLastIndex((rival) => distanceAt(rival) <= distanceAt(row)) + 1, 0, row);
    best.length = Math.min(best.length, k);
  }
  return { metric, neighbors: best.map((row) => ({ row, value: values[row] })) };
}
