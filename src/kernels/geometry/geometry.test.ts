import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparisonOf } from '../../methods/metrics/index.ts';
import { allRows } from '../../model/arrays.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { seededRandom } from '../../model/random.ts';
import { anyValuesFor, bitVectors, everyPairing, randomVectors, series, task, VALUES } from '../fixtures/plain.ts';
import { plainGeometry } from '../fixtures/plain-geometry.ts';
import { ownCrew } from './crew.ts';
import { kernelGeometry } from './index.ts';
import { lookedUpGraph, lookUpGeometry } from './look-up.ts';

function geometries(vectors, metric, metricValues = {}, shardSize, cores = 3) {
  const comparison = comparisonOf({ metric, metricValues }, vectors.width);
  const crew = { ...ownCrew(comparison), cores };
  return [kernelGeometry(vectors, comparison, () => crew, shardSize), plainGeometry(vectors, comparison)];
}

/** As text, which is exact and far quicker to compare. */
async function answersOf(geometry, queries, targets, k, radius) {
  const visited = new Float64Array(queries.length * targets.length);
  const visit = (query, target, distance) => (visited[query * targets.length + target] += 1 + distance);
  await geometry.visitWithin(queries, targets, radius, visit, task);
  const textOf = (arrays) => Object.values(arrays).join(' | ');
  const { rows, distances } = await geometry.nearest(queries, targets, k, task);
  return {
    nearest: textOf([rows, distances]),
    countWithin: String(await geometry.countWithin(queries, targets, radius, task)),
    neighborCounts: String(await geometry.neighborCounts(radius, task)),
    pairsWithin: textOf(await geometry.pairsWithin(radius, task)),
    matrix: String(await geometry.matrix(queries, targets, task)),
    visitWithin: String(visited),
  };
}

async function expectSame([fast, plain], queries, targets, k, radius) {
  expect(await answersOf(fast, queries, targets, k, radius)).toEqual(
    await answersOf(plain, queries, targets, k, radius),
  );
  const [sums, expected] = [await fast.sums(queries, targets, task), await plain.sums(queries, targets, task)];
  expect(expected.filter((sum, i) => !(Math.abs(sums[i] - sum) <= 1e-13 * sum))).toHaveLength(0);
}

test.each(everyPairing)('%s on %s vectors answers as brute force does', async (metric, kind) => {
  const length = fc.constantFrom(0, 1, 17, 40, 70);
  const cases = fc.record({
    count: fc.constantFrom(1, 2, 30, 70),
    width: fc.constantFrom(1, 5, 13, 42, 300),
    densities: fc.array(fc.constantFrom(0, 0.05, 0.3, 0.6, 0.9, 1), { minLength: 1, maxLength: 4 }),
    valueOf: fc.constantFrom(...VALUES[kind]),
    lengths: fc.tuple(length, length),
    k: fc.constantFrom(1, 1, 3, 50),
    rank: fc.constantFrom(0, 0.03, 0.1, 0.6),
    shardSize: fc.constantFrom(20, 150),
    metricValues: anyValuesFor(metric),
    seed: fc.nat(),
  });
  const property = fc.asyncProperty(cases, async ({ count, width, densities, valueOf, seed, ...given }) => {
    const vectors = randomVectors(count, width, densities, valueOf, seed, kind);
    const both = geometries(vectors, metric, given.metricValues, given.shardSize);
    const random = seededRandom(seed);
    const [queries, targets] = given.lengths.map((each) => allRows(each).map(() => random() * count));
    // A distance that occurs, so that some pairs lie exactly at the radius.
    const distances = (await both[1].matrix(allRows(count), allRows(count), task)).sort();
    await expectSame(both, queries, targets, given.k, distances[Math.floor(given.rank * distances.length)]);
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
});

test('answers exactly for a real series, over several blocks and shards', async () => {
  const rows = allRows(series.offsets.length - 1);
  await expectSame(geometries(series, 'tanimoto', {}, 300), rows.slice(100), rows.toReversed(), 2, 0.4);
});

test('a matrix answers as the vectors that it was made from', async () => {
  const vectors = randomVectors(30, 4, [0.6], (random) => Math.ceil(3 * random()), 1, 'real');
  const values = await geometries(vectors, 'manhattan')[1].matrix(allRows(30), allRows(30), task);
  const random = seededRandom(1);
  const [rows, queries, targets] = [30, 45, 45].map((count) => allRows(45).map(() => random() * count));
  const view = { kind: 'matrix', holds: 'distance', size: 30, values, rows };
  const both = [lookUpGeometry(view), geometries(takeVectors(vectors, rows), 'manhattan')[1]];
  for (const [k, radius] of [
    [1, 0],
    [4, 3],
    [50, 20],
  ])
    await expectSame(both, queries, targets, k, radius);
  const others = (row) => allRows(45).filter((other) => other !== row);
  const lists = await Promise.all([...rows.keys()].map((row) => both[1].nearest([row], others(row), 3, task)));
  expect([...(await lookedUpGraph(view, 3, task)).rows]).toEqual(lists.flatMap((list) => [...list.rows]));
});

test.each([
  ['similarity', [1, 0.25], 0.75, true],
  ['similarity', [200, 50], 0.75, true],
  ['similarity', [1, -0.5], 1.5, false],
  ['similarity', [0, 0.25], 0.75, true],
  ['distance', [0, 0.25], 0.25, true],
  ['distance', [0, 7], 7, false],
])('a %s matrix of %j gives the distance %d', (holds, [own, other], distance, isBounded) => {
  const values = Float64Array.of(own, other, other, own);
  const geometry = lookUpGeometry({ kind: 'matrix', holds, size: 2, values, rows: allRows(2) });
  expect([...[0, 1].map(geometry.distanceFrom(0)), geometry.isBounded]).toEqual([0, distance, isBounded]);
});

test('answers exactly with no molecules', async () => {
  await expectSame(geometries(bitVectors(8, []), 'tanimoto'), allRows(0), allRows(0), 1, 0.4);
});

test('gives the same sums on any number of cores', async () => {
  const [vectors, rows] = [randomVectors(1500, 4, [1], (random) => random(), 1, 'real'), allRows(1500)];
  const sumsOn = (cores) => geometries(vectors, 'euclidean', {}, 1000, cores)[0].sums(rows, rows, task);
  expect(await sumsOn(8)).toEqual(await sumsOn(1));
});

test('refuses lists that would not fit, before it starts on them', async () => {
  const [geometry] = geometries(bitVectors(8, Array(20_000).fill([1])), 'tanimoto');
  await expect(geometry.pairsWithin(0.4, task)).rejects.toThrow('Choose a smaller radius');
});
