// Neighbours from random groupings. Each round cuts the molecules into leaves, by a random tree (Dasgupta and Sinha
// 2013) or for bits by random pivots, and the exact kernel compares all pairs within each leaf. Rounds are added until
// a sample, whose true neighbours are known, shows that enough of them have been found. A leaf touches only its own
// molecules' lists, so the number of cores cannot change the result.

import { allRows, batchesOf, discard } from '../../model/arrays.ts';
import { vectorCount } from '../../model/features/vectors.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import type { NeighborGraph } from '../../model/results.ts';
import type { Task } from '../../model/task.ts';
import { randomCells } from './cells.ts';
import { emptyGraph, exactGraph, largestShard, sortedShard, type Search } from './exact-search.ts';
import { inLanes } from './lanes.ts';
import { randomTree } from './row-order.ts';
import { collectShard, type Shard } from './shards.ts';

const LEAST_RECALL = 0.95;
/** The sample's recall must be this many standard errors above the least. */
const CAUTION = 4;
const LEAST_SAMPLE = 600;
/** A larger sample is surer, and so saves rounds. */
const SAMPLE_SHARE = 1 / 400;
const FIRST_LEAF_SIZE = 2048;
/** Leaves grow when a round leaves more than this share of the missing neighbours missing. */
const POOR_GAIN = 0.75;

/** Where the rounds would compare half of all pairs, it searches exactly instead, and the graph has no `recall`. */
export async function approximateGraph(search: Search, seed: number, task: Task): Promise<NeighborGraph> {
  const { vectors, comparison, k, cores, run } = search;
  const { signal, report } = task;
  const size = vectorCount(vectors);
  // A leaf is at least half as large, so the first round fills every list.
  let leafSize = Math.max(4 * (k + 1), Math.min(FIRST_LEAF_SIZE, Math.ceil(size / 32)));
  if (k === 0 || 8 * leafSize > size) return exactGraph(search, task);

  // Cells are uneven, and the larger ones should still fit a shard.
  const largestLeaf = largestShard(search) / (vectors.kind === 'bit' ? 4 : 1);
  const random = seededRandom(seed);
  const sample = shuffle(allRows(size), random).slice(0, Math.max(LEAST_SAMPLE, SAMPLE_SHARE * size));
  const truth = await trueNeighbors(search, sample, task);
  const graph = emptyGraph(size, k);
  const stage = 'Finding neighbours, approximately';
  report({ stage, fraction: 0 });
  for (let compared = 0, missing = 1; compared < size / 2;) {
    const leaves =
      vectors.kind === 'bit'
        ? await randomCells(search, leafSize, random, signal)
        : (await randomTree(vectors, comparison, leafSize, random, signal)).leaves;
    await inLanes(leaves, 2 * cores, async (leaf) => {
      const [shard] = await run([await sortedShard(search, leaf, signal, graph)]);
      collectShard(shard, graph);
      discard(shard.bestRows, shard.bestDistances);
    });
    compared += leaves.reduce((sum, leaf) => sum + leaf.length ** 2, 0) / size;

    const { recall, error } = recallOf(graph, truth);
    if (recall - CAUTION * error >= LEAST_RECALL) return { ...graph, recall };
    report({ stage, fraction: Math.min(1, Math.log(1 - recall) / Math.log(0.7 * (1 - LEAST_RECALL))) });
    if (1 - recall > POOR_GAIN * missing) leafSize = Math.max(leafSize, Math.min(2 * leafSize, largestLeaf));
    missing = 1 - recall;
  }
  return exactGraph(search, task);
}

/** Shards of the sample, each of which has met every molecule. */
async function trueNeighbors(search: Search, sample: Uint32Array, { signal, report }: Task): Promise<Shard[]> {
  const parts = batchesOf(allRows(vectorCount(search.vectors)), largestShard(search));
  const shares = batchesOf(sample, Math.ceil(sample.length / Math.min(4, search.cores)));
  let done = 0;
  return Promise.all(
    shares.map(async (share) => {
      let own = await sortedShard(search, share, signal);
      for (const part of parts) {
        report({ stage: 'Sampling true neighbours', fraction: done++ / (parts.length * shares.length) });
        const others = await sortedShard({ ...search, k: 1 }, part, signal);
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
