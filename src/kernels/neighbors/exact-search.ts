import { allRows, batchesOf } from '../../model/arrays.ts';
import { vectorCount, type Compared } from '../../model/features/vectors.ts';
import { seededRandom } from '../../model/random.ts';
import type { NeighborGraph } from '../../model/results.ts';
import { breathe, type Task } from '../../model/task.ts';
import type { Comparison } from '../comparison.ts';
import { randomTree, sortedByTotal } from './row-order.ts';
import { buildShard, collectShard, countsBits, shardPairs, totalOf, type Shard } from './shards.ts';

/** A search for the neighbours of all molecules. */
export interface Search {
  readonly vectors: Compared;
  readonly comparison: Comparison;
  /** Fewer than the molecules. */
  readonly k: number;
  /** How many calls of `run` can work at once. */
  readonly cores: number;
  /** Runs `searchShards` somewhere, and hands the shards back. */
  readonly run: (shards: Shard[]) => Promise<Shard[]>;
}

const SHARD_SIZES = { least: 1024, most: 16_384 };
/** Seconds for a pair of shards, which bounds the wait on cancel. */
const PAIR_SECONDS = 0.3;
/** A few blocks of the value-column kernel. */
const CLOSE_ROWS = 64;
const COST_SAMPLE = 1000;

/** About the seconds that one core takes for a pair of molecules. It depends on the input alone. */
export function pairCost(vectors: Compared, comparison: Comparison): number {
  if (vectors.kind === 'real') return 0.2e-9 * vectors.width;
  const size = vectorCount(vectors);
  if (size === 0) return 0;
  if (vectors.kind === 'shape') return (0.05e-9 * vectors.occupancies.length) / size;
  const entries = vectors.bits.length / size;
  if (!countsBits(vectors, comparison)) return 0.2e-9 * entries;
  const sample = allRows(COST_SAMPLE).map((i) => (i * size) / COST_SAMPLE);
  return (0.01e-9 * sample.reduce((sum, row) => sum + totalOf(vectors, row), 0)) / COST_SAMPLE;
}

export function emptyGraph(size: number, k: number): NeighborGraph {
  return { size, k, rows: new Uint32Array(size * k), distances: new Float64Array(size * k).fill(Infinity) };
}

export function largestShard({ vectors, comparison }: Pick<Search, 'vectors' | 'comparison'>): number {
  return Math.min(SHARD_SIZES.most, Math.ceil(Math.sqrt(PAIR_SECONDS / pairCost(vectors, comparison))));
}

/** A shard of any rows, in the order that its kernel wants. */
export async function sortedShard(
  search: Search,
  rows: Uint32Array,
  signal: AbortSignal,
  graph?: NeighborGraph,
): Promise<Shard> {
  const { vectors, comparison, k } = search;
  await breathe(signal);
  const sorted = countsBits(vectors, comparison) ? await sortedByTotal(vectors, rows, signal) : rows;
  return buildShard(vectors, sorted, k, graph);
}

/** Likely neighbours come together, so that the kernels' screens bite early. That for shapes has none. */
async function screeningOrder({ vectors, comparison }: Search, signal: AbortSignal): Promise<Uint32Array> {
  const rows = allRows(vectorCount(vectors));
  if (vectors.kind === 'shape') return rows;
  if (countsBits(vectors, comparison)) return sortedByTotal(vectors, rows, signal);
  return (await randomTree(vectors, comparison, CLOSE_ROWS, seededRandom(1), signal)).rows;
}

/**
 * Each pair of shards is one request, and the two shards move to the worker and back. No worker holds the whole
 * index, so memory does not grow with the number of cores. The result is exact, so it cannot depend on their timing.
 */
export async function exactGraph(search: Search, { signal, report }: Task): Promise<NeighborGraph> {
  const { vectors, k, cores, run } = search;
  const size = vectorCount(vectors);
  const graph = emptyGraph(size, k);
  if (k === 0) return graph;
  const stage = 'Finding neighbours';
  report({ stage, fraction: 0 });

  const order = await screeningOrder(search, signal);
  const shardSize = Math.min(largestShard(search), Math.max(SHARD_SIZES.least, Math.ceil(size / (6 * cores))));
  const shards: Shard[] = [];
  for (const rows of batchesOf(order, shardSize)) {
    await breathe(signal);
    shards.push(buildShard(vectors, rows, k));
  }

  const pairs = shardPairs(shards.length);
  let done = 0;
  async function compare(indices: number[]): Promise<void> {
    const returned = await run(indices.map((index) => shards[index]));
    indices.forEach((index, i) => (shards[index] = returned[i]));
    report({ stage, fraction: ++done / pairs.length });
  }
  // A shard is in one place at a time, so a pair waits for the last use of both.
  const lastUse = shards.map(() => Promise.resolve());
  for (const [a, b] of pairs) {
    lastUse[a] = lastUse[b] = Promise.all([lastUse[a], lastUse[b]]).then(() => compare(a === b ? [a] : [a, b]));
  }
  await Promise.all(lastUse);

  for (const shard of shards) {
    await breathe(signal);
    collectShard(shard, graph);
  }
  return graph;
}
