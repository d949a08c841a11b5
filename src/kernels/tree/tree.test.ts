import { describe, expect, test } from 'vitest';
import { allRows, sumOf } from '../../model/arrays.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { depthsOf } from '../../model/maps/forest.ts';
import { seededRandom } from '../../model/random.ts';
import { countCrossings, relativeLengths } from '../fixtures/drawings.js';
import { bruteForceGraph, randomFingerprints, series } from '../fixtures/plain.ts';
import reference from '../fixtures/tree.json';
import { graft } from './grafting.ts';
import { layOutForest } from './layout.ts';
import { branchSizes, forestOf, treesOf } from './rooting.ts';
import { spanningForest } from './spanning-forest.ts';

const pairsOf = (edges) => Array.from({ length: edges.length / 2 }, (_, i) => [edges[2 * i], edges[2 * i + 1]]);

function kruskal({ size, k, rows, distances }, unrelated) {
  const candidates = Array.from(rows, (row, entry) => {
    const own = Math.floor(entry / k);
    return [distances[entry], Math.min(own, row), Math.max(own, row)];
  });
  let groups = allRows(size);
  const edges = [];
  for (const [distance, a, b] of candidates.sort((p, q) => p[0] - q[0] || p[1] - q[1] || p[2] - q[2])) {
    if (distance >= unrelated || groups[a] === groups[b]) continue;
    groups = groups.map((group, _, old) => (group === old[b] ? old[a] : group));
    edges.push([a, b]);
  }
  return edges;
}

describe('the forest', () => {
  test.each(reference.forests)(
    'weighs as much as SciPy’s, with duplicates, on $k neighbours',
    ({ k, edges, weight }) => {
      const graph = bruteForceGraph(takeVectors(series, Uint32Array.from(reference.rows)), k);
      const spanning = spanningForest(graph, Infinity);
      const { distances } = forestOf(graph.size, treesOf(graph.size, spanning.edges), spanning);
      const lengths = distances.filter((distance) => !Number.isNaN(distance));
      expect(lengths.length).toBe(edges);
      expect(sumOf(lengths)).toBeCloseTo(weight, 9);
    },
  );

  test.each([1, 2, 5, 59])('equals Kruskal’s edge for edge among many ties, on %i neighbours', (k) => {
    const graph = bruteForceGraph(
      randomFingerprints(60, 16, () => 0.12, k),
      k,
    );
    const names = (edges) => edges.map(String).sort();
    expect(names(pairsOf(spanningForest(graph, 1).edges))).toEqual(names(kruskal(graph, 1)));
  });

  test('is rooted where no branch holds over half of a tree', () => {
    const graph = bruteForceGraph(series, 3);
    const spanning = spanningForest(graph, 1);
    const trees = treesOf(graph.size, spanning.edges);
    for (const { parents } of trees)
      expect(Math.max(...branchSizes(parents).slice(1))).toBeLessThanOrEqual(parents.length / 2);
    expect(depthsOf(forestOf(graph.size, trees, spanning).parents).filter((depth) => depth === 0)).toHaveLength(
      trees.length,
    );
  });
});

describe('the layout', () => {
  const SIZE = 300;
  function drawn(parentOf) {
    const random = seededRandom(1);
    const edges = Array.from(allRows(SIZE), (row) => [row, parentOf(row, random)]).filter(
      ([row, parent]) => row > 0 && parent >= 0,
    );
    const map = layOutForest(SIZE, treesOf(SIZE, Uint32Array.from(edges.flat())), 42);
    const gaps = Array.from(map.x, (x, row) =>
      Math.min(...map.x.slice(0, row).map((other, i) => Math.hypot(other - x, map.y[i] - map.y[row]))),
    );
    return { map, edges, leastGap: Math.min(...gaps) };
  }

  test('the count of crossings sees one', () => {
    expect(countCrossings({ x: [0, 1, 0, 1], y: [0, 1, 1, 0] }, pairsOf([0, 1, 2, 3, 0, 2]))).toBe(1);
  });

  test.each([
    ['a chain', (row) => row - 1],
    ['a binary tree', (row) => (row - 1) >> 1],
    ['a comb', (row) => row - 2 + (row % 2)],
    ['a random bush', (row, random) => Math.floor(row * random())],
    ['stars of 30', (row) => Math.floor((row - 1) / 30)],
    ['many trees', (row, random) => (random() < 0.1 ? -1 : row - 1)],
  ])('of %s has no crossing, no heap and few stretched edges', (_, parentOf) => {
    const { map, edges, leastGap } = drawn(parentOf);
    expect(countCrossings(map, edges)).toBe(0);
    expect(leastGap).toBeGreaterThan(0.1);
    const [short, long] = relativeLengths(map, edges, [0.05, 0.95]);
    expect(long / short).toBeLessThan(3);
  });

  test('spreads the copies of one molecule around it', () => {
    const { map, edges, leastGap } = drawn(() => 0);
    expect(leastGap).toBeGreaterThan(0.1);
    expect(relativeLengths(map, edges, [1])[0]).toBeLessThan(2.5);
  });
});

test('a new point hangs beside its nearest neighbour, whatever else is placed', () => {
  const map = { x: Float64Array.of(0, 10), y: Float64Array.of(0, 5) };
  const lines = { k: 2, rows: Uint32Array.of(0, 1, 1, 0), distances: Float64Array.of(0.1, 0.5, 0.2, 0.3) };
  const { x, y, forest } = graft(map, { ...lines, size: 2 });
  expect(forest).toEqual({ parents: Int32Array.of(0, 1), distances: Float64Array.of(0.1, 0.2) });
  expect(Math.hypot(x[1] - 10, y[1] - 5)).toBeCloseTo(0.3);
  expect(graft(map, { size: 1, k: 2, rows: lines.rows.slice(2), distances: lines.distances.slice(2) }).x[0]).toBe(x[1]);
});
