import { expect, test } from 'vitest';
import { bulkAxis } from './bulk-axis.ts';

const axisFor = (values, log = false) => bulkAxis({ kind: 'number', name: '', values: new Float64Array(values) }, log);
const weights = Array.from({ length: 500 }, (_, i) => 100 + i);

test('a few far outliers lie at the end of the axis, and the other end stays', () => {
  const axis = axisFor([...weights, 4000, 5000, NaN]);
  expect([axis.min, axis.max]).toEqual([100, expect.closeTo(596)]);
  expect([100, 5000, NaN].map(axis.position)).toEqual([0, 1, NaN]);
  expect(axis.valueAt(axis.position(350))).toBeCloseTo(350);
  expect(axisFor([...weights, 1e-9, 0], true)).toMatchObject({ min: expect.closeTo(104), max: 599 });
});

test('an even spread, a small set, and one value with exceptions keep their whole range', () => {
  expect(axisFor(weights)).toMatchObject({ min: 100, max: 599 });
  expect(axisFor([1, 2, 3, 5000])).toMatchObject({ min: 1, max: 5000 });
  expect(axisFor([...Array(500).fill(0), 1])).toMatchObject({ min: 0, max: 1 });
});
