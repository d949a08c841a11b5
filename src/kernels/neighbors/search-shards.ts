import { allRows } from '../../model/arrays.ts';
import type { Shapes } from '../../model/features/shapes.ts';
import { takeVectors, type BitVectors, type CountVectors, type RealVectors } from '../../model/features/vectors.ts';
import type { Comparison } from '../comparison.ts';
import { searchShapes } from '../shape/overlap.ts';
import { countsAsBits, searchBits } from './bit-columns.ts';
import { countsBits, totalOf, type Shard } from './shards.ts';
import { searchValues } from './value-columns.ts';

/** One block of the bit-column kernel. */
const LEAST_SPLIT = 128;

/** Compares all pairs within one shard, or between two, and improves their neighbour lists in place. */
export function searchShards(shards: readonly Shard[], comparison: Comparison): void {
  const { vectors } = shards[0];
  if (vectors.kind === 'bit') searchBits(shards as Shard<BitVectors>[], comparison);
  else if (vectors.kind === 'shape') searchShapes(shards as Shard<Shapes>[], comparison);
  else if (countsBits(vectors, comparison)) searchCounts(shards as Shard<CountVectors>[], comparison);
  else searchValues(shards as Shard<CountVectors | RealVectors>[], comparison);
}

/** A few peptides can have counts too large to write as bits. They are split off, so that only they go the slow way. */
function searchCounts(shards: readonly Shard<CountVectors>[], comparison: Comparison): void {
  const asBits = countsAsBits(shards);
  if (asBits) return searchBits(asBits, comparison);
  const largestOf = ({ vectors, rows }: Shard<CountVectors>) => totalOf(vectors, rows.length - 1);
  const sorted = shards.toSorted((a, b) => largestOf(a) - largestOf(b));
  const [heavy, other] = sorted.toReversed();
  if (heavy.rows.length <= LEAST_SPLIT) return searchValues(sorted, comparison);
  const middle = heavy.rows.length >> 1;
  const [low, high] = [partOf(heavy, 0, middle), partOf(heavy, middle, heavy.rows.length)];
  const pairs = other
    ? [
        [other, low],
        [other, high],
      ]
    : [[low], [high], [low, high]];
  for (const pair of pairs) searchCounts(pair, comparison);
}

/** Its lists are views of the whole shard's. */
function partOf(shard: Shard<CountVectors>, start: number, end: number): Shard<CountVectors> {
  const { k } = shard;
  return {
    ...shard,
    rows: shard.rows.subarray(start, end),
    vectors: takeVectors(shard.vectors, allRows(end).subarray(start)),
    bestRows: shard.bestRows.subarray(start * k, end * k),
    bestDistances: shard.bestDistances.subarray(start * k, end * k),
  };
}
