import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allRows } from '../../model/arrays.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { seededRandom } from '../../model/random.ts';
import { bitVectors, bruteForceGraph, series, vectorsFrom } from '../fixtures/plain.ts';
import { affinitiesOf } from './affinities.ts';
import reference from '../fixtures/tsne.json';
import { tsneForces } from './tsne-forces.ts';
import { layOutTsne } from './tsne-layout.ts';

const affinities = affinitiesOf(
  bruteForceGraph(takeVectors(series, allRows(reference.size)), reference.k),
  reference.perplexity,
  1,
);

/** The symmetric matrix of p(j|i) + p(i|j). */
function jointOf({ size, k, rows, weights }) {
  const joint = Array.from({ length: size }, () => new Float64Array(size));
  rows.forEach((other, edge) => {
    const row = Math.floor(edge / k);
    joint[row][other] += weights[edge];
    joint[other][row] += weights[edge];
  });
  return joint;
}

/** The plain twin of the kernel, over all pairs. */
function plainForces(joined, positions) {
  const [pulls, pushes] = [new Float64Array(positions.length), new Float64Array(positions.length)];
  let [allWeight, allSimilarity] = [0, 0];
  jointOf(joined).forEach((weights, row) =>
    weights.forEach((weight, other) => {
      if (other === row) return;
      const offsets = [0, 1].map((axis) => positions[2 * row + axis] - positions[2 * other + axis]);
      const similarity = 1 / (1 + offsets[0] ** 2 + offsets[1] ** 2);
      allWeight += weight;
      allSimilarity += similarity;
      offsets.forEach((offset, axis) => {
        pulls[2 * row + axis] -= weight * similarity * offset;
        pushes[2 * row + axis] += similarity ** 2 * offset;
      });
    }),
  );
  return { pulls, pushes, scale: allWeight / allSimilarity };
}

const errorOf = (found, exact) =>
  Math.hypot(...Array.from(exact, (value, i) => value - found[i])) / Math.hypot(...exact);

describe('affinities', () => {
  test("equal scikit-learn's", () => {
    const pairs = jointOf(affinities).flatMap((weights, row) => [...weights.subarray(row + 1)]);
    const shares = pairs.map((weight) => weight / (2 * reference.size));
    expect(errorOf(shares, reference.joint)).toBeLessThan(1e-4);
  });

  test.each([2 ** -40, 1, 2 ** 40])('have the perplexity, also for an outlier, in units of %d', (unit) => {
    const places = [0, 1, 3, 7, 12, 20, 33, 1e6].map((place) => [place * unit]);
    const { weights } = affinitiesOf(bruteForceGraph(vectorsFrom(places, 'real'), 5), 3, Infinity);
    for (const row of places.keys()) {
      const own = weights.subarray(5 * row, 5 * row + 5);
      expect(1 / own.reduce((product, weight) => product * weight ** weight, 1)).toBeCloseTo(3, 3);
    }
  });

  test('take a distance that rounding left below zero for zero', () => {
    const graph = { size: 1, k: 4, rows: allRows(4), distances: Float64Array.of(-2e-16, 0, 0, 3e-16) };
    expect(affinitiesOf(graph, 2, Infinity).weights).toEqual(Float32Array.of(1 / 3, 1 / 3, 1 / 3, 0));
  });

  test('are shared among duplicates, and never join molecules that have nothing in common', () => {
    const graph = bruteForceGraph(bitVectors(8, [[0], [0], [0], [0, 1], [5]]), 4);
    const { weights } = affinitiesOf(graph, 1.5, 1);
    expect([...weights.subarray(0, 4)]).toEqual([0.5, 0.5, 0, 0]);
    expect([...weights.subarray(16)]).toEqual([0, 0, 0, 0]);
  });
});

describe('forces', () => {
  test("of the plain twin make scikit-learn's exact gradient", () => {
    const { pulls, pushes, scale } = plainForces(affinities, reference.positions);
    const gradient = pulls.map((pull, i) => (-2 / reference.size) * (pull + scale * pushes[i]));
    expect(errorOf(gradient, reference.gradient)).toBeLessThan(1e-4);
  });

  test("are within 3% of the plain twin's, whether the tree's order is fresh or old", () => {
    const sizes = fc.oneof(fc.integer({ min: 2, max: 400 }), fc.constantFrom(4, 5, 16, 17, 64, 65, 256, 257));
    const property = fc.property(sizes, fc.constantFrom(0.01, 3, 30, 200), fc.nat(), (size, side, seed) => {
      const random = seededRandom(seed);
      const rows = allRows(2 * size).map((edge) => ((edge >> 1) + 1 + Math.floor(random() * (size - 1))) % size);
      const joined = { size, k: 2, rows, weights: Float32Array.from(rows, random) };
      const { positions, pulls, pushes, update } = tsneForces(joined);
      for (let round = 0; round < 2; round++) {
        // Every third molecule is a duplicate.
        for (let i = 0; i < 2 * size; i++) positions[i] = i % 6 < 4 ? side * random() : positions[i % 2];
        const exact = plainForces(joined, positions);
        expect(errorOf([update()], [exact.scale])).toBeLessThan(0.03);
        expect(errorOf(pushes, exact.pushes)).toBeLessThan(0.03);
        expect(errorOf(pulls, exact.pulls)).toBeLessThan(1e-5);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test('neither a molecule with no neighbours nor a heap of duplicates shrinks the rest of the map', () => {
  const size = 200;
  const stranger = [2048];
  const { offsets, bits } = series;
  const own = Array.from(allRows(size), (row) => [...bits.subarray(offsets[row], offsets[row + 1])]);
  const graph = bruteForceGraph(bitVectors(2050, [...own, stranger, ...own.map(() => [2049])]), 15);
  const start = Float64Array.from(allRows(graph.size), (row) => (row === size ? 1e9 : Math.min(row, size)));
  const { x, y } = layOutTsne(affinitiesOf(graph, 10, 1), { x: start, y: start }, { seed: 1 });
  const spanOf = (values) => Math.max(...values) - Math.min(...values);
  for (const values of [x, y]) expect(spanOf(values.subarray(0, size))).toBeGreaterThan(spanOf(values) / 3);
});
