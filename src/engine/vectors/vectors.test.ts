import { expect, test, vi } from 'vitest';
import { task, vectorsFrom } from '../../kernels/fixtures/plain.ts';
import { resolveFeatures } from '../../methods/features/index.ts';
import { textColumn } from '../../model/column.ts';
import { vectorsOf } from './index.ts';
import { jointVectors } from './joint.ts';

vi.mock('../chemistry.ts', () => ({ canonicalSmilesOf: ({ rows }) => rows }));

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

const named = (name, ...values) => ({ ...spaceWith(...values), name, size: values.length, molecules: { source: {} } });

test('the columns of several spaces are put on one scale, and a fault names its space', async () => {
  const features = resolveFeatures({ kind: 'columns', names: ['score'], standardize: true });
  const joint = await jointVectors([named('a', 1, 1), named('none'), named('b', 5, 5)], features, task);
  expect([...joint.values]).toEqual([-1, -1, 1, 1]);
  const lacking = { ...named('b', 5), columns: [] };
  await expect(jointVectors([named('a', 1), lacking], features, task)).rejects.toThrow(/"b".*"score"/);
});

test('a function’s vectors for several spaces take the widest of their kinds', async () => {
  const jointOf = (...tables) => {
    const spaces = tables.map((rows, i) => ({
      ...named(`space ${i}`, ...rows.keys()),
      molecules: { source: {}, rows },
    }));
    const features = resolveFeatures((numbers) => numbers);
    return jointVectors(spaces, features, task);
  };
  const parts = [[[1, 0]], [[0, 3]], [[2, 2]], [[0.5, 1]]];
  for (const chosen of ['00', '12', '01', '031']) {
    const tables = Array.from(chosen, (i) => parts[i]);
    expect(await jointOf(...tables)).toEqual(vectorsFrom(tables.flat()));
  }
  await expect(jointOf([[1, 0]], [[1]])).rejects.toThrow('2 numbers each for "space 0", but 1 for "space 1"');
});
