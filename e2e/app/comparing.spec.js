import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '../support/test.js';

const IN_HOUSE = 'smiles,id,pKi\nCCCCCCO,h1,5\nCCCCCCO,h2,6\nc1ccccc1CCN,h3,7\nFC(F)(F)C1CC1,h4,8';
const VENDOR = 'smiles,id,pKi\nCCCCCCCO,v1,5\nBrc1ncsc1Br,v2,6\nc1ccccc1CCCN,v3,7\nO=P(O)(O)O,v4,4\nN#CC#N,v5,9';

test('a vendor set is summed up, compared with an in-house set, and carved by it', async ({ app, page }) => {
  const panel = page.getByRole('region', { name: 'Compare' });
  const overlap = panel.getByRole('form', { name: 'Overlap' });
  await app.open('house.csv', IN_HOUSE);
  await page.getByRole('tab', { name: 'Compare' }).click();
  await expect(panel).toContainText('Open a second file');
  await app.button('Summarise').click();
  await expect(panel.getByRole('row', { name: 'Uniqueness' })).toContainText('75% 3 distinct');
  await expect(panel.getByRole('row', { name: 'Scaffolds' })).toContainText('2 2 without one');

  await app.open('vendor.csv', VENDOR);
  await app.button(/^Find the overlap/).click();
  await expect(overlap).toContainText('vendor.csv: 2 of its 5 molecules (40%) are covered by house.csv.');
  await expect(overlap).toContainText('house.csv: 3 of its 4 molecules (75%) are covered by vendor.csv.');
  await expect(app.list.getByRole('option')).toHaveCount(2);
  expect(await app.column('Covered by house.csv')).toEqual(['yes', 'no', 'yes', 'no', 'no']);
  expect(await app.column('Nearest in house.csv')).toMatchObject({ 0: 'h1', 2: 'h3' });

  await overlap.getByLabel('Neighbours, at least').fill('2');
  await expect(overlap).not.toContainText('covered by');
  await app.button(/^Find the overlap/).click();
  await expect(overlap).toContainText('vendor.csv: 1 of its 5 molecules (20%) is covered by house.csv.');
  await app.button('Undo').click();
  await expect(overlap).not.toContainText('covered by');
  await overlap.getByLabel('Neighbours, at least').fill('1');
  await expect(overlap.getByRole('img', { name: 'Similarity to the nearest' })).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).include('[aria-label=Compare]').analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);

  await app.button('Summaries').click();
  await expect(page.getByRole('row', { name: 'Vendi of 4 at random' })).toContainText(/± .* estimate\d/);
  await page.keyboard.press('Escape');
  await app.button(/^Properties/).click();
  await expect(page.getByRole('figure')).toHaveCount(9);
  await expect(page.getByRole('figure').last()).toContainText('pKiMedian 6 against 6.5');
  await page.keyboard.press('Escape');

  await app.button('Carve vendor').click();
  await expect(app.spaces).toContainText('vendor.csv not near house.csv');
  expect(await app.column('id')).toEqual(['v2', 'v4', 'v5']);

  const answers = await page.evaluate(async () => {
    const [house, vendor] = window.molscape.spaces();
    const [none, copies] = [house.subset([]), await window.molscape.fromSmiles(Array(10).fill('CCO'), { show: false })];
    const calls = {
      overlap: vendor.overlap(house).then((rows) => [...rows]),
      restored: window.molscape
        .save()
        .then(async (file) => (await window.molscape.restore(file))[2].column('Covered by house.csv')),
      uncarved: vendor.carve(none).then(({ size }) => size),
      summary: copies.summary(),
      raw: copies.diversity({ method: 'vendi', normalize: false }),
      sampled: copies.diversity({ method: 'vendi', sample: 4 }),
      unbounded: house.diversity({ method: 'vendi', metric: 'euclidean' }),
      empty: none.diversity({ method: 'vendi' }),
      misspelt: vendor.overlap(house, { minNeighbours: 2 }),
    };
    const settle = async ([name, call]) => [name, await call.catch(({ message }) => message)];
    return Object.fromEntries(await Promise.all(Object.entries(calls).map(settle)));
  });
  expect(answers).toEqual({
    overlap: [0, 2],
    restored: ['no', 'no', 'no'],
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
    raw: expect.closeTo(1, 12),
    sampled: expect.closeTo(0.25, 12),
    unbounded: expect.stringContaining('Euclidean has no Vendi score'),
    empty: expect.stringContaining('is empty'),
    misspelt: expect.stringContaining('minNeighbours'),
  });
});
