import type { BitVectors, CountVectors, RealVectors } from '../model/vectors.ts';
import { searchBits, searchCountsAsBits } from './bit-columns.ts';
import type { Comparison } from './comparison.ts';
import { countsBits, type Shard } from './shards.ts';
import { searchValues } from './value-columns.ts';

/** Compares all pairs within one shard, or between two, and improves their neighbour lists in place. */
export function searchShards(shards: readonly Shard[], comparison: Comparison): void {
  const { vectors } = shards[0];
  if (vectors.kind === 'bit') return searchBits(shards as Shard<BitVectors>[], comparison);
  if (countsBits(vectors, comparison) && searchCountsAsBits(shards as Shard<CountVectors>[], comparison)) return;
  searchValues(shards as Shard<CountVectors | RealVectors>[], comparison);
}
