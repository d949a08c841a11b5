// Orders of the rows that put likely neighbours together. They run on the page's thread.

import { allRows, gather } from '../../model/arrays.ts';
import {
  MOST_WIDTH,
  vectorCount,
  type BitVectors,
  type CountVectors,
  type Compared,
} from '../../model/features/vectors.ts';
import { breathe } from '../../model/task.ts';
import { comparer, type Comparison } from '../comparison.ts';
import { totalOf } from './shards.ts';

/** Rows between two chances to cancel. */
const STRIDE = 2048;

/** The places in `rows`, by a stable counting sort. Totals beyond the bit-column kernel's reach come last, in any order. */
export async function placesByTotal(
  vectors: BitVectors | CountVectors,
  rows: Uint32Array,
  signal: AbortSignal,
): Promise<Uint32Array> {
  const totals = new Uint16Array(rows.length);
  let highest = 0;
  for (let i = 0; i < rows.length; i++) {
    if (i % STRIDE === 0) await breathe(signal);
    totals[i] = Math.min(MOST_WIDTH, totalOf(vectors, rows[i]));
    highest = Math.max(highest, totals[i]);
  }
  const next = new Uint32Array(highest + 2);
  for (let i = 0; i < rows.length; i++) next[totals[i] + 1]++;
  for (let total = 1; total <= highest; total++) next[total] += next[total - 1];
  const sorted = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) sorted[next[totals[i]]++] = i;
  return sorted;
}

export async function sortedByTotal(
  vectors: BitVectors | CountVectors,
  rows: Uint32Array,
  signal: AbortSignal,
): Promise<Uint32Array> {
  return gather(rows, await placesByTotal(vectors, rows, signal));
}

/**
 * Halves the rows again and again, by which of two random molecules they are nearer to, until no part is larger than
 * `leafSize`. The leaves are consecutive views of `rows`. For Euclidean distance this is a random projection tree.
 */
export async function randomTree(
  vectors: Compared,
  comparison: Comparison,
  leafSize: number,
  random: () => number,
  signal: AbortSignal,
): Promise<{ rows: Uint32Array; leaves: Uint32Array[] }> {
  const leaves: Uint32Array[] = [];
  async function split(part: Uint32Array): Promise<void> {
    if (part.length <= leafSize) return void leaves.push(part);
    const pivot = () =>
      comparer(comparison, comparison.distance, vectors, part[Math.floor(random() * part.length)], vectors);
    const [toLeft, toRight] = [pivot(), pivot()];
    const keys = new Float64Array(part.length);
    for (let i = 0; i < part.length; i++) {
      if (i % STRIDE === 0) await breathe(signal);
      keys[i] = toLeft(part[i]) ** 2 - toRight(part[i]) ** 2;
    }
    for (const half of halves(part, keys)) await split(half);
  }
  const rows = allRows(vectorCount(vectors));
  await split(rows);
  return { rows, leaves };
}

/** Moves the half with the lower keys to the front, and returns views of both halves. */
function halves(rows: Uint32Array, keys: Float64Array): Uint32Array[] {
  const middle = rows.length >> 1;
  const sorted = keys.toSorted();
  const median = sorted[middle];
  let tiesToLeft = middle - sorted.indexOf(median);
  let [left, right] = [0, middle];
  rows.slice().forEach((row, i) => {
    const isLeft = keys[i] < median || (keys[i] === median && tiesToLeft-- > 0);
    rows[isLeft ? left++ : right++] = row;
  });
  return [rows.subarray(0, middle), rows.subarray(middle)];
}
