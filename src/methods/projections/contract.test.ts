import { describe, expect, test } from 'vitest';
import { bruteForceGraph, keptNeighbors, series } from '../../kernels/fixtures/plain.ts';
import reference from '../../kernels/fixtures/reference.json';
import { allRows } from '../../model/arrays.ts';
import { packFingerprints, takeFingerprints } from '../../model/fingerprints.ts';
import { resolveParameters } from '../../model/parameters.ts';
import { projectionOf, projections } from './index.ts';

function run(id, fingerprints, options = {}, report = () => {}) {
  const method = projectionOf(id);
  const inputs = {
    fingerprints: async () => fingerprints,
    neighbors: async (k) => bruteForceGraph(fingerprints, k),
    projection: (other) => run(other, fingerprints),
  };
  return method.run(inputs, resolveParameters(method.parameters, options), report);
}

function expectMapOf(size, { x, y }) {
  expect([x.length, y.length]).toEqual([size, size]);
  expect([...x, ...y].every(Number.isFinite)).toBe(true);
}

const first = (count) => takeFingerprints(series, allRows(count));

describe.each(projections)('$id', ({ id, parameters }) => {
  test.each([0, 1, 2, 3, 16, 17])('places %i molecules', async (size) => {
    expectMapOf(size, await run(id, first(size)));
  });

  test('places copies of one molecule, and molecules with nothing in common', async () => {
    expectMapOf(40, await run(id, takeFingerprints(series, new Uint32Array(40))));
    expectMapOf(
      40,
      await run(
        id,
        packFingerprints(
          64,
          Array.from(allRows(40), (row) => [row]),
        ),
      ),
    );
  });

  test('repeats itself, and reports rising progress', async () => {
    const fractions = [];
    expect(await run(id, first(60), {}, ({ fraction }) => fractions.push(fraction))).toEqual(await run(id, first(60)));
    expect(fractions.length).toBeGreaterThan(1);
    expect([0, ...fractions, 1]).toEqual([0, ...fractions, 1].toSorted((a, b) => a - b));
  });

  test.each(Object.entries(parameters))('heeds %s, and copes with its extremes', async (name, { min, max }) => {
    const [low, high] = [await run(id, first(60), { [name]: min }), await run(id, first(60), { [name]: max })];
    expectMapOf(60, low);
    expectMapOf(60, high);
    expect(low).not.toEqual(high);
  });
});

test('UMAP keeps at least as many true neighbours as umap-js and umap-learn', async () => {
  const graph = bruteForceGraph(series, 15);
  const kept = keptNeighbors(graph, await run('umap', series));
  expect(kept).toBeGreaterThanOrEqual(keptNeighbors(graph, await run('umap-js', series)));
  expect(kept).toBeGreaterThanOrEqual(reference.umapLearnKept);
});
