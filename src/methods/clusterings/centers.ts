// Between clusters and their centres. A distance runs from a molecule to its centre.

import { allRows, batchesOf } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import { groupsOf, membersOf } from '../../model/groups.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import type { Clusters } from './clustering.ts';

/** Distances: the most for finding all medoids once, the most not worth a worker, and the most in one matrix. */
const PAIRS = { budget: 2e8, few: 4096, batch: 2 ** 22 };
/** Clusters that are worked on at a time, since one is too little for all cores. */
const LANES = 4;
/** Sums that differ by a smaller share are tied. */
const ROUNDING = 1e-12;

/** At most `count` of the rows, ascending. */
export function sampleOf(rows: Uint32Array, count: number, random: () => number): Uint32Array {
  return rows.length <= count ? rows : shuffle(rows.slice(), random).slice(0, count).sort();
}

/** For each candidate, the sum of the members' distances to it. */
async function sumsTo(geometry: Geometry, candidates: Uint32Array, members: Uint32Array, task: Task) {
  const sums = new Float64Array(candidates.length);
  if (members.length * candidates.length <= PAIRS.few) {
    for (const member of members) {
      const distanceTo = geometry.distanceFrom(member);
      for (let i = 0; i < sums.length; i++) sums[i] += distanceTo(candidates[i]);
    }
    return sums;
  }
  if (geometry.isSymmetric) return geometry.sums(candidates, members, task);
  for (const batch of batchesOf(members, Math.ceil(PAIRS.batch / candidates.length))) {
    const matrix = await geometry.matrix(batch, candidates, task);
    for (let at = 0; at < matrix.length; at++) sums[at % sums.length] += matrix[at];
  }
  return sums;
}

/**
 * For each cluster, the member to which the others are nearest in sum. Where trying every member would pass the budget,
 * a sample is tried, together with the cluster's `earlier` centre.
 */
export async function medoidsOf(
  geometry: Geometry,
  labels: Uint32Array,
  count: number,
  task: Task,
  { earlier, seed = 0 }: { earlier?: Uint32Array; seed?: number } = {},
): Promise<Uint32Array> {
  const groups = groupsOf(labels, count);
  const most = Math.ceil(PAIRS.budget / labels.length);
  async function medoidOf(label: number): Promise<number> {
    const members = membersOf(groups, label);
    if (members.length <= (geometry.isSymmetric ? 2 : 1)) return members[0];
    const sample = sampleOf(members, most, seededRandom(seed + label));
    const candidates = earlier && !sample.includes(earlier[label]) ? Uint32Array.of(earlier[label], ...sample) : sample;
    const sums = await sumsTo(geometry, candidates, members, quietly(task));
    return candidates[sums.reduce((best, sum, i) => (sum < sums[best] * (1 - ROUNDING) ? i : best), 0)];
  }

  const centers = new Uint32Array(count);
  const waiting = centers.keys();
  async function lane(): Promise<void> {
    for (const label of waiting) {
      await breathe(task.signal);
      task.report({ stage: 'Finding centres', fraction: groups.offsets[label] / labels.length });
      centers[label] = await medoidOf(label);
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane));
  return centers;
}

/** For each of `rows`, the label of its nearest centre. Ties go to the centre in the earlier row. */
export async function nearestCenters(geometry: Geometry, rows: Uint32Array, centers: Uint32Array, task: Task) {
  const labelAt = new Uint32Array(geometry.size);
  centers.forEach((center, label) => (labelAt[center] = label));
  const { rows: found, distances } = await geometry.nearest(rows, centers, 1, task);
  return { labels: found.map((center) => labelAt[center]), distances };
}

/** Every molecule joins its nearest centre. A centre stays in its own cluster, even if another is a copy of it. */
export async function clustersAround(geometry: Geometry, centers: Uint32Array, task: Task): Promise<Clusters> {
  const { labels } = await nearestCenters(geometry, allRows(geometry.size), centers, task);
  centers.forEach((center, label) => (labels[center] = label));
  return { labels, centers };
}

/** `labels[i]` is that of row `first + i`. A negative label gives NaN. */
export async function distancesToCenters(
  geometry: Geometry,
  { labels, centers }: { labels: Uint32Array | Int32Array; centers: Uint32Array },
  task: Task,
  first = 0,
): Promise<Float64Array> {
  const groups = groupsOf(labels, centers.length);
  const distances = new Float64Array(labels.length).fill(NaN);
  for (const [label, center] of centers.entries()) {
    task.report({ stage: 'Measuring clusters', fraction: groups.offsets[label] / labels.length });
    for (const batch of batchesOf(membersOf(groups, label), PAIRS.few)) {
      await breathe(task.signal);
      // Setting up a query costs as much as a hundred distances.
      const distanceOf = geometry.isSymmetric
        ? geometry.distanceFrom(center)
        : (row: number) => geometry.distanceFrom(row)(center);
      for (const i of batch) distances[i] = distanceOf(first + i);
    }
  }
  return distances;
}
