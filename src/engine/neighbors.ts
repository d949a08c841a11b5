import { buildShard, collectShard, planShards, shardPairs, type Shard } from '../kernels/shards.ts';
import { tanimotoTo } from '../kernels/tanimoto.ts';
import type { Features } from '../methods/features/index.ts';
import { fingerprintCount, type Fingerprints } from '../model/fingerprints.ts';
import type { Neighbor, NeighborGraph } from '../model/results.ts';
import type { Molecules } from '../model/space.ts';
import { breathe, type Task } from '../model/task.ts';
import { Cache } from './cache.ts';
import { fingerprintsOf } from './chemistry.ts';
import { computePool } from './pools.ts';
import { moved } from './transfer.ts';

/** A pair of the largest shards takes about a tenth of a second, which bounds the wait on cancel. */
const SHARD_SIZES = { least: 1024, most: 16_384 };
/** Each entry takes 24 bytes while the search runs. */
const MOST_ENTRIES = 50_000_000;

const graphCache = new Cache<NeighborGraph>(1);

/** The exact nearest neighbours of every molecule: `wanted` of them, or all the others if there are fewer. */
export function neighborGraph(
  molecules: Molecules,
  features: Features,
  wanted: number,
  task: Task,
): Promise<NeighborGraph> {
  const size = molecules.rows.length;
  const k = Math.max(0, Math.min(wanted, size - 1));
  return graphCache.get(molecules, [features, k], async () => {
    if (size * k > MOST_ENTRIES) {
      const most = Math.floor(MOST_ENTRIES / size);
      throw new Error(
        `${k} neighbours of each of ${size} molecules would not fit in memory. Ask for ${most} or fewer.`,
      );
    }
    return searchAllPairs(await fingerprintsOf(molecules, features, task), k, task);
  });
}

/**
 * Each pair of shards is one request, and the two shards move to the worker and back. No worker holds the whole
 * index, so memory does not grow with the number of cores. The result is exact, so it cannot depend on their timing.
 */
async function searchAllPairs(fingerprints: Fingerprints, k: number, { signal, report }: Task): Promise<NeighborGraph> {
  const size = fingerprintCount(fingerprints);
  const graph = { size, k, rows: new Uint32Array(size * k), distances: new Float64Array(size * k) };
  if (k === 0) return graph;
  const stage = 'Finding neighbours';
  report({ stage, fraction: 0 });

  const shardSize = Math.min(SHARD_SIZES.most, Math.max(SHARD_SIZES.least, Math.ceil(size / (6 * computePool.size))));
  const shards: Shard[] = [];
  for (const rows of planShards(fingerprints, shardSize)) {
    await breathe(signal);
    shards.push(buildShard(fingerprints, rows, k));
  }

  const pairs = shardPairs(shards.length);
  let done = 0;
  async function search(indices: number[]): Promise<void> {
    const lent = indices.map((index) => shards[index]);
    const returned = await computePool.run((remote) => remote.searchShards(moved(lent)), {
      signal,
    });
    indices.forEach((index, i) => (shards[index] = returned[i]));
    report({ stage, fraction: ++done / pairs.length });
  }
  // A shard is in one place at a time, so a pair waits for the last use of both.
  const lastUse = shards.map(() => Promise.resolve());
  for (const [a, b] of pairs) {
    lastUse[a] = lastUse[b] = Promise.all([lastUse[a], lastUse[b]]).then(() => search(a === b ? [a] : [a, b]));
  }
  await Promise.all(lastUse);

  for (const shard of shards) {
    await breathe(signal);
    collectShard(shard, graph);
  }
  return graph;
}

/** The nearest neighbours of one molecule. A plain scan answers before any graph exists. */
export async function nearestTo(
  molecules: Molecules,
  features: Features,
  query: number,
  k: number,
  task: Task,
): Promise<Neighbor[]> {
  const similarityOf = tanimotoTo(await fingerprintsOf(molecules, features, task), query);
  const best: Neighbor[] = [];
  for (let row = 0; row < molecules.rows.length; row++) {
    if (row % 32_768 === 0) await breathe(task.signal);
    const similarity = similarityOf(row);
    if (row === query || (best.length === k && similarity <= best[k - 1].similarity)) continue;
    best.splice(best.findLastIndex((rival) => rival.similarity >= similarity) + 1, 0, { row, similarity });
    best.length = Math.min(best.length, k);
  }
  return best;
}
