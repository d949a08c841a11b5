import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitVectors, bruteForceGraph, randomFingerprints, searchFor, series, shardedGraph } from '../fixtures/plain.ts';
import reference from '../fixtures/reference.json';

const search = (vectors, k, shardSize) => shardedGraph(searchFor(vectors, k), shardSize);

async function expectExact(vectors, k, shardSize = 1024) {
  expect(await search(vectors, k, shardSize)).toEqual(bruteForceGraph(vectors, k));
}

test('finds the neighbours that RDKit finds in a real series, however it is sharded', async () => {
  for (const shardSize of [50, 128, 400])
    expect([...(await search(series, 15, shardSize)).rows]).toEqual(reference.neighbors.flat());
});

test.each([2, 3, 127, 128, 129, 255, 256, 257, 385])(
  'is exact for %i molecules, around the edge of a block',
  async (count) => {
    await expectExact(
      randomFingerprints(count, 2048, () => 0.025, count),
      15,
    );
  },
);

test('gives ties to the earlier row, where few bits make many ties', async () => {
  await expectExact(
    randomFingerprints(400, 8, () => 0.4, 1),
    20,
    130,
  );
});

test('takes duplicates as nearest, and never the molecule itself', async () => {
  const { rows, distances } = await search(bitVectors(64, Array(300).fill([1, 5, 9])), 2, 200);
  expect([...rows.subarray(0, 8)]).toEqual([1, 2, 0, 2, 0, 1, 0, 1]);
  expect(new Set(distances)).toEqual(new Set([0]));
});

test('counts an empty fingerprint as far from all others, also from empty ones, as RDKit does', async () => {
  const graph = await search(bitVectors(64, [[], [3], []]), 2, 128);
  expect([...graph.rows]).toEqual([1, 2, 0, 2, 0, 1]);
  expect([...graph.distances]).toEqual([1, 1, 1, 1, 1, 1]);
});

test('is exact where popcounts cross a power of two, which adds a counter plane', async () => {
  const counts = [0, 63, 64, 125, 126, 127, 128, 129, 254, 255, 256, 257, 511, 512, 16_384, 65_534, 65_535];
  const rows = [...counts, ...counts].map((count) => Array.from({ length: count }, (_, bit) => bit));
  for (const k of [1, 3, 31]) await expectExact(bitVectors(65_535, rows), k, 9);
});

test('is exact for any mix of empty, sparse, dense and full fingerprints', async () => {
  const cases = fc.record({
    count: fc.integer({ min: 2, max: 300 }),
    width: fc.constantFrom(8, 100, 167, 512, 1024),
    densities: fc.array(fc.constantFrom(0, 0.01, 0.05, 0.3, 0.9, 1), { minLength: 1, maxLength: 4 }),
    k: fc.integer({ min: 1, max: 40 }),
    shardSize: fc.integer({ min: 20, max: 300 }),
    seed: fc.nat(),
  });
  const property = fc.asyncProperty(cases, async ({ count, width, densities, k, shardSize, seed }) => {
    await expectExact(
      randomFingerprints(count, width, (row) => densities[row % densities.length], seed),
      k,
      shardSize,
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});
