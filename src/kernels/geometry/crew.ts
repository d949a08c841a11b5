import type { Compared } from '../../model/features/vectors.ts';
import type { Task } from '../../model/task.ts';
import type { Comparison } from '../comparison.ts';
import { searchShards } from '../neighbors/search-shards.ts';
import type { Shard } from '../neighbors/shards.ts';
import { pairsIn, type Pairs } from './pairs.ts';
import { answerTile, type Tile } from './tiles.ts';

/** Runs the kernels somewhere. The caller keeps what it sends, but the lists of a shard may change. */
export interface Crew {
  /** How many requests can work at once. */
  readonly cores: number;
  searchShards(shards: Shard[]): Promise<Shard[]>;
  pairsIn(shards: Shard[]): Promise<{ pairs?: Pairs }>;
  answerTile(tile: Tile): Promise<Float64Array>;
}

/** All that the answer to one question draws on. */
export interface Job {
  readonly vectors: Compared;
  readonly comparison: Comparison;
  readonly crew: Crew;
  readonly task: Task;
  /** The most molecules on either side of a request. */
  readonly shardSize: number;
}

/** The calling thread. */
export function ownCrew(comparison: Comparison): Crew {
  return {
    cores: 1,
    async searchShards(shards) {
      searchShards(shards, comparison);
      return shards;
    },
    pairsIn: async (shards) => pairsIn(shards, comparison),
    answerTile: async (tile) => answerTile(tile, comparison),
  };
}

/** Fewer queries would not repay the transposing of their targets. */
const LEAST_SHARE = 512;

/** How many of `count` molecules go into one request, so that there are `each` requests for every core. */
export function shareOf({ crew, shardSize }: Job, count: number, each: number): number {
  return Math.min(shardSize, Math.max(LEAST_SHARE, Math.ceil(count / (each * crew.cores))));
}

/** Gives a function to call after each of `total` requests. */
export function progressOf({ task }: Job, total: number): () => void {
  let done = 0;
  return () => task.report({ stage: 'Comparing', fraction: ++done / total });
}
