import fc from 'fast-check';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { bitsOf } from '../../model/features/fingerprints.ts';
import { seededRandom } from '../../model/random.ts';
import { bitVectors, randomFingerprints, series, vectorsFrom } from '../fixtures/plain.ts';
import reference from '../fixtures/reference.json';
import { principalAxes } from './pca.ts';
import { pcaScores } from './pca-scores.ts';

const scoresOf = (fingerprints) => pcaScores(fingerprints, principalAxes(fingerprints));
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

test('equals scikit-learn up to sign', () => {
  const { x, y } = scoresOf(series);
  [x, y].forEach((scores, axis) => {
    const expected = reference.pca[axis];
    const sign = Math.sign(dot(scores, expected));
    scores.forEach((score, row) => expect(sign * score).toBeCloseTo(expected[row], 6));
  });
});

test('finds both axes when their variances are equal', () => {
  const { x, y } = scoresOf(bitVectors(16, [[0], [1], [2]]));
  expect(Math.hypot(x[0] - x[1], y[0] - y[1])).toBeCloseTo(Math.SQRT2, 9);
  expect(Math.hypot(x[0] - x[2], y[0] - y[2])).toBeCloseTo(Math.SQRT2, 9);
});

test('leaves an axis at zero where there is no variance', () => {
  const { x, y } = scoresOf(
    bitVectors(16, [
      [0, 1],
      [2, 3],
      [0, 1],
    ]),
  );
  expect(Math.abs(x[0] - x[1])).toBeCloseTo(2, 9);
  expect(Array.from(y, Math.abs)).toEqual([0, 0, 0]);
});

test('captures the two largest singular values of the dense centred matrix, on orthogonal axes', () => {
  const property = fc.property(
    fc.integer({ min: 2, max: 60 }),
    fc.integer({ min: 8, max: 50 }),
    fc.nat(),
    (count, width, seed) => {
      const fingerprints = randomFingerprints(count, width, (_, random) => random(), seed);
      const dense = Matrix.zeros(count, width);
      for (let row = 0; row < count; row++) for (const bit of bitsOf(fingerprints, row)) dense.set(row, bit, 1);
      const singular = new SingularValueDecomposition(dense.center('column'), { autoTranspose: true }).diagonal;
      const { x, y } = scoresOf(fingerprints);
      expect(dot(x, x)).toBeCloseTo(singular[0] ** 2, 6);
      expect(dot(y, y)).toBeCloseTo(singular[1] ** 2, 6);
      expect(dot(x, y)).toBeCloseTo(0, 5);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('does the same for counts and real numbers, in any unit, of any rank and however unequal their spreads', () => {
  const cases = fc.record({
    count: fc.integer({ min: 1, max: 30 }),
    spreads: fc.array(fc.constantFrom(0, 3, 50, 6e4), { minLength: 1, maxLength: 12 }),
    unit: fc.constantFrom(1, 1e-12, 0.1, 1e12),
    seed: fc.nat(),
  });
  const property = fc.property(cases, ({ count, spreads, unit, seed }) => {
    const random = seededRandom(seed);
    const whole = Array.from({ length: count }, () => spreads.map((spread) => 7 + Math.floor(spread * random())));
    const singular = new SingularValueDecomposition(new Matrix(whole).center('column'), { autoTranspose: true });
    const { x, y } = scoresOf(vectorsFrom(whole.map((row) => row.map((value) => value * unit))));
    [x, y].forEach((scores, axis) => {
      expect(Math.sqrt(dot(scores, scores)) / unit).toBeCloseTo(singular.diagonal[axis] ?? 0, 4);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
