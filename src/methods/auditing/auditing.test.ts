import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitVectors, randomFingerprints, series, task } from '../../kernels/fixtures/plain.ts';
import { plainGeometry } from '../../kernels/fixtures/plain-geometry.ts';
import { lookUpGeometry } from '../../kernels/geometry/look-up.ts';
import { allRows } from '../../model/arrays.ts';
import { textColumn } from '../../model/column.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { comparisonOf } from '../metrics/index.ts';
import { plainLeakage } from '../splitters/fixtures/inputs.ts';
import { similarityOf } from '../splitters/similarity.ts';
import { activityIn } from './activity.ts';
import { closenessOf } from './closeness.ts';
import reference from './fixtures/reference.json';
import { leaksOf } from './leaks.ts';
import { nearestTraining } from './nearest.ts';
import { looksLikeSplit, partitionOf, rolesOf } from './partition.ts';
import { measuredOnly, predictionOf } from './prediction.ts';

const geometryFor = (vectors, metric = 'tanimoto') =>
  plainGeometry(vectors, comparisonOf({ metric, metricValues: {} }, vectors.width));
const numbers = (name, values) => ({ kind: 'number', name, values: Float64Array.from(values, (each) => each ?? NaN) });
const texts = (cells, name = 'set') => textColumn(name, cells.split(','));
const closeTo = (errors) =>
  Object.fromEntries(Object.entries(errors).map(([name, value]) => [name, expect.closeTo(value, 12)]));

test('a column’s values are parts in their usual order, and missing or left-out rows are in none', () => {
  expect(partitionOf(texts('test,,Left out,train,valid,test'))).toEqual({
    names: ['train', 'valid', 'test'],
    parts: Int32Array.of(2, -1, -1, 0, 1, 2),
  });
  expect(partitionOf(numbers('fold', [10, null, 2]))).toEqual({ names: ['2', '10'], parts: Int32Array.of(1, -1, 0) });
  expect(() => partitionOf(numbers('id', allRows(6000)))).toThrow('too many for a split');
});

test('a split column is noticed by its name or its values', () => {
  const splits = [texts('Training,Test'), numbers('cv_fold', [0, 1, 2]), texts('a,b', 'random split')];
  const others = [texts('a,b'), texts('train,train'), texts('a,b', 'scaffold'), numbers('fold change', allRows(30))];
  expect([...splits, ...others].filter(looksLikeSplit)).toEqual(splits);
});

test.each([
  ['test,test,valid,train', {}, { train: [0], test: [2] }],
  ['train,a,a,b', {}, { train: [0], test: [1, 2] }],
  ['test,test,test,a,b', {}, { train: [1, 2], test: [0] }],
  ['a,b,b', {}, { train: [1], test: [0] }],
  ['a,b,c', {}, 'folds'],
  ['fold 1,fold 1,fold 2', {}, 'folds'],
  ['train,test', { folds: true }, 'folds'],
  ['train,valid,test', { test: ['valid'] }, { train: [0], test: [1] }],
  ['a,b,c', { test: ['b'] }, { train: [0, 2], test: [1] }],
  ['train,test', { train: ['test'] }, { train: [1], test: [0] }],
])('the roles of %s, given %j', (cells, given, roles) => {
  expect(rolesOf(partitionOf(texts(cells)), given)).toEqual(roles);
});

test.each([
  ['a,a,', {}, 'at least two parts'],
  ['a,b', { test: ['c'] }, 'Unknown part "c"'],
  ['a,b', { train: ['a'], test: ['a'] }, 'against itself'],
  ['a,b', { train: ['a', 'b'] }, 'others to test'],
])('%s cannot be audited, given %j', (cells, given, message) => {
  expect(() => rolesOf(partitionOf(texts(cells)), given)).toThrow(message);
});

