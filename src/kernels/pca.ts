// The first two principal components of bit vectors, without the dense matrix or its covariance.
//
// A product with the covariance is two passes over the set bits: XᵀX·v − n·μ(μ·v). The Lanczos method needs about
// twenty of them for each axis. The second axis has a run of its own, kept orthogonal to the first, so that two equal
// eigenvalues are both found.

import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { fingerprintCount, type Fingerprints } from '../model/fingerprints.ts';
import { seededRandom } from '../model/random.ts';

export interface Axis {
  /** A unit vector, or all zero where the data has no variance left. */
  readonly loadings: Float64Array;
  /** The mean fingerprint's coordinate before centring. */
  readonly center: number;
}

/** The residual at which an axis is accepted, relative to its variance. */
const TOLERANCE = 1e-9;
/** A variance that is only rounding error. Real ones are at least about 1 / n. */
const NO_VARIANCE = 1e-11;
const MOST_STEPS = 300;

/** The largest loading of each axis is positive. `onProgress` gets an estimate, from how far the residual has fallen. */
export function principalAxes(fingerprints: Fingerprints, onProgress?: (fraction: number) => void): Axis[] {
  const count = fingerprintCount(fingerprints);
  const mean = new Float64Array(fingerprints.width);
  for (let i = 0; i < fingerprints.bits.length; i++) mean[fingerprints.bits[i]]++;
  scale(mean, 1 / Math.max(count, 1));

  const random = seededRandom(1);
  const axes: Float64Array[] = [];
  while (axes.length < 2) {
    const start = mean.map(() => random() - 0.5);
    const multiply = (vector: Float64Array) => covarianceTimes(fingerprints, mean, vector);
    const axis = leadingEigenvector(multiply, start, axes, (fraction) => onProgress?.((axes.length + fraction) / 2));
    const largest = axis.reduce((most, loading) => (Math.abs(loading) > Math.abs(most) ? loading : most), 0);
    axes.push(scale(axis, Math.sign(largest)));
  }
  return axes.map((loadings) => ({ loadings, center: dot(loadings, mean) }));
}

function covarianceTimes({ offsets, bits }: Fingerprints, mean: Float64Array, vector: Float64Array): Float64Array {
  const count = offsets.length - 1;
  const center = dot(mean, vector);
  const product = new Float64Array(vector.length);
  for (let row = 0; row < count; row++) {
    const start = offsets[row];
    const end = offsets[row + 1];
    let score = -center;
    for (let i = start; i < end; i++) score += vector[bits[i]];
    // The scores sum to zero, so the mean's part of the second pass drops out.
    for (let i = start; i < end; i++) product[bits[i]] += score;
  }
  return scale(product, 1 / Math.max(count, 1));
}

/** Lanczos with full reorthogonalisation, in the space orthogonal to `known`. */
function leadingEigenvector(
  multiply: (vector: Float64Array) => Float64Array,
  start: Float64Array,
  known: readonly Float64Array[],
  onProgress: (fraction: number) => void,
): Float64Array {
  const basis: Float64Array[] = [];
  const tridiagonal = Matrix.zeros(MOST_STEPS + 1, MOST_STEPS + 1);
  const eigenvector = new Float64Array(start.length);
  let next = start;
  let length = orthogonalize(next, known);
  let done = 0;

  for (let step = 0; step < MOST_STEPS; step++) {
    basis.push(scale(next, 1 / length));
    next = multiply(basis[step]);
    tridiagonal.set(step, step, dot(next, basis[step]));
    length = orthogonalize(next, [...known, ...basis]);
    tridiagonal.set(step, step + 1, length).set(step + 1, step, length);

    // Eigenvalues come in ascending order.
    const solved = new EigenvalueDecomposition(tridiagonal.subMatrix(0, step, 0, step), { assumeSymmetric: true });
    const variance = solved.realEigenvalues[step];
    const weights = solved.eigenvectorMatrix.getColumn(step);
    if (variance < NO_VARIANCE && length < NO_VARIANCE) return eigenvector;
    const residual = Math.abs((length * weights[step]) / variance);
    if (residual < TOLERANCE) {
      basis.forEach((vector, i) => addScaled(eigenvector, vector, weights[i]));
      return eigenvector;
    }
    onProgress((done = Math.max(done, Math.log(residual) / Math.log(TOLERANCE))));
  }
  throw new Error(`PCA did not converge in ${MOST_STEPS} steps.`);
}

/** Removes the parts along the given unit vectors, and returns the length that is left. Twice is enough (Kahan). */
function orthogonalize(vector: Float64Array, units: readonly Float64Array[]): number {
  for (const unit of [...units, ...units]) addScaled(vector, unit, -dot(vector, unit));
  return Math.sqrt(dot(vector, vector));
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(target: Float64Array, addend: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * addend[i];
}

function scale(vector: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < vector.length; i++) vector[i] *= factor;
  return vector;
}
