// Groups of likely neighbours: each molecule goes to the nearest of some random pivots. Unlike a random tree's
// halvings this runs in the workers, where the kernel for bits meets 128 pivots at a time.

import { allRows, batchesOf } from '../../model/arrays.ts';
import { vectorCount } from '../../model/features/vectors.ts';
import { breathe } from '../../model/task.ts';
import { largestShard, sortedShard, type Search } from './exact-search.ts';
import { inLanes } from './lanes.ts';
import { inRole } from './shards.ts';

/** Cells of `meanSize` on average. Small ones are joined and large ones cut, so each has over k molecules and fits a shard. */
export async function randomCells(
  search: Search,
  meanSize: number,
  random: () => number,
  signal: AbortSignal,
): Promise<Uint32Array[]> {
  const { vectors, k, cores, run } = search;
  const size = vectorCount(vectors);
  const drawn = Array.from({ length: Math.ceil(size / meanSize) }, () => Math.floor(random() * size));
  const pivots = Uint32Array.from(new Set(drawn));

  const nearest = new Uint32Array(size);
  await inLanes(batchesOf(allRows(size), largestShard(search)), 2 * cores, async (rows) => {
    const molecules = await sortedShard({ ...search, k: 1 }, rows, signal);
    const [placed] = await run([molecules, inRole(await sortedShard(search, pivots, signal), 'closed')]);
    placed.rows.forEach((row, i) => (nearest[row] = placed.bestRows[i]));
  });

  // A counting sort by pivot.
  const next = new Uint32Array(size + 1);
  for (let row = 0; row < size; row++) next[nearest[row] + 1]++;
  for (let row = 0; row < size; row++) next[row + 1] += next[row];
  await breathe(signal);
  const sorted = new Uint32Array(size);
  for (let row = 0; row < size; row++) sorted[next[nearest[row]]++] = row;

  const least = Math.max(k + 1, meanSize / 16);
  const cells: Uint32Array[] = [];
  let start = 0;
  for (const end of [...Array.from(pivots.toSorted(), (pivot) => next[pivot]), size]) {
    if (end < size ? end - start < least || size - end < least : start === size) continue;
    const parts = Math.max(
      1,
      Math.min(Math.ceil((end - start) / largestShard(search)), Math.floor((end - start) / least)),
    );
    const boundary = (part: number) => start + Math.floor((part * (end - start)) / parts);
    for (let part = 0; part < parts; part++) cells.push(sorted.subarray(boundary(part), boundary(part + 1)));
    start = end;
  }
  return cells;
}
