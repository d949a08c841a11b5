import { expect, test } from '../support/test.js';

const IN_HOUSE = 'smiles,id,pKi\nCCCCCCO,h1,5\nCCCCCCO,h2,6\nc1ccccc1CCN,h3,7\nFC(F)(F)C1CC1,h4,8';
const VENDOR = 'smiles,id,pKi\nCCCCCCCO,v1,5\nBrc1ncsc1Br,v2,6\nc1ccccc1CCCN,v3,7\nO=P(O)(O)O,v4,4\nN#CC#N,v5,9';

test('scripts sum up a space, find its overlap with another, and pick from it', async ({ sharedApp: { page } }) => {
  const answers = await page.evaluate(
    async (texts) => {
      const open = (text) => window.molscape.open(new File([text], 'set.csv'), { show: false });
      const [house, vendor] = await Promise.all(texts.map(open));
      const pick = (space, options) => space.pick(options).then((rows) => [...rows]);
      const three = await window.molscape.fromSmiles(['c1ccccc1O', 'CCCCCC', 'c1ccccc1N'], { show: false });
      const [none, copies] = [
        house.subset([]),
        await window.molscape.fromSmiles(Array(10).fill('CCO'), { show: false }),
      ];
      const calls = {
        overlap: vendor.overlap(house).then((rows) => [...rows]),
        carved: vendor.carve(house).then((rest) => rest.ids()),
        uncarved: vendor.carve(none).then(({ size }) => size),
        summary: copies.summary(),
        ownSummary: house.summary(),
        raw: copies.diversity({ method: 'vendi', normalize: false }),
        sampled: copies.diversity({ method: 'vendi', sample: 4 }),
        unbounded: house.diversity({ method: 'vendi', metric: 'euclidean' }),
        empty: none.diversity({ method: 'vendi' }),
        misspelt: vendor.overlap(house, { minNeighbours: 2 }),
        greedy: pick(vendor, { method: 'greedy', n: 3, first: [3] }),
        awayFromItself: pick(three, { method: 'maxmin', n: 2, owned: three.subset([1, 2]) }),
        tooMany: pick(vendor, { method: 'random', n: 5000 }),
        unscored: pick(vendor, { method: 'greedy', n: 1, score: 'nothing' }),
      };
      const settle = async ([name, call]) => [name, await call.catch(({ message }) => message)];
      return Object.fromEntries(await Promise.all(Object.entries(calls).map(settle)));
    },
    [IN_HOUSE, VENDOR],
  );
  expect(answers).toEqual({
    overlap: [0, 2],
    carved: ['v2', 'v4', 'v5'],
    uncarved: 5,
    summary: {
      size: 10,
      unique: 1,
      uniqueness: 0.1,
      scaffolds: 0,
      withoutScaffold: 10,
      internalDistance: { value: 0 },
      vendi: { value: expect.closeTo(1, 12) },
      vendiNormalized: { value: expect.closeTo(0.1, 12) },
    },
    ownSummary: expect.objectContaining({ unique: 3, uniqueness: 0.75, scaffolds: 2, withoutScaffold: 2 }),
    raw: expect.closeTo(1, 12),
    sampled: expect.closeTo(0.25, 12),
    unbounded: expect.stringContaining('Euclidean has no Vendi score'),
    empty: expect.stringContaining('is empty'),
    misspelt: expect.stringContaining('minNeighbours'),
    greedy: [3, 4, 2],
    awayFromItself: [0, 1],
    tooMany: expect.stringContaining('5,000 cannot be picked from 5'),
    unscored: expect.stringContaining('Unknown column "nothing"'),
  });
});
