import { allRows } from '../../model/arrays.ts';
import { Kernel } from '../kernel.ts';
import bytes from '../assembly/tsne-forces.ts?wasm';
import type { Affinities } from './affinities.ts';

interface Exports {
  attract(field: number): void;
  sortLeaves(field: number): void;
  repel(field: number): number;
}

/** The arrays hold x and y by turns. With n joined molecules, t-SNE's gradient is −2 / n times (pull + push · scale). */
export interface Forces {
  /** For the caller to set. */
  readonly positions: Float32Array;
  readonly pulls: Float32Array;
  readonly pushes: Float32Array;
  /** Fills the pulls and pushes from the positions, and returns the scale of the pushes. */
  readonly update: () => number;
}

/** Updates between two sorts of the tree's leaves. */
const SORT_INTERVAL = 2;
/** Single precision cannot tell a smaller sum of similarities from none. */
const LEAST_TOTAL = 1e-6;

/** See `assembly/tsne-forces.ts`. */
export function tsneForces({ size, k, rows, weights }: Affinities): Forces {
  let leaves = 4;
  while (leaves < size) leaves *= 4;
  const firstLeaf = (leaves - 1) / 3;

  // A new kernel's memory is zero, which the unused nodes rely on.
  const kernel = new Kernel<Exports>(bytes);
  const graph = [rows, weights].map((array) => kernel.copyIn(array));
  const points = [0, 1, 2].map(() => kernel.allocate(8 * size));
  const order = kernel.copyIn(allRows(size));
  const tree = [16, 16, 4, 4].map((bytesEach) => kernel.allocate(bytesEach * (firstLeaf + size + 4)));
  const field = kernel.copyIn(Uint32Array.of(size, k, firstLeaf, ...graph, ...points, order, ...tree));

  const { exports } = kernel;
  const [positions, pulls, pushes] = points.map((at) => new Float32Array(exports.memory.buffer, at, 2 * size));
  // If nothing is joined, the molecules still push each other apart.
  const allWeight = 2 * (weights.reduce((sum, weight) => sum + weight, 0) || 1);
  let updates = 0;
  function update(): number {
    if (updates++ % SORT_INTERVAL === 0) exports.sortLeaves(field);
    exports.attract(field);
    return allWeight / Math.max(exports.repel(field), LEAST_TOTAL);
  }
  return { positions, pulls, pushes, update };
}
