// A `Geometry` on a matrix of pairs. Every answer is a look-up, so it stays on the calling thread.

import { allRows, sumOf } from '../../model/arrays.ts';
import { distancesIn, similarityUnit, type MatrixView } from '../../model/features/own-features.ts';
import type { Geometry } from '../../model/geometry.ts';
import type { NeighborGraph } from '../../model/results.ts';
import { breathe, throttle, type Task } from '../../model/task.ts';
import { emptyGraph } from '../neighbors/exact-search.ts';
import { tooWide } from './near-pairs.ts';
import { MOST_PAIRS } from './pairs.ts';

type Rows = Uint32Array;

/** Hands over the distances from each query in turn. The array is used again for the next. */
async function eachLine(
  view: MatrixView,
  queries: Rows,
  targets: Rows,
  { signal, report }: Task,
  take: (line: Float64Array, query: number) => void,
): Promise<void> {
  const { from } = distancesIn(view);
  const line = new Float64Array(targets.length);
  const due = throttle('progress');
  for (let query = 0; query < queries.length; query++) {
    await breathe(signal);
    if (due()) report({ stage: 'Looking up distances', fraction: query / queries.length });
    const distanceTo = from(queries[query]);
    for (let i = 0; i < targets.length; i++) line[i] = distanceTo(targets[i]);
    take(line, query);
  }
}

/** `targets` are ascending, so that a tie goes to the earlier row. */
async function nearest(view: MatrixView, queries: Rows, targets: Rows, k: number, skipsItself: boolean, task: Task) {
  const graph = emptyGraph(queries.length, k);
  if (k === 0) return graph;
  const { rows, distances } = graph;
  await eachLine(view, queries, targets, task, (line, query) => {
    const [first, last] = [query * k, (query + 1) * k - 1];
    for (let i = 0; i < line.length; i++) {
      if (line[i] >= distances[last] || (skipsItself && targets[i] === queries[query])) continue;
      let at = last;
      for (; at > first && distances[at - 1] > line[i]; at--) {
        distances[at] = distances[at - 1];
        rows[at] = rows[at - 1];
      }
      distances[at] = line[i];
      rows[at] = targets[i];
    }
  });
  return graph;
}

/** `k` is less than the number of molecules. */
export function lookedUpGraph(view: MatrixView, k: number, task: Task): Promise<NeighborGraph> {
  const all = allRows(view.rows.length);
  return nearest(view, all, all, k, true, task);
}

export function lookUpGeometry(view: MatrixView): Geometry {
  const all = allRows(view.rows.length);
  const { from, isBounded } = distancesIn(view);
  const unit = similarityUnit(view);
  const diagonalAt = (row: number) => Math.max(0, view.values[view.rows[row] * (view.size + 1)] / unit);

  const visitWithin: Geometry['visitWithin'] = (queries, targets, radius, visit, task) =>
    eachLine(view, queries, targets, task, (line, query) => {
      for (let i = 0; i < line.length; i++) if (line[i] <= radius) visit(query, i, line[i]);
    });

  async function countWithin(queries: Rows, targets: Rows, radius: number, task: Task) {
    const counts = new Uint32Array(queries.length);
    await visitWithin(queries, targets, radius, (query) => counts[query]++, task);
    return counts;
  }

  async function neighborCounts(radius: number, task: Task) {
    return (await countWithin(all, all, radius, task)).map((count) => Math.max(0, count - 1));
  }

  return {
    size: all.length,
    isBounded,
    isSymmetric: true,
    distanceFrom: from,
    ...(view.holds === 'similarity' && { selfSimilarity: diagonalAt }),
    nearest: (queries, targets, k, task) =>
      nearest(view, queries, targets.toSorted(), Math.min(k, targets.length), false, task),
    countWithin,
    neighborCounts,
    visitWithin,

    async pairsWithin(radius, task) {
      const counts = await neighborCounts(radius, task);
      const total = sumOf(counts);
      if (total > MOST_PAIRS) throw tooWide(radius);
      const offsets = new Uint32Array(all.length + 1);
      counts.forEach((count, row) => (offsets[row + 1] = offsets[row] + count));
      const [rows, distances] = [new Uint32Array(total), new Float64Array(total)];
      let at = 0;
      function append(query: number, target: number, distance: number): void {
        if (query === target) return;
        rows[at] = target;
        distances[at++] = distance;
      }
      await visitWithin(all, all, radius, append, task);
      return { offsets, rows, distances };
    },

    async matrix(queries, targets, task) {
      const distances = new Float64Array(queries.length * targets.length);
      await eachLine(view, queries, targets, task, (line, query) => distances.set(line, query * targets.length));
      return distances;
    },

    async originals() {
      const firsts = new Map<number, number>();
      for (const row of all.toReversed()) firsts.set(view.rows[row], row);
      return all.map((row) => firsts.get(view.rows[row]) ?? row);
    },

    async sums(queries, targets, task) {
      const sums = new Float64Array(queries.length);
      await eachLine(view, queries, targets, task, (line, query) => {
        for (let i = 0; i < line.length; i++) sums[query] += line[i];
      });
      return sums;
    },
  };
}
