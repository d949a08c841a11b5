import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fingerprintCount, packFingerprints } from '../model/fingerprints.ts';
import { searchShards } from './bit-columns.ts';
import { bruteForceGraph, randomFingerprints, series } from './fixtures/plain.ts';
import reference from './fixtures/reference.json';
import { buildShard, collectShard, planShards, shardPairs } from './shards.ts';
import { tanimotoTo } from './tanimoto.ts';

function search(fingerprints, k, shardSize) {
  const size = fingerprintCount(fingerprints);
  const shards = planShards(fingerprints, shardSize).map((rows) => buildShard(fingerprints, rows, k));
  for (const [a, b] of shardPairs(shards.length)) searchShards(a === b ? [shards[a]] : [shards[a], shards[b]]);
  const graph = { size, k, rows: new Uint32Array(size * k), distances: new Float64Array(size * k) };
  for (const shard of shards) collectShard(shard, graph);
  return graph;
}

function expectExact(fingerprints, k, shardSize = 1024) {
  const expected = bruteForceGraph(fingerprints, k);
  expect(search(fingerprints, expected.k, shardSize)).toEqual(expected);
}

test('finds the neighbours that RDKit finds in a real series, however it is sharded', () => {
  for (const shardSize of [50, 128, 400])
    expect([...search(series, 15, shardSize).rows]).toEqual(reference.neighbors.flat());
});

test.each([2, 3, 127, 128, 129, 255, 256, 257, 385])(
  'is exact for %i molecules, around the edge of a block',
  (count) => {
    expectExact(
      randomFingerprints(count, 2048, () => 0.025, count),
      15,
    );
  },
);

test('gives ties to the earlier row, where few bits make many ties', () => {
  expectExact(
    randomFingerprints(400, 8, () => 0.4, 1),
    20,
    130,
  );
});

test('takes duplicates as nearest, and never the molecule itself', () => {
  const { rows, distances } = search(packFingerprints(64, Array(300).fill([1, 5, 9])), 2, 200);
  expect([...rows.subarray(0, 8)]).toEqual([1, 2, 0, 2, 0, 1, 0, 1]);
  expect(new Set(distances)).toEqual(new Set([0]));
});

test('counts empty fingerprints as identical to each other, and as far from all others', () => {
  const graph = search(packFingerprints(64, [[], [3], []]), 2, 128);
  expect([...graph.rows]).toEqual([2, 1, 0, 2, 0, 1]);
  expect([...graph.distances]).toEqual([0, 1, 1, 1, 0, 1]);
});

test('is exact where popcounts cross a power of two, which adds a counter plane', () => {
  const counts = [0, 63, 64, 125, 126, 127, 128, 129, 254, 255, 256, 257, 511, 512, 16_383, 16_384];
  const rows = [...counts, ...counts].map((count) => Array.from({ length: count }, (_, bit) => bit));
  for (const k of [1, 3, 31]) expectExact(packFingerprints(16_384, rows), k, 9);
});

test('is exact for any mix of empty, sparse, dense and full fingerprints', () => {
  const cases = fc.record({
    count: fc.integer({ min: 2, max: 300 }),
    width: fc.constantFrom(8, 100, 167, 512, 1024),
    densities: fc.array(fc.constantFrom(0, 0.01, 0.05, 0.3, 0.9, 1), { minLength: 1, maxLength: 4 }),
    k: fc.integer({ min: 1, max: 40 }),
    shardSize: fc.integer({ min: 20, max: 300 }),
    seed: fc.nat(),
  });
  const property = fc.property(cases, ({ count, width, densities, k, shardSize, seed }) => {
    expectExact(
      randomFingerprints(count, width, (row) => densities[row % densities.length], seed),
      k,
      shardSize,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('agrees with the scan that answers for one molecule', () => {
  const { k, rows, distances } = search(series, 15, 128);
  const similarityOf = tanimotoTo(series, 7);
  expect(Array.from(rows.subarray(7 * k, 8 * k), (row) => 1 - similarityOf(row))).toEqual([
    ...distances.subarray(7 * k, 8 * k),
  ]);
});
