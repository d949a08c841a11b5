import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linkageTree } from '../../kernels/clustering/linkage.ts';
import { randomFingerprints, task, vectorsFrom } from '../../kernels/fixtures/plain.ts';
import { cluster, geometryFor, renumbered } from './fixtures/cluster.ts';
import reference from './fixtures/clustering.json';

const points = geometryFor(vectorsFrom(reference.points));

describe.each(reference.trees)('$linkage linkage', ({ linkage, merges, seven, height, atHeight, silhouettes }) => {
  test("builds SciPy's tree", async () => {
    const { left, right, heights } = await linkageTree(points, linkage, task);
    expect(Array.from(heights, (each, i) => [left[i], right[i], each])).toEqual(
      merges.map(([a, b, each]) => [a, b, expect.closeTo(each, 12)]),
    );
  });

  test('cuts as SciPy does, and takes a merge that is exactly at the height', async () => {
    const labelsBy = async (cut) => [...(await cluster('agglomerative', points, { linkage, ...cut })).labels];
    const exact = (await linkageTree(points, linkage, task)).heights.findLast((each) => each <= height);
    expect(await labelsBy({ k: 7 })).toEqual(renumbered(seven));
    expect(await labelsBy({ radius: exact })).toEqual(renumbered(atHeight));
  });

  test("chooses the cut with the best of scikit-learn's silhouettes", async () => {
    const { scan, centers } = await cluster('agglomerative', points, { linkage });
    expect(scan.sample).toBeUndefined();
    for (const { k, silhouette } of scan.points) expect(silhouette).toBeCloseTo(silhouettes[k], 10);
    expect(silhouettes[centers.length]).toBe(Math.max(...Object.values(silhouettes)));
  });

  test('among ties, and under an asymmetric metric, always merges two clusters that are nearest', async () => {
    const mean = (...values) => values.reduce((sum, value) => sum + value) / values.length;
    const rule = { complete: Math.max, average: mean, single: Math.min }[linkage];
    const metrics = fc.constantFrom('tanimoto', 'tversky');
    const property = fc.asyncProperty(
      fc.integer({ min: 2, max: 14 }),
      fc.nat(),
      metrics,
      async (size, seed, metric) => {
        const geometry = geometryFor(
          randomFingerprints(size, 5, () => 0.5, seed),
          metric,
        );
        const apart = (a, b) => mean(geometry.distanceFrom(a)(b), geometry.distanceFrom(b)(a));
        const between = (some, others) => rule(...some.flatMap((a) => others.map((b) => apart(a, b))));
        const open = new Map(Array.from({ length: size }, (_, row) => [row, [row]]));
        const { left, right, heights } = await linkageTree(geometry, linkage, task);
        heights.forEach((each, i) => {
          const all = [...open.values()];
          const [a, b] = [open.get(left[i]), open.get(right[i])];
          expect(each).toBeCloseTo(between(a, b), 12);
          expect(each).toBeCloseTo(Math.min(...all.flatMap((x, j) => all.slice(j + 1).map((y) => between(x, y)))), 12);
          open.set(size + i, [...a, ...b]).delete(left[i]);
          open.delete(right[i]);
        });
        expect(open.size).toBe(1);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
