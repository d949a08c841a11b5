// Classical scaling (Torgerson 1952): the two leading eigenvectors of B = −½·J·D²·J, where J centres, each scaled by
// the root of its eigenvalue. For Euclidean distances this is PCA. B is never formed: a product with it is one pass
// over the matrix, however many molecules share each of its rows.

import { sumOf } from '../../model/arrays.ts';
import { distancesIn, type MatrixView } from '../../model/features/own-features.ts';
import type { Coordinates } from '../../model/results.ts';
import { leadingAxes } from './pca.ts';

/** An eigenvalue that is only rounding error, as a share of the sum of all. */
const NOISE = 1e-12;

function centered(vector: Float64Array): Float64Array {
  const mean = sumOf(vector) / vector.length;
  return vector.map((value) => value - mean);
}

/** A function that multiplies a vector by D². */
function timesSquares(view: MatrixView): (vector: Float64Array) => Float64Array {
  const { size, rows } = view;
  const used = Uint32Array.from(new Set(rows));
  const { from } = distancesIn({ ...view, rows: used });
  return (vector) => {
    const [weights, products] = [new Float64Array(size), new Float64Array(size)];
    rows.forEach((entry, row) => (weights[entry] += vector[row]));
    used.forEach((entry, i) => {
      const distanceTo = from(i);
      let sum = 0;
      for (let j = 0; j < used.length; j++) sum += distanceTo(j) ** 2 * weights[used[j]];
      products[entry] = sum;
    });
    return vector.map((_, row) => products[rows[row]]);
  };
}

export function classicalScaling(view: MatrixView, onProgress?: (fraction: number) => void): Coordinates {
  const zeros = new Float64Array(view.rows.length);
  const squares = timesSquares(view);
  const trace = sumOf(squares(zeros.map(() => 1))) / (2 * zeros.length);
  if (!(trace > 0)) return { x: zeros, y: zeros.slice() };
  const timesB = (vector: Float64Array) => centered(squares(centered(vector))).map((value) => -value / 2);
  // B's second eigenvalue may be 0, with negative ones below it. Shifted, it has a size to judge a residual by.
  const times = (vector: Float64Array) => timesB(vector).map((value, i) => value + (trace / zeros.length) * vector[i]);
  const [x, y] = leadingAxes({ mean: zeros, noise: NOISE * trace, times }, onProgress).map(({ loadings }) => {
    const eigenvalue = sumOf(timesB(loadings).map((value, i) => value * loadings[i]));
    return loadings.map((loading) => (eigenvalue > NOISE * trace ? loading * Math.sqrt(eigenvalue) : 0));
  });
  return { x, y };
}
