// A `Geometry` on the kernels. This file chooses how each question is answered, and where. No choice changes an answer.

import { allRows } from '../../model/arrays.ts';
import { vectorCount, type Compared } from '../../model/features/vectors.ts';
import type { Geometry } from '../../model/geometry.ts';
import { seededRandom } from '../../model/random.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import { comparer, sizesOf, type Comparison } from '../comparison.ts';
import { emptyGraph, largestShard, pairCost } from '../neighbors/exact-search.ts';
import { ownCrew, type Crew, type Job } from './crew.ts';
import { distanceMatrix, largestBetween, nearestOfFew, totals } from './every-pair.ts';
import { findPairs, nearest, tally, tooWide } from './near-pairs.ts';
import { originalsIn } from './originals.ts';
import { MOST_PAIRS } from './pairs.ts';
import { radiusGraph, visitPairs } from './radius-graph.ts';

/** Seconds. Shorter work stays on the calling thread, which saves the journey to a worker. */
const SHORT = 0.002;
/** Seconds to score a pair, and pairs that cost as much as preparing one molecule. */
const [SCORING, PREPARING] = [3e-9, 50];
/** Up to this many targets, scoring them all is quicker than raising a bar to screen by. */
const FEW_TARGETS = 512;
/** With more than this share of the pairs within a radius, screening no longer pays. */
const CROWDED = 0.2;
/** Molecules on each side of the sample that judges that share. */
const SAMPLE = 128;
/** Rows that meet all later rows at a time, when each pair is needed only once. */
const STRIP = 4096;

export function kernelGeometry(
  vectors: Compared,
  comparison: Comparison,
  crewFor: (signal: AbortSignal) => Crew,
  shardSize = largestShard({ vectors, comparison }),
): Geometry {
  const size = vectorCount(vectors);
  const { isSymmetric } = comparison;
  const secondsAPair = SCORING + pairCost(vectors, comparison);

  async function jobFor(queries: number, targets: number, task: Task): Promise<Job> {
    await breathe(task.signal);
    const isShort = (queries * targets + PREPARING * (queries + targets)) * secondsAPair < SHORT;
    return { vectors, comparison, shardSize, task, crew: isShort ? ownCrew(comparison) : crewFor(task.signal) };
  }

  async function countAll(queries: Uint32Array, targets: Uint32Array, radius: number, task: Task) {
    const job = await jobFor(queries.length, targets.length, task);
    return new Uint32Array(await totals(job, { ask: 'count', radius }, queries, targets));
  }

  /** An estimate of the share of the pairs that are within the radius. */
  async function shareWithin(queries: Uint32Array, targets: Uint32Array, radius: number, task: Task): Promise<number> {
    const random = seededRandom(1);
    const [from, to] = [queries, targets].map((rows) =>
      rows.slice(0, SAMPLE).map(() => rows[Math.floor(random() * rows.length)]),
    );
    const counts = await countAll(from, to, radius, quietly(task));
    // A molecule may be drawn on both sides, which says nothing of its neighbours.
    return counts.reduce((sum, count) => sum + Math.max(0, count - 1), 0) / (from.length * to.length);
  }

  return {
    size,
    isBounded: comparison.isBounded,
    isSymmetric,
    distanceFrom: (query) => comparer(comparison, comparison.distance, vectors, query, vectors),

    async nearest(queries, targets, wanted, task) {
      const k = Math.min(wanted, targets.length);
      if (k === 0) return emptyGraph(queries.length, 0);
      const job = await jobFor(queries.length, targets.length, task);
      const isFew = vectors.kind === 'bit' && k === 1 && targets.length <= FEW_TARGETS;
      return (isFew ? nearestOfFew : nearest)(job, queries, targets.toSorted(), k);
    },

    async countWithin(queries, targets, radius, task) {
      if ((await shareWithin(queries, targets, radius, task)) > CROWDED)
        return countAll(queries, targets, radius, task);
      return tally(await jobFor(queries.length, targets.length, task), { queries, targets }, radius);
    },

    async neighborCounts(radius, task) {
      const all = allRows(size);
      const isCrowded = vectors.kind === 'bit' && (await shareWithin(all, all, radius, task)) > CROWDED;
      if (!isCrowded) return tally(await jobFor(size, size, task), { all }, radius);
      const sizes = sizesOf(vectors, comparison);
      const countsItself = (row: number) => comparison.distance(sizes[row], sizes[row], sizes[row]) <= radius;
      return (await countAll(all, all, radius, task)).map((count, row) => count - Number(countsItself(row)));
    },

    async visitWithin(queries, targets, radius, visit, task) {
      const job = await jobFor(queries.length, targets.length, task);
      await findPairs(job, { queries, targets }, radius, (pairs) => visitPairs(pairs, visit, task.signal));
    },

    async pairsWithin(radius, task) {
      const all = allRows(size);
      if ((await shareWithin(all, all, radius, task)) * size ** 2 > 2 * MOST_PAIRS) throw tooWide(radius);
      return radiusGraph(await jobFor(size, size, task), radius);
    },

    matrix: async (queries, targets, task) =>
      distanceMatrix(await jobFor(queries.length, targets.length, task), queries, targets),

    sums: async (queries, targets, task) =>
      totals(await jobFor(queries.length, targets.length, task), { ask: 'sum' }, queries, targets),

    similaritySums: async (queries, { rows, weights }, scale, task) =>
      totals(await jobFor(queries.length, rows.length, task), { ask: 'similarity', weights, scale }, queries, rows),

    async largestDistance(task) {
      const all = allRows(size);
      let largest = 0;
      for (let first = 0; first < size; first += STRIP) {
        task.report({ stage: 'Finding the largest distance', fraction: 1 - (1 - first / size) ** 2 });
        const [later, strip] = [all.subarray(isSymmetric ? first : 0), all.subarray(first, first + STRIP)];
        const job = await jobFor(later.length, strip.length, quietly(task));
        largest = Math.max(largest, await largestBetween(job, later, strip));
      }
      return largest;
    },

    originals: ({ signal }) => originalsIn(vectors, signal),
  };
}
