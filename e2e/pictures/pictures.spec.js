// Takes the pictures of the manual, from the bundled examples: `npm run pictures`.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '../support/test.js';

const FOLDER = new URL('../../docs/pictures/', import.meta.url);
const MOST_BYTES = 120_000;
const example = (file) => readFileSync(new URL(`../../public/examples/${file}`, import.meta.url), 'utf8');
const [SERIES, NCI] = ['CHEMBL2321810.csv', 'NCI-5K.csv'].map(example);

const tab = (app, name) => app.page.getByRole('tab', { name }).click();

/** Saves the screen once it is still, as the best WebP that is small enough. */
async function take(app, name) {
  const { page } = app;
  await page.mouse.move(0, 0);
  await app.autosaved();
  await app.idle();
  const session = await page.context().newCDPSession(page);
  const capture = async (quality) =>
    Buffer.from((await session.send('Page.captureScreenshot', { format: 'webp', quality })).data, 'base64');
  // Labels and structures follow the map, and are no job.
  await expect(async () => {
    const before = await capture(10);
    await page.waitForTimeout(3000);
    expect(before.equals(await capture(10))).toBe(true);
  }).toPass();
  let picture;
  for (let quality = 90; !picture || picture.length > MOST_BYTES; quality -= 5) picture = await capture(quality);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(new URL(`${name}.webp`, FOLDER), picture);
}

test('a lead series', async ({ app, page }) => {
  await app.open('ChEMBL.csv', SERIES);
  await app.list.getByAltText('Structure').first().click();
  await app.labelled();
  await take(app, 'overview');

  await tab(app, 'SAR');
  await app.button('Find series').click();
  await take(app, 'series');

  const analysis = page.getByRole('radiogroup', { name: 'Analysis' });
  await app.button('Undo').click();
  await analysis.getByText('Cliffs').click();
  await app.button('Find cliffs').click();
  await take(app, 'cliffs');

  await analysis.getByText('R-groups').click();
  await app.button('Decompose').click();
  await app.button('Open the grid').click();
  await take(app, 'r-groups');
});

test('splits', async ({ app, page }) => {
  await app.open('ChEMBL.csv', SERIES);
  await tab(app, 'Split');
  await app.button('Compare methods').click();
  await page.getByRole('row', { name: /least leaky/ }).waitFor();
  await take(app, 'splits');
});

test('a search', async ({ app }) => {
  await app.openExample('NCI 5K');
  await app.search('c1ccc2ncccc2c1');
  await take(app, 'search');
});

test('an overlap', async ({ app }) => {
  const [header, ...rows] = NCI.trim().split('\n');
  await app.open('in-house.csv', [header, ...rows.slice(0, 1500)].join('\n'));
  await app.open('vendor.csv', [header, ...rows.slice(1500)].join('\n'));
  await tab(app, 'Compare');
  await app.button(/^Find the overlap/).click();
  await take(app, 'overlap');
});

test('a library', async ({ app, page }) => {
  await page.evaluate((text) => window.molscape.streamLibrary([new File([text], 'NCI-5K.csv')], { k: 400 }), NCI);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await take(app, 'library');
});

test('poses', async ({ app }) => {
  await app.openExample('3D poses');
  await app.button('Rank by shape').click();
  await take(app, 'poses');
});
