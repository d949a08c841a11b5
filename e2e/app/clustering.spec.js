import { expect, test } from '../support/test.js';
import { THREE_FAMILIES } from '../support/tables.js';

test('a script clusters and assigns, and is told of its mistakes', async ({ sharedApp: { page } }) => {
  const found = await page.evaluate(async (table) => {
    const space = await window.molscape.open(new File([table], 'nine.csv'), { show: false });
    const labelsBy = async (options) => (await space.cluster(options)).labels.join('');
    const { labels, centers } = await space.cluster({ method: 'kmedoids', k: 3, seed: 7 });
    const tversky = { metric: 'tversky', alpha: 1, beta: 0 };
    const scored = space.subset([0, 1, 2]);
    const standardized = { features: { kind: 'columns', names: ['pKi'], standardize: true } };
    const mistakes = [
      { method: 'kmeans' },
      { method: 'kmedoids', k: 10 },
      { method: 'kmedoids', k: 0 },
      { method: 'kmedoids', radius: 0.4 },
      { method: 'agglomerative', k: 2, radius: 0.4 },
      { method: 'agglomerative', linkage: 'ward' },
      { method: 'butina', score: 'pKi' },
    ].map((options) => () => space.cluster(options));
    mistakes.push(
      () => space.subset(Array(12_001).fill(0)).cluster({ method: 'agglomerative' }),
      () => space.assign(space, {}),
    );
    return {
      same: [labels.join(''), (await space.assign(space, { centers })).labels.join('')],
      labels: [
        await labelsBy({ method: 'agglomerative', linkage: 'single', radius: 0.7, seed: 1 }),
        await labelsBy({ method: 'scaffold', generic: true }),
      ],
      best: (await space.cluster({ method: 'sphere-exclusion', score: 'pKi' })).centers[0],
      outward: [
        [...(await space.assign(space, { centers: [0], ...tversky })).distances],
        [...(await space.pairwise(tversky))[0]],
      ],
      scaled: (await scored.assign(space.subset([4]), { centers: [0, 1], ...standardized })).distances[0],
      empty: (await space.subset([]).cluster({ method: 'kmedoids' })).centers.length,
      columns: space.columnNames,
      errors: await Promise.all(mistakes.map((call) => call().catch(({ message }) => message))),
    };
  }, THREE_FAMILIES);
  expect(found.same[1]).toBe(found.same[0]);
  expect(found.outward[0]).toEqual(found.outward[1].map((similarity) => 1 - similarity));
  expect(found).toMatchObject({ labels: ['010210210', '010210210'], best: 4, empty: 0, columns: ['id', 'pKi'] });
  // 9 is 1 from 8, and the deviation of 5, 8 and 6 is √14 / 3.
  expect(found.scaled).toBeCloseTo(3 / Math.sqrt(14), 12);
  expect(found.errors).toEqual(
    [
      'Unknown clustering method "kmeans"',
      '10 clusters cannot be made of 9 molecules',
      '"k" must be a whole number of 1 or more',
      'Unknown option "radius"',
      'but not both',
      '"linkage" must be one of',
      'Unknown option "score"',
      'at most 12,000 molecules, not 12,001',
      '"centers" must be an array of rows',
    ].map((text) => expect.stringContaining(text)),
  );
});
