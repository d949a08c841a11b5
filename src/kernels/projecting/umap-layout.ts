import { allRows, discard } from '../../model/arrays.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import type { Coordinates } from '../../model/results.ts';
import bytes from '../assembly/umap-layout.ts?wasm';
import { Kernel } from '../kernel.ts';
import type { Edges } from './fuzzy-graph.ts';

interface Exports {
  runEpoch(layout: number, epoch: number, rate: number, log2a: number, b: number): void;
}

export interface LayoutOptions {
  /** The curve of the map's similarity, 1 / (1 + a · d^2b). */
  readonly a: number;
  readonly b: number;
  readonly epochs: number;
  readonly seed: number;
  /** Called after each epoch, with the share that is done and a way to read the map so far. */
  readonly onEpoch?: (fraction: number, read: () => Coordinates) => void;
}

/** The side of the square that the start is scaled to, as in umap-learn. */
const START_SIDE = 10;
/** Parts molecules that start at one point. */
const START_NOISE = 1e-3;

/** Optimises a UMAP layout from a start, and uses up the edges. See `assembly/umap-layout.ts`. */
export function layOut(edges: Edges, start: Coordinates, { a, b, epochs, seed, onEpoch }: LayoutOptions): Coordinates {
  const size = start.x.length;
  const random = seededRandom(seed);
  const points = new Float32Array(2 * size);
  [start.x, start.y].forEach((values, axis) => {
    const least = values.reduce((min, value) => Math.min(min, value), Infinity);
    const span = values.reduce((max, value) => Math.max(max, value - least), 0) || 1;
    values.forEach(
      (value, row) => (points[2 * row + axis] = (START_SIDE * (value - least)) / span + START_NOISE * random()),
    );
  });
  const shuffled = shuffle(allRows(size), random);

  const kernel = new Kernel<Exports>(bytes);
  const edgeCount = edges.heads.length;
  const graph = [edges.heads, edges.tails, edges.weights].map((array) => {
    const address = kernel.copyIn(array);
    discard(array);
    return address;
  });
  const positions = kernel.copyIn(points);
  const order = kernel.copyIn(allRows(size + 3).map((place) => shuffled[place % size]));
  const others = kernel.allocate(8 * (size + 3));
  const randomState = 1 + Math.floor(random() * 0xffffffff); // Xorshift never leaves zero.
  const layout = kernel.copyIn(Uint32Array.of(size, edgeCount, ...graph, positions, order, others, randomState));

  function read(): Coordinates {
    kernel.copyOut(positions, points);
    const x = new Float64Array(size);
    const y = new Float64Array(size);
    for (let row = 0; row < size; row++) {
      x[row] = points[2 * row];
      y[row] = points[2 * row + 1];
    }
    return { x, y };
  }

  for (let epoch = 0; epoch < epochs; epoch++) {
    // umap-learn's rate falls linearly. The square leaves longer to settle, and keeps more true neighbours close.
    kernel.exports.runEpoch(layout, epoch, (1 - epoch / epochs) ** 2, Math.log2(a), b);
    onEpoch?.((epoch + 1) / epochs, read);
  }
  return read();
}
