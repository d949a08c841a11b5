import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST } from '../support/host.js';
import { expectAccessible } from '../support/inspect.js';
import { Molscape } from '../support/molscape.js';
import { expect, manySmiles, test, testInTurn } from '../support/test.js';

const TABLE = `name,smiles,pKi,series
ethanol,CCO,5.5,A
broken,C1CC,6,A
benzene,c1ccccc1,,B
<img src=x onerror=alert(1)>,CC(=O)O,7.25,=1+1
`;

testInTurn('a dropped gzip keeps its columns and accounts for every record', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'assay.csv.gz'));
      return transfer;
    },
    [...gzipSync(TABLE)],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await app.idle();

  await expect(app.map).toHaveAccessibleName('Map of 3 molecules');
  expect(await app.column('pKi')).toEqual([5.5, NaN, 7.25]);
  expect(await app.column('series')).toEqual(['A', 'B', '=1+1']);
  await expect(app.legend).toContainText(/pKi.*missing1/);
  await expect(app.list.getByText('<img src=x onerror=alert(1)>')).toBeVisible();
  await app.button('1 rejected').click();
  await expect(page.getByRole('dialog')).toContainText(/Record 2.*Not valid SMILES: unclosed ring.broken,C1CC,6,A/);
});

testInTurn('a wrong guess of the id column can be changed', async ({ app, page }) => {
  await app.open('assay.csv', TABLE);
  await expect(app.spaces).toContainText('structures from “smiles”, ids from “name”');
  await app.button('Import settings').click();
  await app.choose('Id column', 'series');
  await expect(page.getByRole('group', { name: 'Preview' })).toContainText('seriesid');
  await app.button('Open again').click();
  await app.idle();
  expect(await page.evaluate(() => window.molscape.spaces()[0].ids())).toEqual(['A', 'B', '=1+1']);
});

const sizeOf = (url) => gzipSync(readFileSync(join(DIST, 'assets', basename(url)))).length;

test('the empty page takes SMILES after 300 kB of script, with RDKit still to come', async ({ page, host }) => {
  const app = new Molscape(page);
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('textarea')) window.usableAt ??= performance.now();
    }).observe(document, { childList: true, subtree: true });
  });
  // Whatever goes beyond the budget is kept waiting.
  const held = [];
  let spent = 0;
  await page.route(/\.(js|wasm)$/, (route) =>
    route.request().url().endsWith('.js') && (spent += sizeOf(route.request().url())) <= 300_000
      ? route.continue()
      : held.push(route),
  );
  await page.goto(host.url, { waitUntil: 'commit' });
  await page.getByRole('textbox').fill('CCO, CCN');
  await expectAccessible(page);
  await app.button('Map these').click();
  await expect.poll(() => held.map((route) => route.request().url()).join()).toMatch(/RDKit.*\.wasm/);

  await page.unrouteAll();
  await Promise.allSettled(held.map((route) => route.continue()));
  await expect(app.map).toHaveAccessibleName('Map of 2 molecules');
  const asked = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name, startTime }) => (name.endsWith('.js') && startTime < window.usableAt ? name : [])),
  );
  const size = asked.reduce((sum, url) => sum + sizeOf(url), 0);
  console.log(`The empty page asks for ${Math.round(size / 1000)} kB of gzipped script before it is usable.`);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThanOrEqual(300_000);
});

testInTurn('pasted SMILES are mapped, from the dialog and from anywhere on the page', async ({ app, page }) => {
  await app.button(/^Paste$/).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').fill('CCO, CCN');
  await expectAccessible(page, '[role=dialog]');
  await dialog.getByRole('button', { name: 'Map these' }).click();
  await expect(app.map).toHaveAccessibleName('Map of 2 molecules');
  await expect(dialog).toBeHidden();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'c1ccccc1');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(app.map).toHaveAccessibleName('Map of 1 molecule');
});

testInTurn('the NCI example opens with one click', async ({ app, page }) => {
  await app.openExample('NCI 5K');
  const { read, loaded, rejected } = await page.evaluate(() => window.molscape.spaces()[0].report);
  expect([read, loaded + rejected.length]).toEqual([4999, 4999]);
  expect(loaded).toBeGreaterThan(4980);
});

testInTurn('a file without structures gets a message, and the open work stays', async ({ app, page }) => {
  await app.open('assay.csv', TABLE);
  await app.open('list.inchi', 'InChI=1S/CH4/h1H4\nInChI=1S/H2O/h1H2\n');
  await expect(page.getByRole('alert')).toContainText(/list\.inchi.*InChI/);
  await expect(app.map).toHaveAccessibleName('Map of 3 molecules');
});

testInTurn(
  'a first picture with progress comes while the file loads, and cancel leaves the page empty',
  async ({ app, page }) => {
    await app.startOpening('large.smi', manySmiles(300_000).join('\n'));
    await expect(app.map).toHaveAccessibleName(/Map of [\d,]+ molecules/);
    await expect(app.status).toContainText(/Reading\d+% · about \d+ (s|min) left/);
    await app.button('Cancel').click();
    await expect(page.getByText('Drop molecules here')).toBeVisible();
    await app.open('assay.csv', TABLE);
    await expect(app.map).toHaveAccessibleName('Map of 3 molecules');
  },
);

testInTurn('a cancelled map keeps the molecules, and can be started again', async ({ app, page }) => {
  await page.evaluate((smiles) => window.molscape.fromSmiles(smiles), manySmiles(20_000));
  await app.button('Cancel').click();
  await expect(app.status).not.toContainText('%');
  await app.button('Map it').click();
  await app.idle();
  await expect(app.map).toHaveAccessibleName('Map of 20,000 molecules');
});

test('a structure that crashes or hangs RDKit costs only its own record', async ({ sharedApp: { page } }) => {
  // Within every limit, and deep enough to overflow the browser's call stack.
  const monster = `[H]${'~[H]'.repeat(60_000)}`;
  const report = await page.evaluate(
    async (smiles) => (await window.molscape.fromSmiles(smiles, { show: false })).report,
    ['CCO', monster, 'CCN'],
  );
  expect(report).toMatchObject({
    read: 3,
    loaded: 2,
    rejected: [{ record: 2, reason: expect.stringMatching(/crashed or hung/) }],
  });
});

for (const [feature, disable] of Object.entries({
  WebGL2: () => (HTMLCanvasElement.prototype.getContext = () => null),
  'WebAssembly SIMD': () => (WebAssembly.validate = () => false),
})) {
  test(`a browser without ${feature} is told so`, async ({ page, host }) => {
    await page.addInitScript(disable);
    await page.goto(host.url);
    await expect(page.getByRole('alert')).toContainText(`${feature} is not available`);
  });
}

testInTurn('an upper bound on a date takes in that whole day', async ({ app, page }) => {
  await app.open('dated.csv', 'smiles,made\nCCO,2024-01-02\nCCN,2024-01-03 10:00\nCCC,2024-01-04\n');
  await app.choose('Add a filter', 'made');
  await app.filterOn('made').getByLabel('To', { exact: true }).fill('2024-01-03');
  await page.keyboard.press('Enter');
  await expect(app.list).toContainText('Passing 2');
});
