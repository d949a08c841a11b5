import { expect, test } from 'vitest';
import { comparisonOf } from '../../methods/metrics/index.ts';
import { allRows } from '../../model/arrays.ts';
import { series, task } from '../fixtures/plain.ts';
import { plainGeometry } from '../fixtures/plain-geometry.ts';
import { classicalScaling } from './classical-scaling.ts';
import reference from '../fixtures/scaling.json';

const closeTo = (values) => values.map((value) => expect.closeTo(value, 6));

function scaled(size, distance) {
  const values = Float64Array.from({ length: size ** 2 }, (_, at) => distance(at % size, Math.floor(at / size)));
  return classicalScaling({ kind: 'matrix', holds: 'distance', size, values, rows: allRows(size) });
}

test('agrees with NumPy on the similarities of a real series', async () => {
  const size = reference.rows.length;
  const geometry = plainGeometry(series, comparisonOf({ metric: 'tanimoto', metricValues: {} }, series.width));
  const values = (await geometry.matrix(allRows(size), allRows(size), task)).map((distance) => 1 - distance);
  const rows = Uint32Array.from(reference.rows);
  const { x, y } = classicalScaling({ kind: 'matrix', holds: 'similarity', size, values, rows });
  expect([[...x], [...y]]).toEqual([closeTo(reference.x), closeTo(reference.y)]);
});

test('points on a line stay on one, at their distances', () => {
  const places = [0, 1, 3, 8];
  const { x, y } = scaled(4, (a, b) => Math.abs(places[a] - places[b]));
  expect([[...x], [...y]]).toEqual([closeTo([-3, -2, 0, 5]), [0, 0, 0, 0]]);
});

test.each([0, 1, 2, 3, 60])('%i entries get finite places, whatever their distances', (size) => {
  for (const distance of [() => 0, () => 1, (a, b) => (a - b) ** 2, (a, b) => (a * b) % 7]) {
    const { x, y } = scaled(size, distance);
    expect([...x, ...y].filter(Number.isFinite)).toHaveLength(2 * size);
  }
});
