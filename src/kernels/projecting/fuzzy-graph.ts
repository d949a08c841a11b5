import { discard } from '../../model/arrays.ts';
import type { NeighborGraph } from '../../model/results.ts';

/** Each edge stands twice, once from either end. */
export interface Edges {
  readonly heads: Uint32Array;
  readonly tails: Uint32Array;
  /** From 0 to `FULL_WEIGHT`. */
  readonly weights: Uint16Array;
}

export const FULL_WEIGHT = 0xffff;

const TOLERANCE = 1e-5;
/** The narrowest kernel, as a share of the mean distance, as in umap-learn. */
const LEAST_BANDWIDTH = 1e-3;

/**
 * UMAP's fuzzy simplicial set (McInnes, Healy and Melville 2018, section 3.1). It equals umap-learn's with
 * `n_neighbors = k + 1`, since that counts the molecule itself. Molecules as far apart as `unrelated` are not joined.
 * Edges come rank by rank, so that consecutive ones rarely share a molecule and can be run together.
 */
export function fuzzyGraph(graph: NeighborGraph, unrelated: number): Edges {
  const { size, k, rows, distances } = graph;
  const memberships = new Float32Array(size * k);
  for (let row = 0; row < size; row++) {
    fillMemberships(
      distances.subarray(row * k, (row + 1) * k),
      memberships.subarray(row * k, (row + 1) * k),
      unrelated,
    );
  }

  // The fuzzy union of both directions. An edge that only one end lists needs a mirror.
  const weights = new Uint16Array(size * k);
  const copies = new Uint8Array(size * k);
  let count = 0;
  for (let place = 0; place < size * k; place++) {
    const back = placeOf(Math.floor(place / k), rows[place], graph);
    const [out, home] = [memberships[place], back < 0 ? 0 : memberships[back]];
    weights[place] = Math.round(FULL_WEIGHT * (out + home - out * home));
    if (weights[place] > 0) count += copies[place] = back < 0 ? 2 : 1;
  }
  discard(memberships);

  const edges = { heads: new Uint32Array(count), tails: new Uint32Array(count), weights: new Uint16Array(count) };
  let edge = 0;
  for (let rank = 0; rank < k; rank++) {
    for (const mirror of [0, 1]) {
      for (let row = 0, place = rank; row < size; row++, place += k) {
        if (copies[place] <= mirror) continue;
        edges.heads[edge] = mirror ? rows[place] : row;
        edges.tails[edge] = mirror ? row : rows[place];
        edges.weights[edge++] = weights[place];
      }
    }
  }
  discard(weights, copies);
  return edges;
}

/** Where `row` stands in the list of `owner`, or −1. */
function placeOf(row: number, owner: number, { k, rows }: NeighborGraph): number {
  for (let place = owner * k; place < (owner + 1) * k; place++) if (rows[place] === row) return place;
  return -1;
}

/** exp(−β · (distance − nearest)), with β such that the sum is log2(k + 1). */
function fillMemberships(distances: Float64Array, memberships: Float32Array, unrelated: number): void {
  const k = distances.length;
  const nearest = distances.find((distance) => distance > 0) ?? 0;
  const steepest = (k + 1) / (LEAST_BANDWIDTH * distances.reduce((sum, distance) => sum + distance, 0) || 1);
  const target = Math.log2(k + 1);

  // The sum is convex and falling in β, so Newton's method climbs from zero without overshooting.
  for (let beta = 0; ;) {
    let sum = 0;
    let slope = 0;
    for (let rank = 0; rank < k; rank++) {
      const excess = Math.max(0, distances[rank] - nearest);
      const membership = distances[rank] < unrelated ? Math.exp(-beta * excess) : 0;
      memberships[rank] = membership;
      sum += membership;
      slope += excess * membership;
    }
    if (sum - target < TOLERANCE || beta === steepest) return;
    beta = Math.min(steepest, beta + (sum - target) / slope);
  }
}
