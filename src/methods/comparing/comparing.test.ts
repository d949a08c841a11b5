import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainGeometry } from '../../kernels/fixtures/plain-geometry.ts';
import { bitVectors, randomFingerprints, series, task, vectorsFrom } from '../../kernels/fixtures/plain.ts';
import { eigenvalues } from '../../kernels/spectrum/eigenvalues.ts';
import { estimatedEntropy, exactEntropy } from '../../kernels/spectrum/entropy.ts';
import { allRows } from '../../model/arrays.ts';
import { resolveParameters } from '../../model/parameters.ts';
import { comparisonOf, metricsFor } from '../metrics/index.ts';
import reference from './fixtures/reference.json';
import { histogramsOf } from './histogram.ts';
import { estimatedInternalDistance, internalDistance } from './internal-distance.ts';
import { coveredAmong, rowsOfEach } from './overlap.ts';
import { similarityRows, stripsOf, vendiFault } from './vendi.ts';

const geometryFor = (vectors, metric = 'tanimoto', metricValues = {}) =>
  plainGeometry(vectors, comparisonOf({ metric, metricValues }, vectors.width));

async function triangleOf(geometry) {
  const strips = stripsOf(geometry, allRows(geometry.size), task);
  const rows = [];
  for await (const row of similarityRows(geometry.size, (index) => strips[index]())) rows.push(row);
  return { size: geometry.size, rows };
}

/** Of 40 seeds, how many have the truth within their error. */
async function hitsOf(truth, estimate) {
  const estimates = await Promise.all(Array.from({ length: 40 }, (_, seed) => estimate(seed)));
  const hits = estimates.filter(({ value, error }) => Math.abs(value - truth) <= error).length;
  return { hits, widest: Math.max(...estimates.map(({ error }) => error)) };
}

test.each(reference.diversity)("diversity by $metric equals NumPy's", async ({ metric, distance, entropy }) => {
  const geometry = geometryFor(series, metric);
  expect((await internalDistance(geometry, allRows(geometry.size), task)).value).toBeCloseTo(distance, 12);
  expect(await exactEntropy(await triangleOf(geometry), task.report)).toBeCloseTo(entropy, 10);
});

test("the estimates' 95% intervals hold NumPy's figures about as often as they claim", async () => {
  const [{ distance, entropy }] = reference.diversity;
  const geometry = geometryFor(series, 'jaccard');
  const [rows, triangle] = [allRows(geometry.size), await triangleOf(geometry)];
  const distances = await hitsOf(distance, (seed) => estimatedInternalDistance(geometry, rows, seed, task));
  const entropies = await hitsOf(entropy, (seed) => estimatedEntropy(triangle, 1, seed, task.report));
  // Fewer than 35 of 40 has a chance of 1.4%.
  expect(Math.min(distances.hits, entropies.hits)).toBeGreaterThanOrEqual(35);
  expect(distances.widest).toBeLessThan(0.04);
  expect(entropies.widest).toBeLessThan(0.12);
});

test('a metric has a Vendi score only if its similarities are positive semi-definite, with ones on the diagonal', async () => {
  const weights = [0.2, 0.5, 1].map((alpha) => ({ alpha, beta: alpha }));
  const metrics = metricsFor('bit').flatMap(({ id: metric, parameters }) =>
    (metric === 'tversky' ? weights : [resolveParameters(parameters, {})]).map((metricValues) => ({
      metric,
      metricValues,
    })),
  );
  const vectors = randomFingerprints(60, 8, (row, random) => (row < 2 ? 0 : random()), 1);
  for (const chosen of metrics) {
    const triangle = await triangleOf(geometryFor(vectors, chosen.metric, chosen.metricValues));
    const isKernel =
      triangle.rows.every((row) => Math.abs(row.at(-1) - 1) < 1e-12) &&
      Math.min(...(await eigenvalues(triangle, task.report))) > -1e-10;
    expect(vendiFault(chosen) === undefined, JSON.stringify(chosen)).toBe(isKernel);
  }
});

test('empty vectors count as one molecule in the Vendi score', async () => {
  const triangle = await triangleOf(geometryFor(bitVectors(8, [[], [1], [], [1]])));
  expect(await exactEntropy(triangle, task.report)).toBeCloseTo(Math.log(2), 12);
});

test.each(reference.overlap)("the overlap of $minNeighbors within $radius equals scikit-learn's", async (reach) => {
  const geometry = geometryFor(series);
  const [own, others] = rowsOfEach([{ size: 40 }, { size: geometry.size - 40 }]);
  expect([...(await coveredAmong(geometry, own, others, reach, task))]).toEqual(reach.rows);
});

test('a similarity of 0.7 is within 0.3, but a tiny distance without bounds is not within 0', async () => {
  const [own, others] = rowsOfEach([{ size: 1 }, { size: 1 }]);
  const covered = (geometry, radius) => coveredAmong(geometry, own, others, { radius, minNeighbors: 1 }, task);
  expect(await covered(geometryFor(bitVectors(16, [[...allRows(7)], [...allRows(10)]])), 0.3)).toHaveLength(1);
  expect(await covered(geometryFor(vectorsFrom([[1e-13], [2e-13]]), 'euclidean'), 0)).toHaveLength(0);
});

test('histograms give whole numbers a bin each, and shares of the values present', () => {
  const { bins, distributions } = histogramsOf([Float64Array.of(0, 2, 2, NaN, 2), Float64Array.of(1, 2)]);
  expect(bins).toEqual({ start: -0.5, width: 1, count: 3 });
  expect(distributions).toEqual([
    { shares: [0.25, 0, 0.75], present: 4, median: 2 },
    { shares: [0, 0.5, 0.5], present: 2, median: 1.5 },
  ]);
  expect(histogramsOf([Float64Array.of(1), Float64Array.of(NaN)])).toBeUndefined();
});

test('histograms lose no value, whatever the scale', () => {
  const values = fc.float64Array({ minLength: 1, noNaN: true, min: -1e70, max: 1e70 });
  const property = fc.property(values, values, (...sets) => {
    const { bins, distributions } = histogramsOf(sets);
    expect(bins.count).toBeLessThanOrEqual(42);
    for (const { shares } of distributions) expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
  });
  fc.assert(property, { seed: 1 });
});
