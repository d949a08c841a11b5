import { describe, expect, test } from 'vitest';
import { comparer } from '../../kernels/comparison.ts';
import { vectorsFrom } from '../../kernels/fixtures/plain.ts';
import { principalAxes } from '../../kernels/projecting/pca.ts';
import { pcaScores } from '../../kernels/projecting/pca-scores.ts';
import { denseRow } from '../../model/features/vectors.ts';
import reference from './fixtures/reference.json';
import { comparisonOf, metricsFor } from './index.ts';

/** RDKit 2022.09, which wrote the reference, gives these more than 0 with an empty vector. Later versions do not. */
const CHANGED_SINCE = ['tanimoto', 'tversky', 'rogotgoldberg'];
const EMPTY = 0;

describe.each(reference)('$kind vectors', ({ kind, rows, cases, pca }) => {
  const vectors = vectorsFrom(rows);

  test('are recognised by their values, and give them back', () => {
    expect(vectors.kind).toBe(kind);
    expect(rows.map((_, row) => Array.from(denseRow(vectors, row), (value) => value + 0))).toEqual(
      rows.map((row) => row.map((value) => value + 0)),
    );
  });

  test('suit just the metrics that have a reference', () => {
    expect(new Set(metricsFor(kind).map(({ id }) => id))).toEqual(new Set(cases.map(({ metric }) => metric)));
  });

  test.each(cases)('$metric $metricValues equals RDKit or SciPy, and is 0 where they give NaN', (chosen) => {
    const comparison = comparisonOf(chosen, vectors.width);
    chosen.values.forEach((values, first) => {
      const [valueAt, distanceAt] = [comparison.value, comparison.distance].map((formula) =>
        comparer(comparison, formula, vectors, first, vectors),
      );
      values.forEach((value, second) => {
        const hasChanged = CHANGED_SINCE.includes(chosen.metric) && (first === EMPTY || second === EMPTY);
        const expected = hasChanged ? 0 : (value ?? 0);
        expect(valueAt(second)).toBeCloseTo(expected, 8);
        expect(distanceAt(second)).toBeCloseTo(comparison.type === 'distance' ? expected : 1 - expected, 8);
        expect(distanceAt(second)).toBeGreaterThanOrEqual(0);
      });
    });
  });

  test('have the principal components of scikit-learn, up to sign', () => {
    Object.values(pcaScores(vectors, principalAxes(vectors))).forEach((scores, axis) => {
      const sign = Math.sign(scores[2] * pca[axis][2]);
      scores.forEach((score, row) => expect(sign * score).toBeCloseTo(pca[axis][row], 6));
    });
  });
});
