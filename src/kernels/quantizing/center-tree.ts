import { allRows } from '../../model/arrays.ts';
import { CENTROIDS } from '../../model/library/quantizer.ts';
import { takeCodes } from './codes.ts';
import { LINE, QuantizingKernel } from './kernel.ts';
import type { Tables } from './tables.ts';

/** For each code in turn, the same number of centres: nearest first, and ties to the lower id. */
export interface Nearest {
  readonly labels: Uint32Array;
  /** Squared, between the two codes. */
  readonly distances: Float32Array;
}

/** The label where no centre is within the ceiling. */
const NONE = 0xffffffff;

const CHILDREN = 16;
const CACHE_LINE = 64;
/** About the most for the nodes, in bytes. Every worker holds its own. */
const BUDGET = 32 * 2 ** 20;
const LEAST_LEAF = 4;
/** Centres among which the ends of an axis are sought. */
const CANDIDATES = 12;
const LARGEST_FLOAT = 3.4e38;
/** A single-precision number leaves these bits of a double free. */
const FREE_BITS = 2 ** 29 - 1;

/** Of the sub-vector in which some centres differ most: its number, and the lines of its two furthest centroids. */
function axisOf({ m, distances }: Tables, centers: Uint8Array, ids: Uint32Array) {
  const step = Math.ceil(ids.length / CANDIDATES);
  let axis = { j: 0, from: 0, to: 0, spread: 0 };
  for (let j = 0; j < m; j++) {
    let [from, to, longest, spread] = [0, 0, 0, 0];
    for (let a = step >> 1; a < ids.length; a += step) {
      for (let b = a + step; b < ids.length; b += step) {
        const line = CENTROIDS * (CENTROIDS * j + centers[m * ids[a] + j]);
        const length = distances[line + centers[m * ids[b] + j]];
        spread += length;
        if (length > longest)
          [from, to, longest] = [line, CENTROIDS * (CENTROIDS * j + centers[m * ids[b] + j]), length];
      }
    }
    if (spread > axis.spread) axis = { j, from, to, spread };
  }
  return axis;
}

/**
 * Halves the centres again and again, so that each node of the tree holds near ones. A cut within one sub-vector prunes
 * several times better than one through the whole space, since a bound takes each sub-vector's least distance alone.
 */
function orderOf(tables: Tables, centers: Uint8Array, leafSize: number): Uint32Array {
  const { m, distances } = tables;
  const keys = new Float64Array(centers.length / m);
  const words = new Uint32Array(keys.buffer);

  function halve(ids: Uint32Array): void {
    if (ids.length <= leafSize) return;
    const { j, from, to } = axisOf(tables, centers, ids);
    // Each id rides in its key, since sorting plain numbers is several times faster than by a function.
    for (let i = 0; i < ids.length; i++) {
      const code = centers[m * ids[i] + j];
      keys[i] = Math.fround(distances[from + code] - distances[to + code]);
      words[2 * i] |= ids[i];
    }
    keys.subarray(0, ids.length).sort();
    for (let i = 0; i < ids.length; i++) ids[i] = words[2 * i] & FREE_BITS;
    let half = leafSize;
    while (2 * half < ids.length) half *= 2;
    halve(ids.subarray(0, half));
    halve(ids.subarray(half));
  }
  const order = allRows(keys.length);
  halve(order);
  return order;
}

/** Finds exactly what a comparison with every centre would. See `assembly/quantizing.ts`. */
export class CenterTree {
  readonly #kernel = new QuantizingKernel();
  readonly #tables: Tables;
  readonly #tablesAddress: number;
  #tree = 0;

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#tablesAddress = this.#kernel.copyIn(tables.distances);
  }

  /** Takes the place of any earlier centres. There must be one. */
  plant(centers: Uint8Array, leafSize?: number): void {
    const [kernel, tables] = [this.#kernel, this.#tables];
    const [m, size] = [tables.m, centers.length / tables.m];
    leafSize ??= Math.max(LEAST_LEAF, Math.ceil((size * m * LINE) / BUDGET));
    let nodeCount = 1;
    for (let span = CHILDREN * leafSize; span < size; span *= CHILDREN) nodeCount += Math.ceil(size / span);
    const nodeBytes = nodeCount * CHILDREN * LINE * m;
    kernel.freeFrom(this.#tablesAddress + tables.distances.byteLength);
    const nodes = CACHE_LINE * Math.ceil(kernel.allocate(nodeBytes + CACHE_LINE) / CACHE_LINE);
    new Float32Array(kernel.exports.memory.buffer, nodes, nodeBytes / 4).fill(Infinity);
    const order = orderOf(tables, centers, leafSize);
    const arrays = [takeCodes(centers, m, order), order].map((array) => kernel.copyIn(array));
    this.#tree = kernel.copyIn(Uint32Array.of(m, size, leafSize, this.#tablesAddress, ...arrays, nodes));
    kernel.exports.plant(this.#tree);
  }

  /** `ceilings` has a distance for each code, beyond which no centre is wanted. */
  nearest(codes: Uint8Array, n: number, ceilings?: Float32Array): Nearest {
    const [kernel, size] = [this.#kernel, codes.length / this.#tables.m];
    const [queries, lists] = [kernel.copyIn(codes), kernel.allocate(8 * n * size)];
    const words = new Uint32Array(kernel.exports.memory.buffer, lists, 2 * n * size).fill(NONE);
    const floats = new Float32Array(words.buffer, lists, words.length);
    for (let i = 0; i < n * size; i++) floats[2 * i + 1] = ceilings ? ceilings[Math.floor(i / n)] : LARGEST_FLOAT;
    kernel.exports.search(this.#tree, queries, size, n, lists);
    const [labels, distances] = [new Uint32Array(n * size), new Float32Array(n * size)];
    for (let i = 0; i < n * size; i++) {
      labels[i] = words[2 * i];
      distances[i] = floats[2 * i + 1];
    }
    kernel.freeFrom(queries);
    return { labels, distances };
  }
}
