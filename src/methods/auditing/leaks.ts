import { sumOf } from '../../model/arrays.ts';
import { LEFT_OUT, type Partition } from '../../model/split.ts';
import { breathe, type Task } from '../../model/task.ts';
import { pairSums } from '../splitters/leakage.ts';
import type { Similarity } from '../splitters/similarity.ts';
import { sizesOf } from './partition.ts';

export interface Leaks {
  readonly leakage: number;
  /** Its mean over all the ways to deal the same rows into parts of the same sizes. */
  readonly randomLeakage: number;
}

const ROWS_A_BREATH = 256;

/** At random, any two rows are parted with the same chance, and a row is never parted from itself. */
export async function leaksOf(
  similarity: Similarity,
  partition: Partition,
  weights: Float64Array,
  task: Task,
): Promise<Leaks> {
  const { geometry, originals, at } = similarity;
  const { within, across } = await pairSums(similarity, partition.parts, weights, task);
  const total = within + across;
  if (total === 0) return { leakage: 0, randomLeakage: 0 };

  let diagonal = 0;
  for (const [row, original] of originals.entries()) {
    if (row % ROWS_A_BREATH === 0) await breathe(task.signal);
    if (partition.parts[row] === LEFT_OUT) continue;
    const own = geometry.selfSimilarity?.(original) ?? at(geometry.distanceFrom(original)(original));
    diagonal += weights[row] ** 2 * own;
  }
  const sizes = sizesOf(partition);
  const kept = sumOf(sizes);
  const parted = sizes.reduce((pairs, size) => pairs + size * (kept - size), 0) / (kept * (kept - 1));
  return { leakage: across / total, randomLeakage: parted * Math.max(0, 1 - diagonal / total) };
}
