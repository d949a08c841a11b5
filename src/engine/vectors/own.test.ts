import { expect, test } from 'vitest';
import { task } from '../../kernels/fixtures/plain.ts';
import { takeMeasure } from '../../methods/measure.ts';
import { allRows } from '../../model/arrays.ts';
import { textColumn } from '../../model/column.ts';
import { carriedFeatures, matchFeatures, withFeatures } from '../../model/features/join-features.ts';
import { createSpace, subsetOf } from '../../model/space.ts';
import { stackedFeatures } from '../combining/own-features.ts';
import { vectorsOf } from './index.ts';
import { jointVectors } from './joint.ts';
import { matrixOf } from './own.ts';

/** One id a letter. A dash is a rejected record. */
function spaceOf(records) {
  const ids = records.replaceAll('-', '').split('');
  const rejected = records.split('').flatMap((id, i) => (id === '-' ? [{ record: i + 1 }] : []));
  const upper = ids.map((id) => id.toUpperCase());
  return createSpace({
    name: records,
    molecules: { source: { reading: {} }, rows: allRows(ids.length) },
    ids: textColumn('id', ids),
    columns: [textColumn('upper', upper)],
    report: { read: records.length, loaded: ids.length, rejected },
    steps: [],
  });
}

const real = (...values) => ({ kind: 'real', width: 1, values: Float64Array.from(values) });
const pairs = () => ({ kind: 'matrix', holds: 'distance', size: 2, values: Float64Array.of(0, 3, 3, 0) });

async function joined(space, ids, data, rejected = []) {
  const file = { data, ids: ids?.split(''), columns: [], rejected };
  return withFeatures(space, 'e.npy', file, await matchFeatures(space, file, undefined, task.signal));
}

const measureOf = (space, options) => takeMeasure({ features: { kind: 'own' }, ...options }, space)[0];
const valuesOf = async (space) => [...(await vectorsOf(space, measureOf(space).features, task)).values];

test('vectors follow their ids, in the column that holds most of them', async () => {
  const space = await joined(spaceOf('abca'), 'CXAB', real(3, 9, 1, 2));
  expect(await valuesOf(space)).toEqual([1, 2, 3, 1]);
  expect(await valuesOf(subsetOf(space, Uint32Array.of(2, 0), ''))).toEqual([3, 1]);
});

test('other features under the same name are not taken for the old', async () => {
  const space = spaceOf('ab');
  for (const first of [1, 5]) expect(await valuesOf(await joined(space, 'ab', real(first, 2)))).toEqual([first, 2]);
});

test('molecules without a vector are named', async () => {
  await expect(valuesOf(await joined(spaceOf('abc'), 'b', real(1)))).rejects.toThrow(/lack 2 of the 3 .*: a, c\./);
});

test('without ids, the order counts, with or without the rejected records', async () => {
  expect(await valuesOf(await joined(spaceOf('a-c'), undefined, real(1, 2, 3)))).toEqual([1, 3]);
  expect(await valuesOf(await joined(spaceOf('a-c'), undefined, real(1, 3)))).toEqual([1, 3]);
  expect(await valuesOf(await joined(spaceOf('a-c'), undefined, real(1, 3), [{ record: 2 }]))).toEqual([1, 3]);
  expect([...(await joined(spaceOf('abc'), undefined, real(2, 3), [{ record: 1 }])).ownFeatures[0].rows]).toEqual([
    -1, 0, 1,
  ]);
  await expect(joined(spaceOf('a-c'), undefined, real(1))).rejects.toThrow('1 row, and a-c has 2 molecules, from 3');
});

test.each(['abc', undefined])('a corrected record finds its vector, with the ids %s', async (ids) => {
  const [before, after] = [await joined(spaceOf('a-c'), ids, real(1, 2, 3)), spaceOf('abc')];
  expect(await valuesOf({ ...after, ownFeatures: carriedFeatures(before, after) })).toEqual([1, 2, 3]);
});

test('spaces are compared and put together by features of one name', async () => {
  const spaces = [await joined(spaceOf('ab'), 'ba', real(2, 1)), await joined(spaceOf('c'), 'xc', real(9, 3))];
  expect([...(await jointVectors(spaces, measureOf(spaces[0]).features, task)).values]).toEqual([1, 2, 3]);
  const members = [...spaces, spaceOf('d')].map((space, i) => ({ space, label: space.name, start: [0, 2, 3][i] }));
  const { ownFeatures, notes } = await stackedFeatures(members, 4, task);
  expect(ownFeatures).toEqual([{ name: 'e', data: real(1, 2, 3), rows: Int32Array.of(0, 1, 2, -1) }]);
  expect(notes).toEqual([expect.stringContaining('only those of ab, c')]);
});

test('a matrix has its own metric, and compares only the spaces that share it', async () => {
  const [a, b] = [await joined(spaceOf('a'), 'ab', pairs()), await joined(spaceOf('b'), 'ab', pairs())];
  expect(measureOf(a).metric).toBe('distance');
  expect(() => measureOf(a, { metric: 'tanimoto' })).toThrow('have their own');
  expect([...matrixOf([b, a], measureOf(a)).rows]).toEqual([1, 0]);
  const other = await joined(spaceOf('c'), 'cd', pairs());
  expect(() => matrixOf([a, other], measureOf(a))).toThrow('says nothing of the molecules of c');
  await expect(valuesOf(a)).rejects.toThrow('no vectors');
});
