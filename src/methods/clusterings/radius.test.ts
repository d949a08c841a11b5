import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bitVectors, randomVectors, series, task } from '../../kernels/fixtures/plain.ts';
import { ownCrew } from '../../kernels/geometry/crew.ts';
import { kernelGeometry } from '../../kernels/geometry/index.ts';
import { allRows } from '../../model/arrays.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { comparisonOf } from '../metrics/index.ts';
import { maxmin } from '../pickers/maxmin.ts';
import { butina } from './butina.ts';
import reference from './fixtures/radius.json';
import { examplesAt, surveyOf } from './radius-survey.ts';
import { sphereExclusion } from './sphere-exclusion.ts';

function geometryOf(vectors, metric = 'tanimoto') {
  const comparison = comparisonOf({ metric, metricValues: { alpha: 0.9, beta: 0.2 } }, vectors.width);
  return kernelGeometry(vectors, comparison, () => ownCrew(comparison));
}

async function cluster(method, geometry, radius, order) {
  const inputs = { size: geometry.size, geometry: async () => geometry, ranking: order && { rows: order } };
  const { labels, centers } = await method.run(inputs, { radius }, task);
  return { centers: [...centers], labels: [...labels] };
}

async function pickAll(geometry, first) {
  const candidates = allRows(geometry.size).filter((row) => !first.includes(row));
  const inputs = { geometry: async () => geometry, candidates, held: new Uint32Array(first), count: candidates.length };
  return [...first, ...(await maxmin.run(inputs, { seed: 1 }, task))];
}

const tenths = Array.from({ length: 300 }, (_, i) =>
  [...allRows(10)].filter((bit) => (((i + 1) * 389) % 1024) & (1 << bit)),
);

describe.each([
  ['a real series', geometryOf(series), reference.series],
  ['ten bits, which put many pairs exactly at the radius', geometryOf(bitVectors(10, tenths)), reference.tenths],
])('on %s', (_name, geometry, expected) => {
  test.each(expected.radii)('the clusters at $radius are RDKit’s', async ({ radius, ...rdkit }) => {
    expect(await cluster(butina, geometry, radius)).toEqual(rdkit.butina);
    expect((await cluster(sphereExclusion, geometry, radius)).centers).toEqual(rdkit.leaders);
  });

  test('MaxMin picks as RDKit does, to the last molecule', async () => {
    expect(await pickAll(geometry, [7, 3])).toEqual(expected.maxmin);
  });
});

function plainLeaders(matrix, order, radius) {
  const [centers, labels] = [[], Array(order.length)];
  for (const row of order) {
    const first = centers.findIndex((center) => matrix[center][row] <= radius);
    labels[row] = first >= 0 ? first : centers.push(row) - 1;
  }
  return { centers, labels };
}

function plainButina(matrix, radius) {
  const counts = matrix.map((line, row) => line.filter((apart, other) => other !== row && apart <= radius).length);
  const order = [...matrix.keys()].sort((a, b) => counts[b] - counts[a] || b - a);
  return plainLeaders(matrix, order, radius);
}

function plainSpheres(matrix, order, radius) {
  const { centers } = plainLeaders(matrix, order, radius);
  const nearest = (row) => centers.toSorted((a, b) => matrix[a][row] - matrix[b][row] || a - b)[0];
  return { centers, labels: matrix.map((_, row) => centers.indexOf(centers.includes(row) ? row : nearest(row))) };
}

function plainMaxMin(matrix) {
  const picks = [0];
  let gaps = matrix.map((line, row) => (row === 0 ? -1 : line[0]));
  while (picks.length < matrix.length) {
    const next = gaps.indexOf(Math.max(...gaps));
    picks.push(next);
    gaps = gaps.map((gap, row) => (row === next ? -1 : Math.min(gap, matrix[row][next])));
  }
  return picks;
}

test.each([
  ['tanimoto', 'bit'],
  ['tversky', 'count'],
  ['russel', 'bit'],
  ['euclidean', 'real'],
])('by %s on %s vectors, all follow their definitions, also from a survey', async (metric, kind) => {
  const cases = fc.record({
    count: fc.constantFrom(1, 2, 40, 290),
    densities: fc.constantFrom([0], [1], [0, 0.3, 0.6], [0.5]),
    rank: fc.constantFrom(0, 0.01, 0.1, 0.5),
    seed: fc.nat(),
  });
  const property = fc.asyncProperty(cases, async ({ count, densities, rank, seed }) => {
    const valueOf = (random) => (kind === 'bit' ? 1 : Math.ceil(3 * random()));
    const geometry = geometryOf(randomVectors(count, 12, densities, valueOf, seed, kind), metric);
    const matrix = Array.from(allRows(count), (row) => Array.from(allRows(count), geometry.distanceFrom(row)));
    const radius = new Float64Array(matrix.flat()).sort()[Math.floor(rank * count ** 2)];
    const order = shuffle(allRows(count), seededRandom(seed));
    const expected = [plainButina(matrix, radius), plainSpheres(matrix, order, radius)];
    for (const each of [geometry, (await surveyOf(geometry, task)).geometry]) {
      expect([await cluster(butina, each, radius), await cluster(sphereExclusion, each, radius, order)]).toEqual(
        expected,
      );
    }
    expect(await pickAll(geometry, [0])).toEqual(plainMaxMin(matrix));
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});

test('no molecules make no clusters, and no examples', async () => {
  const { geometry, examples } = await surveyOf(geometryOf(bitVectors(8, [])), task);
  expect(examples).toEqual([]);
  for (const method of [butina, sphereExclusion]) {
    expect(await cluster(method, geometry, 0.4)).toEqual({ centers: [], labels: [] });
  }
});

test('the examples are distinct molecules at about the radius, and the range suits the metric', async () => {
  const geometry = geometryOf(series, 'manhattan');
  const { examples, widest } = await surveyOf(geometry, task);
  const pairs = examplesAt(examples, 20.2, 3);
  expect(new Set(pairs.flatMap(({ rows }) => rows)).size).toBe(6);
  expect(pairs.map(({ rows }) => geometry.distanceFrom(rows[0])(rows[1]))).toEqual([20, 20, 20]);
  expect(widest).toBe(100);
});
