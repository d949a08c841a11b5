import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../model/random.ts';
import { eigenvalues } from './eigenvalues.ts';
import { estimatedEntropy, exactEntropy } from './entropy.ts';

const quiet = () => {};
const triangleOf = (size, entry) => ({
  size,
  rows: Array.from({ length: size }, (_, i) => Float64Array.from({ length: i + 1 }, (_, j) => entry(i, j))),
});

test('a diagonal matrix that is turned by two reflections keeps its eigenvalues, repeated or not', async () => {
  const spectra = fc.array(fc.integer({ min: -3, max: 6 }), { minLength: 1, maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(spectra, fc.nat(), async (values, seed) => {
    const random = seededRandom(seed);
    let matrix = values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
    for (const normal of [values.map(random), values.map(random)]) {
      const along = (row) => (2 * row.reduce((sum, x, i) => sum + x * normal[i], 0)) / Math.hypot(...normal) ** 2;
      const mirrored = (rows) => normal.map((x, j) => rows.map((row) => row[j] - along(row) * x));
      matrix = mirrored(mirrored(matrix));
    }
    const found = await eigenvalues(
      triangleOf(values.length, (i, j) => matrix[i][j]),
      quiet,
    );
    expect([...found.sort()]).toEqual(values.toSorted((a, b) => a - b).map((value) => expect.closeTo(value, 11)));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([1, 2, 7, 300])('%i equal groups of copies have the entropy of as many things', async (groups) => {
  const triangle = triangleOf(300 - (300 % groups), (i, j) => Number(i % groups === j % groups));
  expect(await exactEntropy(triangle, quiet)).toBeCloseTo(Math.log(groups), 10);
  const { value, error } = await estimatedEntropy(triangle, 1, 1, quiet);
  expect(value).toBeCloseTo(Math.log(groups), 3);
  expect(error).toBeLessThan(0.001);
});
