// All eigenvalues of a symmetric matrix whose entries are of the order of 1.
//
// Householder reflections make it tridiagonal, from the last row up. That takes n³ / 6 visits to entries, in place.

import { dot, symmetricKernel, type Triangle } from './symmetric.ts';
import { tridiagonalSpectrum } from './tridiagonal.ts';

/** Shorter rows are rounding. Reflecting them would lead to subnormal numbers, which are slow and inexact. */
const NEGLIGIBLE = 1e-20;

const startOf = (row: number) => (row * (row + 1)) / 2;

/** In no order. */
export async function eigenvalues({ size, rows }: Triangle, report: (fraction: number) => void): Promise<Float64Array> {
  const kernel = symmetricKernel();
  const lengths = [startOf(size), size, size, size, size];
  const addresses = lengths.map((length) => kernel.allocate(8 * length));
  const { buffer } = kernel.exports.memory;
  const [matrix, v, w, u, product] = addresses.map((address, i) =>
    new Float64Array(buffer, address, lengths[i]).fill(0),
  );
  for await (const row of rows) matrix.set(row, startOf(row.length - 1));

  const [diagonal, beside] = [new Float64Array(size), new Float64Array(size)];
  for (let last = size - 1; last >= 0; last--) {
    // The reflection before, I − v·vᵀ, has not been applied to the matrix yet.
    for (let i = 0; i <= last; i++) u[i] = matrix[startOf(last) + i] - v[last] * w[i] - w[last] * v[i];
    diagonal[last] = u[last];
    if (last === 0) break;
    const length = Math.sqrt(dot(u, u, last));
    beside[last - 1] = u[last - 1] < 0 ? length : -length;
    u[last - 1] -= beside[last - 1];
    const scale = length < NEGLIGIBLE ? 0 : Math.sqrt(2 / dot(u, u, last));
    for (let i = 0; i < last; i++) u[i] *= scale;

    kernel.exports.reflect(matrix.byteOffset, last, v.byteOffset, w.byteOffset, u.byteOffset, product.byteOffset);
    const half = dot(u, product, last) / 2;
    for (let i = 0; i < last; i++) w[i] = product[i] - half * u[i];
    v.set(u);
    report(1 - (last / size) ** 3);
  }
  return tridiagonalSpectrum(diagonal, beside).values;
}
