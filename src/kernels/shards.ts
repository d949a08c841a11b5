import { batchesOf } from '../model/arrays.ts';
import { fingerprintCount, type Fingerprints } from '../model/fingerprints.ts';
import type { NeighborGraph } from '../model/results.ts';

/** Molecules of like popcount, with the best neighbours found for them so far. See `assembly/bit-columns.ts`. */
export interface Shard {
  readonly width: number;
  readonly k: number;
  readonly rows: Uint32Array;
  readonly popcounts: Uint16Array;
  readonly starts: Uint32Array;
  readonly bits: Uint16Array;
  readonly bestRows: Uint32Array;
  readonly bestSimilarities: Float64Array;
}

/** The rows of each shard: all rows sorted by popcount (a stable counting sort), then cut. */
export function planShards(fingerprints: Fingerprints, shardSize: number): Uint32Array[] {
  const { width, offsets } = fingerprints;
  const count = fingerprintCount(fingerprints);
  const next = new Uint32Array(width + 2);
  for (let row = 0; row < count; row++) next[offsets[row + 1] - offsets[row] + 1]++;
  for (let popcount = 1; popcount <= width; popcount++) next[popcount] += next[popcount - 1];
  const sorted = new Uint32Array(count);
  for (let row = 0; row < count; row++) sorted[next[offsets[row + 1] - offsets[row]]++] = row;
  return batchesOf(sorted, shardSize);
}

export function buildShard({ width, offsets, bits }: Fingerprints, rows: Uint32Array, k: number): Shard {
  const popcounts = new Uint16Array(rows.length);
  const starts = new Uint32Array(rows.length + 1);
  rows.forEach((row, i) => {
    popcounts[i] = offsets[row + 1] - offsets[row];
    starts[i + 1] = starts[i] + 8 * Math.ceil(popcounts[i] / 8);
  });
  const padded = new Uint16Array(starts[rows.length]).fill(width);
  for (let i = 0; i < rows.length; i++) {
    for (let bit = 0, from = offsets[rows[i]]; bit < popcounts[i]; bit++) padded[starts[i] + bit] = bits[from + bit];
  }
  return {
    width,
    k,
    rows: rows.slice(),
    popcounts,
    starts,
    bits: padded,
    bestRows: new Uint32Array(rows.length * k),
    bestSimilarities: new Float64Array(rows.length * k).fill(-1),
  };
}

/**
 * Every pair of shards once. Like popcounts come first, since they hold most neighbours and so raise the bar early.
 * Consecutive pairs share no shard where that is possible, so that they can run side by side.
 */
export function shardPairs(count: number): [number, number][] {
  const pairs: [number, number][] = [];
  for (let gap = 0; gap < count; gap++) {
    for (const round of [0, 1]) {
      for (let first = 0; first + gap < count; first++) {
        if (Math.floor(first / Math.max(gap, 1)) % 2 === round) pairs.push([first, first + gap]);
      }
    }
  }
  return pairs;
}

/** Copies a finished shard's lists to their rows of the graph. */
export function collectShard({ k, rows, bestRows, bestSimilarities }: Shard, graph: NeighborGraph): void {
  for (let i = 0; i < rows.length; i++) {
    for (let rank = 0; rank < k; rank++) {
      graph.rows[rows[i] * k + rank] = bestRows[i * k + rank];
      graph.distances[rows[i] * k + rank] = 1 - bestSimilarities[i * k + rank];
    }
  }
}
