import type { Fingerprints } from '../../model/features/fingerprints.ts';
import { MOST_WIDTH, vectorCount, type BitVectors, type CountVectors } from '../../model/features/vectors.ts';
import bytes from '../assembly/bit-columns.ts?wasm';
import type { Comparison } from '../comparison.ts';
import { ListKernel } from './list-kernel.ts';
import { totalOf, type Shard } from './shards.ts';

interface Exports {
  search(queries: number, targets: number, room: number, width: number, isTanimoto: boolean): void;
}

/** Bytes for each query: its need and its padding. */
const QUERY_ROOM = 4 + 16;

const listKernel = new ListKernel<Exports>(bytes);

/** The shards must be sorted by popcount. */
export function searchBits(shards: readonly Shard<BitVectors>[], { id, distance }: Comparison): void {
  const [{ rows, vectors }] = shards;
  listKernel.run(
    shards,
    distance,
    (shard) => [shard.vectors.offsets, shard.vectors.bits],
    (kernel, queries, targets) => {
      const room = kernel.allocate(vectors.bits.byteLength + QUERY_ROOM * rows.length);
      kernel.exports.search(queries, targets, room, vectors.width, id === 'tanimoto');
    },
  );
}

/**
 * Writes a count of n as n bits, so that the sum of the smaller counts is an intersection. The new shards share their
 * lists with the old. There are none if that takes more bits than the kernel has.
 */
export function countsAsBits(shards: readonly Shard<CountVectors>[]): Shard<BitVectors>[] | undefined {
  const highest = new Uint32Array(shards[0].vectors.width);
  for (const { bits, counts } of shards.map((shard) => shard.vectors)) {
    for (let i = 0; i < bits.length; i++) if (counts[i] > highest[bits[i]]) highest[bits[i]] = counts[i];
  }
  const width = highest.reduce((sum, count) => sum + count, 0);
  if (width >= MOST_WIDTH) return undefined;

  // Bits are numbered level by level, so that the often used columns lie together in the cache.
  const firstLevel = new Uint32Array(highest.length);
  for (let at = 1; at < highest.length; at++) firstLevel[at] = firstLevel[at - 1] + highest[at - 1];
  const bitOf = new Uint16Array(width);
  let reaching = [...highest.keys()];
  for (let level = 0, bit = 0; bit < width; level++) {
    reaching = reaching.filter((position) => highest[position] > level);
    for (const position of reaching) bitOf[firstLevel[position] + level] = bit++;
  }

  function expanded(vectors: CountVectors): Fingerprints {
    const offsets = new Uint32Array(vectors.offsets.length);
    for (let row = 0; row < vectorCount(vectors); row++) offsets[row + 1] = offsets[row] + totalOf(vectors, row);
    const bits = new Uint16Array(offsets[offsets.length - 1]);
    const { counts, bits: positions } = vectors;
    for (let entry = 0, at = 0; entry < counts.length; entry++) {
      const first = firstLevel[positions[entry]];
      for (let level = 0; level < counts[entry]; level++) bits[at++] = bitOf[first + level];
    }
    return { width, offsets, bits };
  }
  return shards.map((shard) => ({ ...shard, vectors: { kind: 'bit', ...expanded(shard.vectors) } }));
}
