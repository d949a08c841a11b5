import { expect, test } from 'vitest';
import { plainGraph, searchFor, shardedGraph, task, vectorsFrom } from '../../kernels/fixtures/plain.ts';
import { plainGeometry } from '../../kernels/fixtures/plain-geometry.ts';
import { ownCrew } from '../../kernels/geometry/crew.ts';
import { kernelGeometry } from '../../kernels/geometry/index.ts';
import { principalAxes } from '../../kernels/projecting/pca.ts';
import { pcaScores } from '../../kernels/projecting/pca-scores.ts';
import { numberBricks, placeBricks } from '../../kernels/shape/bricks.ts';
import { boxOf, unionBox } from '../../kernels/shape/frame.ts';
import { encode, gridOver } from '../../kernels/shape/grid.ts';
import { volumesAgainst } from '../../kernels/shape/pair.ts';
import { allRows } from '../../model/arrays.ts';
import { denseRow } from '../../model/features/vectors.ts';
import { heavyAtoms, packPoses } from '../../model/poses/poses.ts';
import { shapeSettings } from '../features/shape.ts';
import { takeMeasure } from '../measure.ts';
import { comparisonOf } from '../metrics/index.ts';
import reference from './fixtures/reference.json';
import { scattered, series, shifted } from './fixtures/series.ts';

const DEFAULTS = shapeSettings({});
const COARSE = shapeSettings({ spacing: 1.5 });
const comparisonFor = (options) => comparisonOf(takeMeasure({ features: { kind: 'shape' }, ...options })[0], 0);
const furthest = (values, expected) => Math.max(...Array.from(values, (value, i) => Math.abs(value - expected[i])));

function onSharedGrid(poses, encoding) {
  const batches = [poses.slice(0, 2), poses.slice(2)].map((batch) => placeBricks(packPoses(batch), encoding));
  return numberBricks(batches, task.signal);
}

test('every ordered pair has RDKit’s values, whatever the settings', () => {
  for (const { settings, measure, values } of reference.pairs) {
    const { value } = comparisonFor(measure);
    const volumes = series.flatMap((first) => series.map(volumesAgainst(first, shapeSettings(settings))));
    const ours = volumes.map((each) => value(...each));
    expect(furthest(ours, values), JSON.stringify([settings, measure])).toBeLessThan(1e-6);
  }
});

test('poses that are too far apart for one grid share nothing', () => {
  const [first, second, common] = volumesAgainst(series[0], DEFAULTS)(shifted(series[0], [900, 900, 900]));
  expect([second / first, common]).toEqual([expect.closeTo(1, 2), 0]);
});

test('the boxes and every point of the grid are RDKit’s', () => {
  const { offset, dimensions, counts, values, union } = reference.grid;
  const [first, last] = [series[0], series[4]].map(heavyAtoms);
  const box = boxOf(first, 2);
  const grid = gridOver(box, 0.5);
  expect([grid.counts, encode(first, grid, DEFAULTS).join('')]).toEqual([counts, values]);
  const { low, high } = unionBox(box, boxOf(last, 2));
  const ours = [box.low, box.high.map((end, axis) => end - box.low[axis]), low, high];
  expect(furthest(ours.flat(), [offset, dimensions, union.low, union.high].flat())).toBeLessThan(1e-12);
});

test.each([{}, { bitsPerPoint: 8, maxLayers: 4, hydrogens: true }])(
  'bricks hold what one whole grid through the origin does, with %j',
  async (settings) => {
    const encoding = shapeSettings(settings);
    const poses = series.map((pose) => shifted(pose, [-12, 5, -3]));
    const grid = gridOver({ low: [-12, -12, -12], high: [12, 12, 12] }, 0.5);
    const [first, ...rest] = poses.map((pose) => encode(encoding.hydrogens ? pose : heavyAtoms(pose), grid, encoding));
    const expected = rest.map((other) => {
      let [least, most] = [0, 0];
      for (let i = 0; i < first.length; i++) {
        least += Math.min(first[i], other[i]);
        most += Math.max(first[i], other[i]);
      }
      return 1 - least / most;
    });
    const comparison = comparisonFor({});
    const geometry = kernelGeometry(await onSharedGrid(poses, encoding), comparison, () => ownCrew(comparison));
    expect([...(await geometry.matrix(allRows(1), allRows(5).subarray(1), task))]).toEqual(expected);
  },
);

test.each([
  { metric: 'tanimoto' },
  { metric: 'tversky', alpha: 0.9, beta: 0.1 },
  { metric: 'protrude', allowReordering: true },
  { metric: 'protrude', allowReordering: false },
])('the kernel answers as its plain twin does for %j', async ({ metric, ...values }) => {
  const shapes = await onSharedGrid([...scattered(40, 4), ...scattered(3, 4)], COARSE);
  const search = searchFor(shapes, 4, metric, values);
  expect(await shardedGraph(search, 35)).toEqual(plainGraph(search));

  const { comparison } = search;
  const [queries, targets] = [allRows(43).reverse(), allRows(43).subarray(20)];
  const answersOf = async (geometry) => [
    String(await geometry.matrix(queries, targets, task)),
    await geometry.nearest(queries, targets, 2, task),
    await geometry.neighborCounts(0.7, task),
    await geometry.pairsWithin(0.7, task),
  ];
  const fast = kernelGeometry(shapes, comparison, () => ownCrew(comparison), 35);
  expect(await answersOf(fast)).toEqual(await answersOf(plainGeometry(shapes, comparison)));
  expect([...(await fast.originals(task)).subarray(39)]).toEqual([39, 0, 1, 2]);
  expect(fast.isSymmetric).toBe(metric === 'tanimoto' || values.allowReordering === true);
});

test('PCA of shapes is that of their occupancies, and of copies it is one point', async () => {
  const shapes = await onSharedGrid(scattered(12, 1), COARSE);
  const counts = vectorsFrom(Array.from(allRows(12), (row) => denseRow(shapes, row)));
  const [ours, plain] = [shapes, counts].map((each) => pcaScores(each, principalAxes(each)));
  expect(furthest([...ours.x, ...ours.y], [...plain.x, ...plain.y])).toBeLessThan(1e-6);
  const copies = await onSharedGrid(Array(3).fill(series[0]), COARSE);
  expect(pcaScores(copies, principalAxes(copies)).x).toEqual(new Float64Array(3));
});

test('only the metrics that suit shapes are taken, and protrusion for nothing else', () => {
  expect(() => comparisonFor({ metric: 'dice' })).toThrow('Choose from "tanimoto", "tversky", "protrude"');
  expect(() => takeMeasure({ metric: 'protrude' })).toThrow('does not suit');
});
