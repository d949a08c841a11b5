// Neighbours from a forest of random trees (Dasgupta and Sinha 2013). Each tree cuts the molecules into leaves, and
// the exact kernel compares all pairs within each leaf. Trees are added until a sample, whose true neighbours are
// known, shows that enough of them have been found. A leaf touches only its own molecules' lists, so the number of
// cores cannot change the result.

import { allRows, batchesOf } from '../model/arrays.ts';
import { seededRandom, shuffle } from '../model/random.ts';
import type { NeighborGraph } from '../model/results.ts';
import { breathe, type Task } from '../model/task.ts';
import { vectorCount } from '../model/vectors.ts';
import { emptyGraph, exactGraph, largestShard, type Search } from './exact-search.ts';
import { inLanes } from './lanes.ts';
import { randomTree, sortedByTotal } from './row-order.ts';
import { buildShard, collectShard, countsBits, type Shard } from './shards.ts';

const LEAST_RECALL = 0.95;
/** The sample's recall must be this many standard errors above the least. */
const CAUTION = 4;
const SAMPLE_SIZE = 600;
const FIRST_LEAF_SIZE = 2048;
/** Leaves grow when a tree leaves more than this share of the missing neighbours missing. */
const POOR_GAIN = 0.75;

/** Where the trees would compare half of all pairs, it searches exactly instead, and the graph has no `recall`. */
export async function approximateGraph(search: Search, seed: number, task: Task): Promise<NeighborGraph> {
  const { vectors, comparison, k, cores, run } = search;
  const { signal, report } = task;
  const size = vectorCount(vectors);
  // A leaf is at least half as large, so the first tree fills every list.
  let leafSize = Math.max(4 * (k + 1), Math.min(FIRST_LEAF_SIZE, Math.ceil(size / 32)));
  if (k === 0 || 8 * leafSize > size) return exactGraph(search, task);

  const random = seededRandom(seed);
  const truth = await trueNeighbors(search, shuffle(allRows(size), random).subarray(0, SAMPLE_SIZE), task);
  const graph = emptyGraph(size, k);
  const stage = 'Finding neighbours, approximately';
  report({ stage, fraction: 0 });
  for (let compared = 0, missing = 1; compared < size / 2;) {
    const { leaves } = await randomTree(vectors, comparison, leafSize, random, signal);
    await inLanes(leaves, 2 * cores, async (leaf) => {
      const [shard] = await run([await shardOf(search, leaf, signal, graph)]);
      collectShard(shard, graph);
    });
    compared += size / leaves.length;

    const { recall, error } = recallOf(graph, truth);
    if (recall - CAUTION * error >= LEAST_RECALL) return { ...graph, recall };
    report({ stage, fraction: Math.min(1, Math.log(1 - recall) / Math.log(0.7 * (1 - LEAST_RECALL))) });
    if (1 - recall > POOR_GAIN * missing) leafSize = Math.max(leafSize, Math.min(2 * leafSize, largestShard(search)));
    missing = 1 - recall;
  }
  return exactGraph(search, task);
}

async function shardOf(search: Search, rows: Uint32Array, signal: AbortSignal, graph?: NeighborGraph): Promise<Shard> {
  const { vectors, comparison, k } = search;
  await breathe(signal);
  const sorted = countsBits(vectors, comparison) ? await sortedByTotal(vectors, rows, signal) : rows;
  return buildShard(vectors, sorted, k, graph);
}

/** Shards of the sample, each of which has met every molecule. */
async function trueNeighbors(search: Search, sample: Uint32Array, { signal, report }: Task): Promise<Shard[]> {
  const parts = batchesOf(allRows(vectorCount(search.vectors)), largestShard(search));
  const shares = batchesOf(sample, Math.ceil(sample.length / Math.min(4, search.cores)));
  let done = 0;
  return Promise.all(
    shares.map(async (share) => {
      let own = await shardOf(search, share, signal);
      for (const part of parts) {
        report({ stage: 'Sampling true neighbours', fraction: done++ / (parts.length * shares.length) });
        const others = await shardOf({ ...search, k: 1 }, part, signal);
        // Nothing can enter these lists, so the kernel spends no time on them.
        others.bestDistances.fill(-1);
        [own] = await search.run([own, others]);
      }
      return own;
    }),
  );
}

/** With its standard error. Any copy of a molecule is as good as another. */
function recallOf({ k, rows, distances }: NeighborGraph, truth: readonly Shard[]) {
  let [count, sum, squares] = [0, 0, 0];
  for (const shard of truth) {
    shard.rows.forEach((row, i) => {
      const wanted = new Set(shard.bestRows.subarray(i * k, (i + 1) * k));
      let found = 0;
      for (let at = row * k; at < (row + 1) * k; at++) if (wanted.has(rows[at]) || distances[at] === 0) found++;
      [count, sum, squares] = [count + 1, sum + found, squares + found * found];
    });
  }
  const variance = Math.max(0, squares / count - (sum / count) ** 2);
  return { recall: sum / count / k, error: Math.sqrt(variance / count) / k };
}
