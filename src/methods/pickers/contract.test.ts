import { describe, expect, test } from 'vitest';
import { bitVectors, series } from '../../kernels/fixtures/plain.ts';
import { plainGeometry } from '../../kernels/fixtures/plain-geometry.ts';
import { allRows } from '../../model/arrays.ts';
import { takeFingerprints } from '../../model/features/fingerprints.ts';
import { resolveParameters } from '../../model/parameters.ts';
import { extremeSettings } from '../fixtures/extremes.ts';
import { comparisonOf } from '../metrics/index.ts';
import { coverageOf } from './coverage.ts';
import { pickerOf, pickers } from './index.ts';

const task = { signal: new AbortController().signal, report() {} };
const tanimoto = comparisonOf({ metric: 'tanimoto', metricValues: {} }, series.width);
const geometryOf = (rows) => plainGeometry({ kind: 'bit', ...takeFingerprints(series, rows) }, tanimoto);

/** Later rows score better, and the clusters go by the remainder of a division by three. */
async function run(id, rows, given, options = {}) {
  const picker = pickerOf(id);
  const inputs = {
    geometry: async () => geometryOf(rows),
    candidates: allRows(rows.length),
    held: new Uint32Array(0),
    ranking: { rows: allRows(rows.length).toReversed(), scored: rows.length },
    clusters: Int32Array.from(rows, (_, row) => row % 3),
    ...given,
  };
  return [...(await picker.run(inputs, resolveParameters(picker.parameters, options), task))];
}

describe.each(pickers)('$id', ({ id, parameters }) => {
  test.each([1, 2, 30])('picks all of %i molecules, also if they are copies of one', async (count) => {
    for (const rows of [allRows(count), new Uint32Array(count)]) {
      expect((await run(id, rows, { count })).toSorted((a, b) => a - b)).toEqual([...allRows(count)]);
    }
  });

  test('copes with the extremes of its parameters', async () => {
    for (const given of extremeSettings(parameters))
      expect(new Set(await run(id, allRows(20), { count: 5 }, given)).size).toBe(5);
  });

  test('keeps to the candidates, and repeats itself', async () => {
    const given = { count: 8, candidates: allRows(30).map((row) => 2 * row) };
    const picks = await run(id, allRows(60), given);
    expect(new Set(picks.filter((row) => row % 2 === 0)).size).toBe(8);
    expect(await run(id, allRows(60), given)).toEqual(picks);
    if ('seed' in parameters) expect(await run(id, allRows(60), given, { seed: 1 })).not.toEqual(picks);
  });
});

test('a molecule without a score or a cluster is never picked for it', async () => {
  const ranking = { rows: Uint32Array.of(5, 2, 4, 1, 0, 3), scored: 5 };
  expect(await run('greedy', allRows(6), { ranking, count: 3 })).toEqual([5, 2, 4]);
  await expect(run('greedy', allRows(6), { ranking, count: 6 })).rejects.toThrow('Only 5');
  const clusters = Int32Array.of(0, 1, 2, 0, -1, 2);
  expect(await run('best-of-cluster', allRows(6), { ranking, clusters })).toEqual([5, 1, 0]);
  expect(await run('best-of-cluster', allRows(6), { ranking, clusters, count: 4 })).toEqual([5, 1, 0, 2]);
});

test('coverage is the share of the molecules within the radius of the first picks', async () => {
  const geometry = geometryOf(allRows(200));
  const picks = allRows(45).map((i) => 4 * i);
  const { points, sample, closest } = await coverageOf(geometry, allRows(200), picks, 0.3, task);
  const firstNear = Array.from(allRows(200), (row) => {
    const distanceTo = geometry.distanceFrom(row);
    return picks.findIndex((pick) => distanceTo(pick) <= 0.3 + 1e-12);
  });
  expect(points.map(({ picked }) => picked)).toEqual(
    points.map(({ count }) => firstNear.filter((place) => place >= 0 && place < count).length / 200),
  );
  expect([points.at(-1).count, sample]).toEqual([45, undefined]);
  const distances = [...picks].flatMap((row) =>
    [...picks].filter((other) => other !== row).map(geometry.distanceFrom(row)),
  );
  expect(closest.picked).toBeCloseTo(Math.min(...distances), 6);
});

test('a molecule just on the radius is covered, as it is in an overlap', async () => {
  const pair = plainGeometry(bitVectors(series.width, [allRows(10), allRows(7)]), tanimoto);
  expect((await coverageOf(pair, allRows(2), allRows(1), 0.3, task)).points[0].picked).toBe(1);
});
