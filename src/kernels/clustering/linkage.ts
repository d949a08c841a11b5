// Agglomerative clustering by nearest-neighbour chain (Müllner 2011). The chain walks from a cluster to its nearest
// until two are each other's nearest, and merges those. That takes n² steps in all, where searching takes n³.
//
// Distances are the upper triangle, row after row. A merged cluster takes over the later of its two rows.

import { allRows, batchesOf } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import type { Tree } from '../../model/tree.ts';

/** The distance to a merged cluster, from the distances to its two parts and their sizes. */
type Rule = (first: number, second: number, firstSize: number, secondSize: number) => number;

const RULES: Record<string, Rule> = {
  complete: (first, second) => Math.max(first, second),
  // Rounding must not bring a cluster nearer than both of its parts, which would break the chain.
  average: (first, second, firstSize, secondSize) =>
    Math.max(Math.min(first, second), (firstSize * first + secondSize * second) / (firstSize + secondSize)),
  single: (first, second) => Math.min(first, second),
};

/** Distances that are asked for at a time. */
const BATCH = 2 ** 22;

function indexOf(size: number, a: number, b: number): number {
  return a < b ? ((a * (2 * size - a - 3)) >>> 1) + b - 1 : ((b * (2 * size - b - 3)) >>> 1) + a - 1;
}

/** An asymmetric metric gives the mean of its two directions. */
async function triangleOf(geometry: Geometry, task: Task): Promise<Float64Array> {
  const { size, isSymmetric } = geometry;
  const rows = allRows(size);
  const triangle = new Float64Array(Math.abs(size * (size - 1)) / 2);
  for (const batch of batchesOf(rows, Math.ceil(BATCH / size))) {
    task.report({ stage: 'Measuring distances', fraction: 1 - (1 - batch[0] / size) ** 2 });
    const later = rows.subarray(batch[0]);
    const there = await geometry.matrix(batch, later, quietly(task));
    const back = isSymmetric ? undefined : await geometry.matrix(later, batch, quietly(task));
    for (const [i, row] of batch.entries()) {
      await breathe(task.signal);
      const line = there.subarray(i * later.length + i + 1, (i + 1) * later.length);
      const mean = back && line.map((distance, j) => (distance + back[(i + 1 + j) * batch.length + i]) / 2);
      triangle.set(mean ?? line, indexOf(size, row, row + 1));
    }
  }
  return triangle;
}

interface Merge {
  readonly gone: number;
  readonly kept: number;
  readonly height: number;
}

/** A function that makes the next merge. They do not come in the order of their heights. */
function merger(triangle: Float64Array, size: number, rule: Rule): () => Merge {
  const sizes = new Uint32Array(size).fill(1);
  const chain: number[] = [];
  let active = allRows(size);

  /** A tie goes to `favoured`, or the chain could run in a circle. */
  function nearestTo(row: number, favoured: number): number {
    let [nearest, least] = [favoured, triangle[indexOf(size, row, favoured)]];
    for (let i = 0; i < active.length; i++) {
      if (active[i] === row) continue;
      const distance = triangle[indexOf(size, row, active[i])];
      if (distance < least) [nearest, least] = [active[i], distance];
    }
    return nearest;
  }

  return () => {
    if (chain.length === 0) chain.push(active[0]);
    while (chain.length < 3 || chain.at(-1) !== chain.at(-3))
      chain.push(nearestTo(chain[chain.length - 1], chain.at(-2) ?? active[Number(active[0] === chain[0])]));
    const [a, b] = chain.splice(-3);
    const [gone, kept] = [Math.min(a, b), Math.max(a, b)];
    const place = active.indexOf(gone);
    active = active.copyWithin(place, place + 1).subarray(0, -1);
    for (let i = 0; i < active.length; i++) {
      if (active[i] === kept) continue;
      const at = indexOf(size, kept, active[i]);
      triangle[at] = rule(triangle[indexOf(size, gone, active[i])], triangle[at], sizes[gone], sizes[kept]);
    }
    sizes[kept] += sizes[gone];
    return { gone, kept, height: triangle[indexOf(size, gone, kept)] };
  };
}

function treeFrom(merges: readonly Merge[], size: number): Tree {
  const [left, right] = [new Uint32Array(merges.length), new Uint32Array(merges.length)];
  const sorted = merges.toSorted((a, b) => a.height - b.height);
  const parents = allRows(2 * size);
  function topOf(row: number): number {
    let node = row;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  }
  sorted.forEach(({ gone, kept }, i) => {
    const [a, b] = [topOf(gone), topOf(kept)];
    [left[i], right[i]] = [Math.min(a, b), Math.max(a, b)];
    parents[a] = parents[b] = size + i;
  });
  return { size, left, right, heights: Float64Array.from(sorted, ({ height }) => height) };
}

export async function linkageTree(geometry: Geometry, linkage: string, task: Task): Promise<Tree> {
  const { size } = geometry;
  const next = merger(await triangleOf(geometry, task), size, RULES[linkage]);
  const merges: Merge[] = [];
  while (merges.length < size - 1) {
    await breathe(task.signal);
    task.report({ stage: 'Merging clusters', fraction: 1 - (1 - merges.length / size) ** 2 });
    merges.push(next());
  }
  return treeFrom(merges, size);
}
