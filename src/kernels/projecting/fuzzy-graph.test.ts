import { expect, test } from 'vitest';
import { bitVectors, bruteForceGraph, series, vectorsFrom } from '../fixtures/plain.ts';
import reference from '../fixtures/reference.json';
import { FULL_WEIGHT, fuzzyGraph } from './fuzzy-graph.ts';

test("equals umap-learn's fuzzy simplicial set, with each edge once from either end", () => {
  const { heads, tails, weights } = fuzzyGraph(bruteForceGraph(series, 15), 1);
  const found = new Map(Array.from(heads, (head, edge) => [`${head} ${tails[edge]}`, weights[edge] / FULL_WEIGHT]));
  expect(found.size).toBe(heads.length);
  for (const [a, b, weight] of reference.fuzzyEdges) {
    for (const key of [`${a} ${b}`, `${b} ${a}`]) {
      expect(found.get(key) ?? 0).toBeCloseTo(weight, 3);
      found.delete(key);
    }
  }
  expect(found.size).toBe(0);
});

test('never joins molecules that have nothing in common', () => {
  const { heads, tails } = fuzzyGraph(bruteForceGraph(bitVectors(8, [[0, 1], [1, 2], [5]]), 2), 1);
  expect([[...heads], [...tails]]).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test('does not depend on the unit of an unbounded distance', () => {
  const inUnit = (unit) => {
    const points = vectorsFrom(
      [0, 1, 3, 7, 12, 20, 33].map((place) => [place * unit]),
      'real',
    );
    return fuzzyGraph(bruteForceGraph(points, 3), Infinity);
  };
  expect(inUnit(2 ** 20).heads.length).toBeGreaterThanOrEqual(7 * 3);
  expect(inUnit(2 ** 20)).toEqual(inUnit(2 ** -20));
});
