import { withCapacity } from '../../model/arrays.ts';
import type { Comparison } from '../comparison.ts';
import { searchShards } from '../neighbors/search-shards.ts';
import type { Shard } from '../neighbors/shards.ts';

export interface Pairs {
  /** A query and a target for each distance. */
  readonly ends: Uint32Array;
  readonly distances: Float64Array;
}

/** Each takes 16 bytes, and 12 more in a graph. */
export const MOST_PAIRS = 2 ** 25;

/** What the shards in the role `report` find, or nothing if that is too much to hold. */
export function pairsIn(shards: readonly Shard[], comparison: Comparison): { pairs?: Pairs } {
  let [ends, distances, count] = [new Uint32Array(0), new Float64Array(0), 0];
  function onPair(query: number, target: number, distance: number): void {
    if (++count > MOST_PAIRS) return;
    ends = withCapacity(ends, 2 * count);
    distances = withCapacity(distances, count);
    ends[2 * count - 2] = query;
    ends[2 * count - 1] = target;
    distances[count - 1] = distance;
  }
  searchShards(
    shards.map((shard) => ({ ...shard, onPair })),
    comparison,
  );
  return count > MOST_PAIRS ? {} : { pairs: { ends: ends.slice(0, 2 * count), distances: distances.slice(0, count) } };
}
