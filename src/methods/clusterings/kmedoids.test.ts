import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomFingerprints, series, task, vectorsFrom } from '../../kernels/fixtures/plain.ts';
import { allRows } from '../../model/arrays.ts';
import { seededRandom } from '../../model/random.ts';
import { distancesToCenters } from './centers.ts';
import { cluster, geometryFor, renumbered } from './fixtures/cluster.ts';
import reference from './fixtures/clustering.json';
import { medoidClusters } from './medoid-search.ts';
import { bestOf, scanUpTo } from './scan.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);

function lossOf(geometry, centers) {
  const lines = Array.from(centers, (center) => geometry.distanceFrom(center));
  return sum(Array.from(allRows(geometry.size), (row) => Math.min(...lines.map((distanceTo) => distanceTo(row)))));
}

test.each(reference.pam)("with k = $k, the loss is within 1% of plain PAM's", async ({ k, loss }) => {
  const geometry = geometryFor(series);
  const distances = await distancesToCenters(geometry, await cluster('kmedoids', geometry, { k }), task);
  expect(sum(distances) / loss).toBeLessThan(1.01);
});

test('no single swap lowers the loss, and every molecule is with its nearest medoid', async () => {
  const metrics = fc.constantFrom('tanimoto', 'tversky', 'russel', 'euclidean');
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 6 }), fc.nat(), metrics, async (k, seed, metric) => {
    const geometry = geometryFor(
      randomFingerprints(16, 10, () => 0.4, seed),
      metric,
    );
    const clusters = await cluster('kmedoids', geometry, { k, seed });
    const { centers } = clusters;
    const swaps = [...centers.keys()].flatMap((i) => [...allRows(16)].map((row) => centers.with(i, row)));
    const loss = sum(await distancesToCenters(geometry, clusters, task));
    expect(loss).toBeCloseTo(Math.min(...swaps.map((swapped) => lossOf(geometry, swapped))), 9);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('from a sample, the medoids move on to those of the full set', async () => {
  const random = seededRandom(1);
  const geometry = geometryFor(vectorsFrom(Array.from(allRows(300), (row) => [random() + 9 * (row % 3), random()])));
  expect(await medoidClusters(geometry, 3, 1, task, 30)).toEqual(await medoidClusters(geometry, 3, 1, task));
});

test("without k, it finds the groups, with scikit-learn's silhouette", async () => {
  const geometry = geometryFor(vectorsFrom(reference.points));
  const { labels, centers, scan } = await cluster('kmedoids', geometry);
  const k = centers.length;
  const { silhouettes } = reference.trees.find(({ linkage }) => linkage === 'average');
  const byTree = await cluster('agglomerative', geometry, { linkage: 'average' });
  expect(renumbered(labels)).toEqual([...byTree.labels]);
  expect(scan.points.find((point) => point.k === k).silhouette).toBeCloseTo(silhouettes[k], 10);
  expect(await cluster('kmedoids', geometry, { k })).toEqual({ labels, centers });
});

test.each([2, 11, 37, 199, 200])('a scan finds a peak at %i in few steps', async (peak) => {
  const points = await scanUpTo(200, async (k) => 1 / (1 + Math.abs(k - peak)), task);
  expect(bestOf({ points })).toBe(peak);
  expect(points.length).toBeLessThan(35);
});
