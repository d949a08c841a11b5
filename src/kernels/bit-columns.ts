import bytes from './assembly/bit-columns.ts?wasm';
import { Kernel } from './kernel.ts';
import type { Shard } from './shards.ts';

interface Exports {
  search(queries: number, targets: number, k: number, width: number, bars: number): void;
}

let instance: Kernel<Exports> | undefined;

/** Compares all pairs within one shard, or between two, and improves their neighbour lists in place. */
export function searchShards(shards: readonly Shard[]): void {
  const kernel = (instance ??= new Kernel(bytes));
  kernel.freeAll();
  const placed = shards.map((shard) => {
    const inputs = [shard.rows, shard.popcounts, shard.starts, shard.bits].map((array) => kernel.copyIn(array));
    const bestRows = kernel.copyIn(shard.bestRows);
    const bestSimilarities = kernel.copyIn(shard.bestSimilarities);
    const address = kernel.copyIn(Uint32Array.of(shard.rows.length, ...inputs, bestRows, bestSimilarities));
    return { shard, address, bestRows, bestSimilarities };
  });

  const [queries, targets = queries] = placed;
  const { k, width, rows } = queries.shard;
  kernel.exports.search(queries.address, targets.address, k, width, kernel.allocate(8 * rows.length));

  for (const { shard, bestRows, bestSimilarities } of placed) {
    kernel.copyOut(bestRows, shard.bestRows);
    kernel.copyOut(bestSimilarities, shard.bestSimilarities);
  }
}
