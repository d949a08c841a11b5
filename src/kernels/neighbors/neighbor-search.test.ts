import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allRows } from '../../model/arrays.ts';
import { seededRandom } from '../../model/random.ts';
import { randomCells } from './cells.ts';
import {
  anyValuesFor,
  everyPairing,
  plainGraph,
  randomVectors,
  searchFor,
  shardedGraph,
  task,
  VALUES,
  vectorsFrom,
} from '../fixtures/plain.ts';
import { approximateGraph } from './approximate-search.ts';
import { exactGraph } from './exact-search.ts';

test.each(everyPairing)('%s on %s vectors equals brute force, to the last bit', async (metric, kind) => {
  const cases = fc.record({
    count: fc.constantFrom(2, 17, 70, 150),
    width: fc.constantFrom(1, 5, 13, 42, 200),
    densities: fc.array(fc.constantFrom(0, 0.05, 0.3, 0.6, 0.9, 1), { minLength: 1, maxLength: 4 }),
    valueOf: fc.constantFrom(...VALUES[kind]),
    k: fc.integer({ min: 1, max: 16 }),
    shardSize: fc.constantFrom(20, 50, 150),
    metricValues: anyValuesFor(metric),
    seed: fc.nat(),
  });
  const property = fc.asyncProperty(cases, async (given) => {
    const { count, width, densities, valueOf, k, shardSize, metricValues, seed } = given;
    const vectors = randomVectors(count, width, densities, valueOf, seed, kind);
    const search = searchFor(vectors, k, metric, metricValues);
    expect(await shardedGraph(search, shardSize)).toEqual(plainGraph(search));
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test('a few huge counts among small ones are found exactly too', async () => {
  const random = seededRandom(1);
  const rows = Array.from({ length: 600 }, (_, row) =>
    Array.from({ length: 6 }, () => Math.floor((row % 100 === 0 ? 60_000 : 9) * random())),
  );
  const search = searchFor(vectorsFrom(rows), 5, 'tversky', { alpha: 0.9, beta: 0.2 });
  expect(await shardedGraph(search, 300)).toEqual(plainGraph(search));
});

const recallOf = (found, { k, rows }) =>
  rows.filter((row, at) => found.rows.subarray(at - (at % k), at - (at % k) + k).includes(row)).length / rows.length;

test.each([
  ['euclidean', 'real', (random) => random()],
  ['cosine', 'real', (random) => random() - 0.5],
  ['manhattan', 'count', (random) => Math.ceil(20 * random())],
])('the approximate search by %s finds 95 in 100, knows it, and ignores the cores', async (metric, kind, valueOf) => {
  const search = searchFor(randomVectors(5000, 8, [1], valueOf, 1, kind), 10, metric);
  const found = await approximateGraph(search, 7, task);
  const recall = recallOf(found, await exactGraph(search, task));
  expect(recall).toBeGreaterThanOrEqual(0.95);
  expect(Math.abs(found.recall - recall)).toBeLessThan(0.01);
  expect(await approximateGraph({ ...search, cores: 5 }, 7, task)).toEqual(found);
});

/** Families of fingerprints, each a parent with some bits changed. Every tenth is a copy of the first, or empty. */
function families(count) {
  const random = seededRandom(3);
  const parents = Array.from({ length: 60 }, () => Array.from({ length: 128 }, () => random() < 0.2));
  const rows = Array.from({ length: count }, (_, row) =>
    parents[row % 60].map((bit) => Number(random() < 0.08 !== bit)),
  );
  return vectorsFrom(
    rows.map((bits, row) => (row % 10 === 0 ? rows[0] : row === 1 ? bits.map(() => 0) : bits)),
    'bit',
  );
}

test('the approximate search of bits finds 95 in 100 at their exact distances, and ignores the cores', async () => {
  const search = searchFor(families(5000), 10, 'tanimoto');
  const [found, truth] = [await approximateGraph(search, 7, task), await exactGraph(search, task)];
  const recall = recallOf(found, truth);
  expect(recall).toBeGreaterThanOrEqual(0.95);
  expect(Math.abs(found.recall - recall)).toBeLessThan(0.015);
  expect(found.distances.every((distance, at) => distance >= truth.distances[at] && distance <= 1)).toBe(true);
  expect(found.rows.every((row, at) => row !== truth.rows[at] || found.distances[at] === truth.distances[at])).toBe(
    true,
  );
  expect(await approximateGraph({ ...search, cores: 5 }, 7, task)).toEqual(found);
});

test('cells hold each molecule once, and each has more than k', async () => {
  const [vectors, integer] = [families(700), (min, max) => fc.integer({ min, max })];
  const property = fc.asyncProperty(integer(1, 40), integer(2, 700), fc.nat(), async (k, meanSize, seed) => {
    const cells = await randomCells(searchFor(vectors, k, 'tanimoto'), meanSize, seededRandom(seed), task.signal);
    expect(Uint32Array.from(cells.flatMap((cell) => [...cell])).toSorted()).toEqual(allRows(700));
    expect(Math.min(...cells.map((cell) => cell.length))).toBeGreaterThan(k);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('the approximate search turns exact where trees do not help', async () => {
  const noise = randomVectors(1000, 200, [1], (random) => random(), 1, 'real');
  const search = searchFor(noise, 10, 'euclidean');
  expect(await approximateGraph(search, 7, task)).toEqual(await exactGraph(search, task));
});
