import { describe, expect, test } from 'vitest';
import { bitVectors, series, task, vectorsFrom } from '../../kernels/fixtures/plain.ts';
import { ownCrew } from '../../kernels/geometry/crew.ts';
import { kernelGeometry } from '../../kernels/geometry/index.ts';
import { allRows } from '../../model/arrays.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { extremeSettings } from '../fixtures/extremes.ts';
import { comparisonOf } from '../metrics/index.ts';
import { cluster, geometryFor } from './fixtures/cluster.ts';
import { clusterings } from './index.ts';

const first = (count, metric) => geometryFor(takeVectors(series, allRows(count)), metric);
const copies = (metric) => geometryFor(takeVectors(series, new Uint32Array(12)), metric);

function expectClustersOf(size, { labels, centers }) {
  expect(labels).toHaveLength(size);
  expect(labels.every((label) => label < centers.length)).toBe(true);
  expect(Array.from(centers, (row) => labels[row])).toEqual([...centers.keys()]);
}

describe.each(clusterings)('$id', ({ id, parameters, cutsBy }) => {
  test.each([0, 1, 2, 3, 40])('clusters %i molecules', async (size) => {
    expectClustersOf(size, await cluster(id, first(size)));
  });

  test('keeps copies together', async () => {
    expect(await cluster(id, copies())).toMatchObject({ labels: new Uint32Array(12), centers: { length: 1 } });
  });

  test('copes where a molecule is not at 0 from itself, or not as far from another as that from it', async () => {
    expectClustersOf(4, await cluster(id, geometryFor(bitVectors(8, [[], [], [1], []]))));
    expectClustersOf(12, await cluster(id, copies('russel')));
    for (const metric of ['russel', 'tversky', 'mcconnaughey'])
      expectClustersOf(30, await cluster(id, first(30, metric)));
  });

  test('parts two groups of counts or real numbers', async () => {
    const rows = Array.from(allRows(20), (row) => (row < 10 ? [100, 1 + (row % 3)] : [1 + (row % 3), 100]));
    for (const unit of [1, 0.0505]) {
      const { labels } = await cluster(id, geometryFor(vectorsFrom(rows.map((row) => row.map((x) => x * unit)))));
      expect(labels.subarray(10).filter((label) => labels.subarray(0, 10).includes(label))).toHaveLength(0);
    }
  });

  test('repeats itself', async () => {
    expect(await cluster(id, first(40))).toEqual(await cluster(id, first(40)));
  });

  test('can be cancelled', async () => {
    const comparison = comparisonOf({ metric: 'tanimoto', metricValues: {} }, series.width);
    const geometry = { ...kernelGeometry(series, comparison, () => ownCrew(comparison)), vectors: series };
    await expect(cluster(id, geometry, {}, { ...task, signal: AbortSignal.abort() })).rejects.toThrow('abort');
  });

  test('copes with the extremes of its parameters', async () => {
    for (const given of extremeSettings(parameters)) expectClustersOf(20, await cluster(id, first(20), given));
  });

  if (cutsBy?.includes('k')) {
    test.each([1, 2, 11, 12])('makes exactly %i clusters of 12 molecules, even of copies', async (k) => {
      for (const geometry of [first(12), copies(), first(12, 'russel')]) {
        const clusters = await cluster(id, geometry, { k });
        expectClustersOf(12, clusters);
        expect(clusters.centers).toHaveLength(k);
      }
    });
  }
});
