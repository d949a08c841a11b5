// The mean distance over all n² ordered pairs of some molecules, each one's distance to itself included.

import { sumOf } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import { shuffled } from '../../model/random.ts';
import { quietly, type Task } from '../../model/task.ts';
import { meanOfTrials, type Estimate } from './estimate.ts';

/** Up to so many molecules, all pairs take a few seconds at most. */
export const QUICK_SUM = 20_000;
const TRIALS = 50;
const LARGEST_GROUP = 1000;
const STAGE = 'Measuring distances';

export async function internalDistance(geometry: Geometry, rows: Uint32Array, task: Task): Promise<Estimate> {
  return { value: sumOf(await geometry.sums(rows, rows, task)) / rows.length ** 2 };
}

/** Each trial takes all pairs between two random groups, and no molecule is in two groups. Needs 100 molecules. */
export async function estimatedInternalDistance(
  geometry: Geometry,
  rows: Uint32Array,
  seed: number,
  task: Task,
): Promise<Estimate> {
  const order = shuffled(rows, seed);
  const size = Math.min(LARGEST_GROUP, Math.floor(rows.length / TRIALS / 2));
  const group = (i: number) => order.subarray(i * size, (i + 1) * size);
  const trials = [];
  for (let trial = 0; trial < TRIALS; trial++) {
    task.report({ stage: STAGE, fraction: trial / TRIALS });
    const [queries, targets] = [group(2 * trial), group(2 * trial + 1)];
    const apart = sumOf(await geometry.sums(queries, targets, quietly(task))) / size ** 2;
    // One pair in n is a molecule with itself.
    const itself = geometry.distanceFrom(queries[0])(queries[0]);
    trials.push(apart + (itself - apart) / rows.length);
  }
  return meanOfTrials(trials);
}
