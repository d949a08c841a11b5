import { allRows } from './arrays.ts';

/**
 * The merges of an agglomerative clustering, lowest first, numbered as in SciPy: the nodes below `size` are rows, and
 * merge `i` makes node `size + i`.
 */
export interface Tree {
  readonly size: number;
  readonly left: Uint32Array;
  readonly right: Uint32Array;
  readonly heights: Float64Array;
}

/** The number of clusters that remain after every merge up to and at a height. */
export function countAt({ size, heights }: Tree, height: number): number {
  return size - 1 - heights.findLastIndex((each) => each <= height);
}

/** Each row's cluster, out of `count`. They are numbered in the order of their first rows. */
export function cutTree({ size, left, right }: Tree, count: number): Uint32Array {
  const tops = allRows(2 * size);
  for (let merge = size - count - 1; merge >= 0; merge--) tops[left[merge]] = tops[right[merge]] = tops[size + merge];
  const labelOf = new Int32Array(2 * size).fill(-1);
  let found = 0;
  return tops.slice(0, size).map((top) => (labelOf[top] < 0 ? (labelOf[top] = found++) : labelOf[top]));
}