test('each fold’s molecules find the nearest of all other folds, and the earliest of equals', async () => {
  const folds = fc.array(fc.integer({ min: -1, max: 6 }), { minLength: 1, maxLength: 30 });
  const property = fc.asyncProperty(folds, fc.nat(), async (parts, seed) => {
    const geometry = geometryFor(randomFingerprints(parts.length, 8, () => 0.4, seed));
    const partition = { parts: new Int32Array(parts), names: 'abcdefg'.split('') };
    const expected = parts.map((part, row) => {
      const others = [...parts.keys()].filter((other) => part >= 0 && parts[other] >= 0 && parts[other] !== part);
      const distanceTo = geometry.distanceFrom(row);
      return others.sort((a, b) => distanceTo(a) - distanceTo(b))[0] ?? -1;
    });
    expect([...(await nearestTraining(geometry, partition, 'folds', task)).rows]).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test.each([
  ['holdOut', { train: [0], test: [2] }],
  ['folds', 'folds'],
])('the errors of prediction are scikit-learn’s: %s', async (name, roles) => {
  const geometry = geometryFor(takeVectors(series, allRows(reference.parts.length)));
  for (const column of [numbers('Ki', reference.nanomolar), textColumn('class', reference.classes)]) {
    const activity = activityIn(column);
    const partition = measuredOnly({ parts: new Int32Array(reference.parts), names: 'abc'.split('') }, activity);
    const found = predictionOf(activity, partition, roles, await nearestTraining(geometry, partition, roles, task));
    const { count, nearest, baseline } = reference[name][column.kind === 'text' ? 'classes' : 'numbers'];
    expect(found).toMatchObject({ count, nearest: closeTo(nearest), baseline: closeTo(baseline) });
  }
});

test('nothing is predicted if no training molecule has a value', async () => {
  const [activity, roles] = [activityIn(numbers('y', [null, 3])), { train: [0], test: [1] }];
  const partition = measuredOnly(partitionOf(texts('train,test')), activity);
  const nearest = await nearestTraining(geometryFor(bitVectors(8, [[1], [2]])), partition, roles, task);
  expect(predictionOf(activity, partition, roles, nearest)).toBeUndefined();
});

test('zeros and ones are classes, and a logarithm counts what it loses', () => {
  expect(activityIn(numbers('active', [1, null, 0])).classes).toEqual(['0', '1']);
  expect(activityIn(numbers('share', [1, 0.5, 0])).classes).toBeUndefined();
  expect(activityIn({ ...numbers('Ki', [100, 0]), qualifiers: Uint8Array.of(2, 0) }, true)).toMatchObject({
    values: Float64Array.of(2, NaN),
    qualified: 1,
    notPositive: 1,
  });
});

test('a similarity of exactly 0.7 is not above it, in the count or in the bars', () => {
  const similarities = Float64Array.of(1 - 0.3, 0.1 * 7, 0.71, NaN, 1, -0.2);
  const { median, close, identical, bins, worst } = closenessOf(similarities, Uint32Array.of(0, 1, 2, 4, 5));
  expect(median).toBeCloseTo(0.7, 12);
  expect([close, identical, bins[0], bins[13], bins[14], worst].map(String)).toEqual([
    '2,4',
    '4',
    '5',
    '0,1',
    '2',
    '4,2,1,0,5',
  ]);
});

// Under Russel's metric a molecule is not wholly like itself.
test.each(['tanimoto', 'russel'])('leakage by chance is the mean over every shuffle: %s', async (metric) => {
  const similarity = await similarityOf(
    geometryFor(
      randomFingerprints(6, 16, () => 0.5, 3),
      metric,
    ),
    task,
  );
  const weights = Float64Array.of(3, 1, 2, 5, 1, 4);
  const shuffles = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, i) => shuffles(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
  const found = [];
  for (const parts of shuffles([0, 0, 1, 1, 2]))
    found.push(
      await leaksOf(similarity, { parts: Int32Array.of(-1, ...parts), names: 'abc'.split('') }, weights, task),
    );
  const mean = found.reduce((sum, { leakage }) => sum + leakage, 0) / found.length;
  expect(mean).toBeGreaterThan(0.3);
  expect(found[0].randomLeakage).toBeCloseTo(mean, 10);
});

test.each([
  ['a diagonal of 0', [0, 0.6, 0.2, 0.6, 0, 0.3, 0.2, 0.3, 0]],
  ['alignment scores', [90, 60, 20, 60, 250, 30, 20, 30, 40]],
  ['a negative cosine', [1, 0.6, -0.8, 0.6, 1, 0.3, -0.8, 0.3, 1]],
])('leakage on a matrix is that of the file’s own similarities: %s', async (_, values) => {
  const [rows, weights] = [[2, 0, 1, 2], Float64Array.of(3, 1, 2, 5)];
  const view = { holds: 'similarity', size: 3, values: new Float64Array(values), rows: new Uint32Array(rows) };
  const similarity = await similarityOf(lookUpGeometry(view), task);
  const matrix = rows.map((i) => rows.map((j) => Math.max(0, values[3 * i + j])));
  const splits = rows.map((_, tested) => Int32Array.from(rows, (_, row) => Number(row === tested)));
  const known = splits.map((parts) => plainLeakage(matrix, parts, weights));
  const randomLeakage = known.reduce((sum, each) => sum + each) / known.length;
  for (const [i, parts] of splits.entries()) {
    const found = await leaksOf(similarity, { parts, names: ['train', 'test'] }, weights, task);
    expect(found).toEqual(closeTo({ leakage: known[i], randomLeakage }));
  }
});
