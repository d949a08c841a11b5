import { expect, test, vi } from 'vitest';
import { task } from '../../kernels/fixtures/plain.ts';
import { resolveFeatures } from '../../methods/features/index.ts';
import { textColumn } from '../../model/column.ts';
import { vectorsOf } from './index.ts';

vi.mock('../pools.ts', () => ({}));

const molecules = {};
const spaceWith = (...values) => ({
  molecules,
  ids: textColumn('id', []),
  columns: [{ kind: 'number', name: 'score', values: Float64Array.from(values) }],
});
const scoresOf = (space, options) =>
  vectorsOf(space, resolveFeatures({ kind: 'columns', names: ['score'], ...options }), task);

test('vectors are kept while a column stays, and renewed when another takes its name', async () => {
  const space = spaceWith(1, 2);
  const first = await scoresOf(space);
  expect(await scoresOf({ ...space, columns: [textColumn('note', []), ...space.columns] })).toBe(first);
  expect([...(await scoresOf(spaceWith(3, 4))).values]).toEqual([3, 4]);
});

test('rounding error is not blown up into z-scores', async () => {
  expect([...(await scoresOf(spaceWith(0.3, 0.1 + 0.2), { standardize: true })).values]).toEqual([0, 0]);
});

test('a column without values, or with an infinite one, is refused', async () => {
  await expect(scoresOf(spaceWith(NaN, NaN), { fillMissing: true })).rejects.toThrow('"score" has no values');
  await expect(scoresOf(spaceWith(1, Infinity))).rejects.toThrow('Infinity at row 1');
});
