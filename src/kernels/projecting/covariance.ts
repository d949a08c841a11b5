import { BRICK_POINTS, type Shapes } from '../../model/features/shapes.ts';
import {
  vectorCount,
  type BitVectors,
  type CountVectors,
  type RealVectors,
  type Compared,
} from '../../model/features/vectors.ts';

export interface Covariance {
  readonly mean: Float64Array;
  /** A variance that is only rounding error. */
  readonly noise: number;
  /** The covariance matrix times a vector. */
  readonly times: (vector: Float64Array) => Float64Array;
}

/** Among whole numbers, a true variance is at least about 1 / n. */
const SPARSE_NOISE = 1e-11;
/** As a share of the total variance, since real numbers come in any unit. */
const DENSE_NOISE = 1e-20;

export function covarianceOf(vectors: Compared): Covariance {
  if (vectors.kind === 'shape') return shapeCovariance(vectors);
  return vectors.kind === 'real' ? denseCovariance(vectors) : sparseCovariance(vectors);
}

function sparseCovariance(vectors: BitVectors | CountVectors): Covariance {
  const { width, offsets, bits } = vectors;
  const counts = vectors.kind === 'count' ? vectors.counts : undefined;
  const count = vectorCount(vectors);
  const share = 1 / Math.max(count, 1);
  const sums = new Float64Array(width);
  for (let i = 0; i < bits.length; i++) sums[bits[i]] += counts ? counts[i] : 1;
  const mean = sums.map((sum) => sum * share);

  function times(vector: Float64Array): Float64Array {
    const center = mean.reduce((sum, value, i) => sum + value * vector[i], 0);
    const product = new Float64Array(width);
    for (let row = 0; row < count; row++) {
      const start = offsets[row];
      const end = offsets[row + 1];
      let score = -center;
      // The scores sum to zero, so the mean's part of the second pass drops out.
      if (counts) {
        for (let i = start; i < end; i++) score += counts[i] * vector[bits[i]];
        for (let i = start; i < end; i++) product[bits[i]] += counts[i] * score;
      } else {
        for (let i = start; i < end; i++) score += vector[bits[i]];
        for (let i = start; i < end; i++) product[bits[i]] += score;
      }
    }
    return product.map((sum) => sum * share);
  }
  const largest = mean.reduce((most, value) => Math.max(most, value), 1);
  return { mean, noise: SPARSE_NOISE * largest ** 2, times };
}

export function dotWithShape(vector: Float64Array, { offsets, bricks, occupancies }: Shapes, row: number): number {
  let sum = 0;
  for (let i = offsets[row], at = BRICK_POINTS * i; i < offsets[row + 1]; i++) {
    const first = BRICK_POINTS * bricks[i];
    for (let p = 0; p < BRICK_POINTS; p++) sum += occupancies[at++] * vector[first + p];
  }
  return sum;
}

function shapeCovariance(shapes: Shapes): Covariance {
  const { width, offsets, bricks, occupancies } = shapes;
  const count = vectorCount(shapes);
  function weightedMean(weightOf: (row: number) => number): Float64Array {
    const sums = new Float64Array(width);
    for (let row = 0; row < count; row++) {
      const weight = weightOf(row);
      for (let i = offsets[row], at = BRICK_POINTS * i; i < offsets[row + 1]; i++) {
        const first = BRICK_POINTS * bricks[i];
        for (let p = 0; p < BRICK_POINTS; p++) sums[first + p] += occupancies[at++] * weight;
      }
    }
    return sums.map((sum) => sum / Math.max(count, 1));
  }
  const mean = weightedMean(() => 1);
  function times(vector: Float64Array): Float64Array {
    const center = mean.reduce((sum, value, i) => sum + value * vector[i], 0);
    return weightedMean((row) => dotWithShape(vector, shapes, row) - center);
  }
  return { mean, noise: SPARSE_NOISE * mean.reduce((sum, value) => sum + value * value, 1), times };
}

function denseCovariance(vectors: RealVectors): Covariance {
  const { width, values } = vectors;
  const count = Math.max(vectorCount(vectors), 1);
  // Summed from the first row, so that a constant column is centred exactly.
  const sums = new Float64Array(width);
  for (let at = 0; at < values.length; at++) sums[at % width] += values[at] - values[at % width];
  const mean = sums.map((sum, i) => (values[i] ?? 0) + sum / count);
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at] - mean[at % width]) ** 2;

  function times(vector: Float64Array): Float64Array {
    const product = new Float64Array(width);
    for (let start = 0; start < values.length; start += width) {
      let score = 0;
      for (let i = 0; i < width; i++) score += (values[start + i] - mean[i]) * vector[i];
      for (let i = 0; i < width; i++) product[i] += (values[start + i] - mean[i]) * score;
    }
    return product.map((sum) => sum / count);
  }
  return { mean, noise: (DENSE_NOISE * squares) / count, times };
}
