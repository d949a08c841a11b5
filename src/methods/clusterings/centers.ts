// Between clusters and their centres. A distance runs from the centre to the molecule, as from the query of a search.

import { allRows, batchesOf } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import { groupsOf, membersOf } from '../../model/groups.ts';
import { sampleOf, seededRandom } from '../../model/random.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import type { Clusters } from './clustering.ts';

/** Distances: the most for finding all medoids once, the most not worth a worker, and the most in one matrix. */
const PAIRS = { budget: 2e8, few: 4096, batch: 2 ** 22 };
/** Clusters that are worked on at a time, since one is too little for all cores. */
const LANES = 4;
/** Sums that differ by a smaller share are tied. */
const ROUNDING = 1e-12;

/** For each candidate, the sum of its distances to the members. */
async function sumsFrom(geometry: Geometry, candidates: Uint32Array, members: Uint32Array, task: Task) {
  if (members.length * candidates.length > PAIRS.few) return geometry.sums(candidates, members, task);
  return Float64Array.from(candidates, (candidate) => {
    const distanceTo = geometry.distanceFrom(candidate);
    return members.reduce((sum, member) => sum + distanceTo(member), 0);
  });
}

/**
 * For each cluster, the member that is nearest to the others in sum. Where trying every member would pass the budget,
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
    const sums = await sumsFrom(geometry, candidates, members, quietly(task));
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

/** `Geometry.nearest` measures from the row, which an asymmetric metric tells from the other way round. */
async function nearestInbound(geometry: Geometry, rows: Uint32Array, centers: Uint32Array, task: Task) {
  const [found, distances] = [new Uint32Array(rows.length), new Float64Array(rows.length).fill(Infinity)];
  const [ascending, step] = [centers.toSorted(), Math.ceil(PAIRS.batch / centers.length)];
  for (let start = 0; start < rows.length; start += step) {
    task.report({ stage: 'Assigning to clusters', fraction: start / rows.length });
    const batch = rows.subarray(start, start + step);
    const matrix = await geometry.matrix(ascending, batch, quietly(task));
    ascending.forEach((center, line) => {
      for (let i = start, at = line * batch.length; i < start + batch.length; i++, at++) {
        if (matrix[at] >= distances[i]) continue;
        distances[i] = matrix[at];
        found[i] = center;
      }
    });
  }
  return { rows: found, distances };
}

/** For each of `rows`, the label of its nearest centre. Ties go to the centre in the earlier row. */
export async function nearestCenters(geometry: Geometry, rows: Uint32Array, centers: Uint32Array, task: Task) {
  const labelAt = new Uint32Array(geometry.size);
  centers.forEach((center, label) => (labelAt[center] = label));
  const { rows: found, distances } = await (geometry.isSymmetric
    ? geometry.nearest(rows, centers, 1, task)
    : nearestInbound(geometry, rows, centers, task));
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
    const distanceTo = geometry.distanceFrom(center);
    for (const batch of batchesOf(membersOf(groups, label), PAIRS.few)) {
      await breathe(task.signal);
      for (const i of batch) distances[i] = distanceTo(first + i);
    }
  }
  return distances;
}
