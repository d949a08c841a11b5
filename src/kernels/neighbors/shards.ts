import { takeVectors, type BitVectors, type CountVectors, type Compared } from '../../model/features/vectors.ts';
import type { NeighborGraph } from '../../model/results.ts';
import type { Comparison } from '../comparison.ts';

/**
 * What a shard does with a neighbour. `best` keeps the k nearest. The others have one place a molecule, whose distance
 * is a fixed radius: `closed` wants nothing, `tally` counts in `bestRows`, and `report` calls `onPair`.
 */
export const ROLES = ['best', 'closed', 'tally', 'report'] as const;
export type PairVisitor = (query: number, target: number, distance: number) => void;

/** Some molecules, with the best neighbours found for them so far. See `assembly/lists.ts`. */
export interface Shard<V extends Compared = Compared> {
  readonly k: number;
  readonly role?: (typeof ROLES)[number];
  readonly onPair?: PairVisitor;
  readonly rows: Uint32Array;
  readonly vectors: V;
  readonly bestRows: Uint32Array;
  readonly bestDistances: Float64Array;
}

/** Whether the bit-column kernel serves. It wants its shards sorted by `totalOf`. */
export function countsBits(vectors: Compared, { term }: Comparison): vectors is BitVectors | CountVectors {
  return vectors.kind === 'bit' || (vectors.kind === 'count' && term === 'absolute');
}

/** The popcount, or the sum of the counts. */
export function totalOf(vectors: BitVectors | CountVectors, row: number): number {
  const { offsets } = vectors;
  if (vectors.kind === 'bit') return offsets[row + 1] - offsets[row];
  let total = 0;
  for (let i = offsets[row]; i < offsets[row + 1]; i++) total += vectors.counts[i];
  return total;
}

/** It starts from the lists of a graph, if one is given, and else with empty ones. */
export function buildShard(vectors: Compared, rows: Uint32Array, k: number, graph?: NeighborGraph): Shard {
  const bestRows = new Uint32Array(rows.length * k);
  const bestDistances = new Float64Array(rows.length * k).fill(Infinity);
  for (let i = 0; graph && i < rows.length; i++) {
    for (let rank = 0; rank < k; rank++) {
      bestRows[i * k + rank] = graph.rows[rows[i] * k + rank];
      bestDistances[i * k + rank] = graph.distances[rows[i] * k + rank];
    }
  }
  return { k, rows: rows.slice(), vectors: takeVectors(vectors, rows), bestRows, bestDistances };
}

/** The same molecules with new lists, in a role that has a fixed radius. */
export function inRole<V extends Compared>(
  { rows, vectors }: Pick<Shard<V>, 'rows' | 'vectors'>,
  role: Shard['role'],
  radius = -1,
): Shard<V> {
  const bestDistances = new Float64Array(rows.length).fill(radius);
  return { k: 1, role, rows, vectors, bestRows: new Uint32Array(rows.length), bestDistances };
}

/**
 * Every pair of shards once. Adjacent ones come first, since they hold most neighbours and so raise the bar early.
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

/** Copies a shard's lists to their rows of the graph. */
export function collectShard({ k, rows, bestRows, bestDistances }: Shard, graph: NeighborGraph): void {
  for (let i = 0; i < rows.length; i++) {
    for (let rank = 0; rank < k; rank++) {
      graph.rows[rows[i] * k + rank] = bestRows[i * k + rank];
      graph.distances[rows[i] * k + rank] = bestDistances[i * k + rank];
    }
  }
}
