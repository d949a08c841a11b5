// The first two principal components of vectors, without their covariance matrix.
//
// A product with the covariance is two passes over the entries: XᵀX·v − n·μ(μ·v). The Lanczos method needs about
// twenty of them for each axis. The second axis has a run of its own, kept orthogonal to the first, so that two equal
// eigenvalues are both found.

import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Compared } from '../../model/features/vectors.ts';
import { seededRandom } from '../../model/random.ts';
import { covarianceOf, type Covariance } from './covariance.ts';

export interface Axis {
  /** A unit vector, or all zero where the data has no variance left. */
  readonly loadings: Float64Array;
  /** The mean vector's coordinate before centring. */
  readonly center: number;
}

/** The residual at which an axis is accepted, relative to its variance. */
const TOLERANCE = 1e-9;
const MOST_STEPS = 300;

export function principalAxes(vectors: Compared, onProgress?: (fraction: number) => void): Axis[] {
  return leadingAxes(covarianceOf(vectors), onProgress);
}

/** The largest loading of each axis is positive. `onProgress` gets an estimate, from how far the residual has fallen. */
export function leadingAxes(covariance: Covariance, onProgress?: (fraction: number) => void): Axis[] {
  const { mean } = covariance;
  const random = seededRandom(1);
  const axes: Float64Array[] = [];
  while (axes.length < 2) {
    const start = mean.map(() => random() - 0.5);
    const axis = leadingEigenvector(covariance, start, axes, (fraction) => onProgress?.((axes.length + fraction) / 2));
    const largest = axis.reduce((most, loading) => (Math.abs(loading) > Math.abs(most) ? loading : most), 0);
    axes.push(scale(axis, Math.sign(largest)));
  }
  return axes.map((loadings) => ({ loadings, center: dot(loadings, mean) }));
}

/** Lanczos with full reorthogonalisation, in the space orthogonal to `known`. */
function leadingEigenvector(
  { times, noise }: Covariance,
  start: Float64Array,
  known: readonly Float64Array[],
  onProgress: (fraction: number) => void,
): Float64Array {
  const basis: Float64Array[] = [];
  const tridiagonal = Matrix.zeros(MOST_STEPS + 1, MOST_STEPS + 1);
  const eigenvector = new Float64Array(start.length);
  const dimensions = start.length - known.length;
  if (dimensions === 0) return eigenvector;
  let next = start;
  let length = orthogonalize(next, known);
  let done = 0;

  for (let step = 0; step < MOST_STEPS; step++) {
    basis.push(scale(next, 1 / length));
    next = times(basis[step]);
    tridiagonal.set(step, step, dot(next, basis[step]));
    length = orthogonalize(next, [...known, ...basis]);
    tridiagonal.set(step, step + 1, length).set(step + 1, step, length);

    // Eigenvalues come in ascending order.
    const solved = new EigenvalueDecomposition(tridiagonal.subMatrix(0, step, 0, step), { assumeSymmetric: true });
    const variance = solved.realEigenvalues[step];
    const weights = solved.eigenvectorMatrix.getColumn(step);
    if (variance <= noise && length <= noise) return eigenvector;
    const residual = Math.abs((length * weights[step]) / variance);
    if (residual < TOLERANCE || length <= noise || basis.length === dimensions) {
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
