import { describe, expect, test } from 'vitest';
import { bitVectors, bruteForceGraph, keptNeighbors, series, vectorsFrom } from '../../kernels/fixtures/plain.ts';
import reference from '../../kernels/fixtures/reference.json';
import tsneReference from '../../kernels/fixtures/tsne.json';
import { allRows } from '../../model/arrays.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { resolveParameters } from '../../model/parameters.ts';
import { extremesOf } from '../fixtures/extremes.ts';
import { projectionOf, projections } from './index.ts';

function run(id, vectors, options = {}, report = () => {}, onSearch = () => {}) {
  const method = projectionOf(id);
  const inputs = {
    vectors: async () => vectors,
    unrelated: async () => (vectors.kind === 'real' ? Infinity : 1),
    async neighbors(k) {
      onSearch(k);
      return bruteForceGraph(vectors, k);
    },
    start: () => run('pca', vectors),
  };
  return method.run(inputs, resolveParameters(method.parameters, options), report);
}

function expectMapOf(size, { x, y }) {
  expect([x.length, y.length]).toEqual([size, size]);
  expect([...x, ...y].every(Number.isFinite)).toBe(true);
}

const first = (count) => takeVectors(series, allRows(count));

describe.each(projections)('$id', ({ id, parameters, usesNeighbors = false }) => {
  test.each([0, 1, 2, 3, 16, 17])('places %i molecules', async (size) => {
    expectMapOf(size, await run(id, first(size)));
  });

  test('places copies of one molecule, and molecules with nothing in common', async () => {
    expectMapOf(40, await run(id, takeVectors(series, new Uint32Array(40))));
    expectMapOf(
      40,
      await run(
        id,
        bitVectors(
          64,
          Array.from(allRows(40), (row) => [row]),
        ),
      ),
    );
  });

  test.each([1, 1000.5])('parts two groups of counts or real numbers, in units of %d', async (unit) => {
    const rows = Array.from(allRows(40), (row) => [(row < 20 ? 1 : 100) + (row % 5), (row < 20 ? 100 : 1) + (row % 4)]);
    const { x, y } = await run(id, vectorsFrom(rows.map((row) => row.map((value) => value * unit))));
    const apart = (a, b) => Math.hypot(x[a] - x[b], y[a] - y[b]);
    const within = Array.from(allRows(20), (row) => apart(0, row));
    expect(Math.max(...within)).toBeLessThan(apart(0, 20));
  });

  test('repeats itself, and reports rising progress', async () => {
    const fractions = [];
    expect(await run(id, first(60), {}, ({ fraction }) => fractions.push(fraction))).toEqual(await run(id, first(60)));
    expect(fractions.length).toBeGreaterThan(1);
    expect([0, ...fractions, 1]).toEqual([0, ...fractions, 1].toSorted((a, b) => a - b));
  });

  test('says whether it uses neighbours, and by default shares one search with the others', async () => {
    const asked = [];
    await run(id, first(3), {}, undefined, (k) => asked.push(k));
    expect(asked).toEqual(usesNeighbors ? [15] : []);
  });

  test.each(Object.entries(parameters))('heeds %s, and copes with its extremes', async (name, parameter) => {
    const maps = [];
    for (const value of extremesOf(parameter)) maps.push(await run(id, first(60), { [name]: value }));
    for (const map of maps) expectMapOf(60, map);
    for (const map of maps.slice(1)) expect(map).not.toEqual(maps[0]);
  });
});

test('UMAP keeps at least as many true neighbours as umap-js and umap-learn', async () => {
  const graph = bruteForceGraph(series, 15);
  const kept = keptNeighbors(graph, await run('umap', series));
  expect(kept).toBeGreaterThanOrEqual(keptNeighbors(graph, await run('umap-js', series)));
  expect(kept).toBeGreaterThanOrEqual(reference.umapLearnKept);
});

test('t-SNE keeps at least as many true neighbours as scikit-learn', async () => {
  expect(keptNeighbors(bruteForceGraph(series, 15), await run('tsne', series))).toBeGreaterThanOrEqual(
    tsneReference.kept,
  );
});

test('t-SNE keeps the order of fewer molecules than its perplexity', async () => {
  const { x, y } = await run('tsne', vectorsFrom(Array.from(allRows(8), (row) => [row + 0.5, 0])));
  const fromFirst = Array.from(x, (_, row) => Math.hypot(x[row] - x[0], y[row] - y[0]));
  expect(fromFirst).toEqual(fromFirst.toSorted((a, b) => a - b));
});
