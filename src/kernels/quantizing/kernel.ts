import { CENTROIDS, type Quantizer } from '../../model/library/quantizer.ts';
import bytes from '../assembly/quantizing.ts?wasm';
import { Kernel } from '../kernel.ts';
import type { SparseRows } from './sub-vectors.ts';

/** The addresses of the offsets, positions and values, and the number of rows. */
type Rows = [offsets: number, positions: number, values: number, size: number];

interface Exports {
  measure(lines: number, width: number, point: number, out: number): void;
  leastSums(start: number, lines: number, ...rest: [...Rows, out: number]): void;
  nearestCentroids(lines: number, width: number, ...rest: [...Rows, scratch: number, out: number]): void;
  plant(tree: number): void;
  search(tree: number, codes: number, size: number, n: number, lists: number): void;
}

/** Bytes: one number for each centroid. */
export const LINE = 4 * CENTROIDS;

/** See `assembly/quantizing.ts`. */
export class QuantizingKernel extends Kernel<Exports> {
  constructor() {
    super(bytes);
  }

  copyRows({ offsets, positions, values }: SparseRows): Rows {
    return [this.copyIn(offsets), this.copyIn(positions), this.copyIn(values), offsets.length - 1];
  }
}

let scratch: QuantizingKernel | undefined;

/** An empty kernel, for use until the next call. A new one each time would leave its memory to the collector. */
export function scratchKernel(): QuantizingKernel {
  scratch ??= new QuantizingKernel();
  scratch.freeAll();
  return scratch;
}

export function centroidsOf({ bounds, centroids }: Quantizer, j: number): Float32Array {
  return centroids.subarray(CENTROIDS * bounds[j], CENTROIDS * bounds[j + 1]);
}

/** From one centroid after another to one position after another. */
export function linesOf(centroids: Float32Array): Float32Array {
  const [width, lines] = [centroids.length / CENTROIDS, new Float32Array(centroids.length)];
  for (let i = 0, at = 0; i < width; i++)
    for (let from = i; from < centroids.length; from += width) lines[at++] = centroids[from];
  return lines;
}
