import { MOST_WIDTH, type BitVectors, type CountVectors } from '../model/vectors.ts';
import bytes from './assembly/bit-columns.ts?wasm';
import type { Comparison } from './comparison.ts';
import { ListKernel } from './list-kernel.ts';
import { totalOf, type Shard } from './shards.ts';

interface Exports {
  search(queries: number, targets: number, width: number, isTanimoto: boolean): void;
}

const listKernel = new ListKernel<Exports>(bytes);

/** Each vector's list of columns, which `write` fills in, padded to a multiple of eight with the zero column. */
function fieldsOf(
  { vectors, rows }: Shard<BitVectors | CountVectors>,
  width: number,
  write: (columns: Uint16Array, start: number, index: number) => void,
) {
  const popcounts = new Uint16Array(rows.length);
  const starts = new Uint32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++) {
    popcounts[i] = totalOf(vectors, i);
    starts[i + 1] = starts[i] + 8 * Math.ceil(popcounts[i] / 8);
  }
  const columns = new Uint16Array(starts[rows.length]).fill(width);
  for (let i = 0; i < rows.length; i++) write(columns, starts[i], i);
  return [popcounts, starts, columns, new Int32Array(rows.length)];
}

/** The shards must be sorted by popcount. */
export function searchBits(shards: readonly Shard<BitVectors>[], { id, distance }: Comparison): void {
  const { width } = shards[0].vectors;
  listKernel.run(
    shards,
    distance,
    (shard) => {
      const { offsets, bits } = shard.vectors;
      return fieldsOf(shard, width, (columns, start, i) =>
        columns.set(bits.subarray(offsets[i], offsets[i + 1]), start),
      );
    },
    ({ exports }, queries, targets) => exports.search(queries, targets, width, id === 'tanimoto'),
  );
}

/**
 * A count of n is written as n bits, so that the sum of the smaller counts is an intersection. The shards must be
 * sorted by their totals. Returns false, and does nothing, if that takes more bits than the kernel has.
 */
export function searchCountsAsBits(shards: readonly Shard<CountVectors>[], { id, distance }: Comparison): boolean {
  const highest = new Uint32Array(shards[0].vectors.width);
  for (const { bits, counts } of shards.map((shard) => shard.vectors)) {
    for (let i = 0; i < bits.length; i++) if (counts[i] > highest[bits[i]]) highest[bits[i]] = counts[i];
  }
  const width = highest.reduce((sum, count) => sum + count, 0);
  if (width >= MOST_WIDTH) return false;

  // Columns are numbered level by level, so that the often used ones lie together in the cache.
  const firstLevel = new Uint32Array(highest.length);
  for (let bit = 1; bit < highest.length; bit++) firstLevel[bit] = firstLevel[bit - 1] + highest[bit - 1];
  const columnOf = new Uint16Array(width);
  let reaching = [...highest.keys()];
  for (let level = 0, column = 0; column < width; level++) {
    reaching = reaching.filter((bit) => highest[bit] > level);
    for (const bit of reaching) columnOf[firstLevel[bit] + level] = column++;
  }

  listKernel.run(
    shards,
    distance,
    (shard) => {
      const { offsets, bits, counts } = shard.vectors;
      return fieldsOf(shard, width, (columns, at, i) => {
        for (let entry = offsets[i]; entry < offsets[i + 1]; entry++) {
          const first = firstLevel[bits[entry]];
          for (let level = 0; level < counts[entry]; level++) columns[at++] = columnOf[first + level];
        }
      });
    },
    ({ exports }, queries, targets) => exports.search(queries, targets, width, id === 'tanimoto'),
  );
  return true;
}
