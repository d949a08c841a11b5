import { describe, expect, test } from 'vitest';
import { resolveParameters } from '../../model/parameters.ts';
import { extremeSettings } from '../fixtures/extremes.ts';
import { comparisonOf, metricsFor } from './index.ts';

const WIDTH = 8;
/** The sizes of two bit vectors that are not empty, and what they share. */
const pairs = [];
for (let a = 1; a <= WIDTH; a++)
  for (let b = 1; b <= WIDTH; b++)
    for (let c = Math.max(0, a + b - WIDTH); c <= Math.min(a, b); c++) pairs.push([a, b, c]);

describe.each([...new Set([...metricsFor('bit'), ...metricsFor('shape')])])('$id', ({ id, parameters }) => {
  const comparisons = (width) =>
    [{}, ...extremeSettings(parameters)].map((given) =>
      comparisonOf({ metric: id, metricValues: resolveParameters(parameters, given) }, width),
    );

  test('is a distance of 0 or more, also with an empty vector, and is symmetric unless it says otherwise', () => {
    for (const { distance, isSymmetric } of comparisons(WIDTH)) {
      const all = [...pairs, [0, 0, 0], [0, 3, 0], [3, 0, 0]];
      expect(all.filter((pair) => !(distance(...pair) >= 0 && distance(...pair) < Infinity))).toEqual([]);
      expect(all.filter(([a, b, c]) => isSymmetric && Math.abs(distance(a, b, c) - distance(b, a, c)) > 1e-12)).toEqual(
        [],
      );
    }
  });

  test('never rises with what is shared, which the searches rely on', () => {
    for (const { distance } of comparisons(WIDTH))
      expect(
        pairs.filter(([a, b, c]) => c < Math.min(a, b) && distance(a, b, c + 1) > distance(a, b, c) + 1e-12),
      ).toEqual([]);
  });

  test('says whether it has a bound', () => {
    for (const { distance, isBounded } of comparisons(2e6)) expect(distance(1e6, 1e6, 0) <= 2).toBe(isBounded);
  });
});
