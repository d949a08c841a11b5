import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expectAccessible } from '../support/inspect.js';
import { expect, testInTurn as test } from '../support/test.js';

const ASSAY = `id,smiles,IC50,series
007,CC(=O)[O-].[Na+],12,A
008,C1CC,>100,B
009,c1ccccc1,3,A
010,C[NH3+].[Cl-],4,A
`;

const smilesOf = (page) => page.evaluate(() => window.molscape.spaces().at(-1).smiles());

test('clean-up is previewed, recorded and undone, and the originals still export', async ({ app, page }) => {
  await app.open('assay.csv', ASSAY);
  const asTheyCame = await smilesOf(page);
  await app.button('Import settings').click();
  await page.getByLabel('Keep the largest fragment').check();
  await page.getByLabel('Neutralise').check();
  await expect(page.getByRole('dialog').getByRole('img', { name: 'Structure of CN', exact: true })).toBeVisible();
  await expectAccessible(page, '[role=dialog]');
  await app.button('Open again').click();
  await app.idle();

  expect(await smilesOf(page)).toEqual(['CC(=O)O', 'c1ccccc1', 'CN']);
  expect(await app.column('Cleaned')).toEqual(['yes', 'no', 'yes']);
  const { steps, original } = await page.evaluate(async () => {
    const [space] = window.molscape.spaces();
    return { steps: space.steps, original: await (await space.export('smi', { original: true })).text() };
  });
  expect(steps[0]).toMatchObject({ parameters: { largestFragment: true, neutralize: true } });
  expect(original).toBe('CC(=O)[O-].[Na+]\t007\nc1ccccc1\t009\nC[NH3+].[Cl-]\t010\n');
  await app.button('Undo').click();
  expect(await smilesOf(page)).toEqual(asTheyCame);
});

test('a rejected record exports, and once corrected stands where a clean file would have it', async ({ app, page }) => {
  await app.open('assay.csv', ASSAY);
  await app.button('1 rejected').click();
  expect(String(await app.download('Export all as CSV'))).toContain(
    'C1CC,008,>100,B,2,Not valid SMILES: unclosed ring.',
  );
  await app.button('Add to the space').click();
  await expect(page.getByRole('alert')).toContainText('unclosed ring');
  await page.getByLabel('Structure, as SMILES').fill('C1CC1');
  await page.getByRole('dialog').getByLabel('IC50').fill('1,234');
  await app.button('Add to the space').click();
  await expect(page.getByRole('alert')).toContainText('"1,234" in column "IC50"');
  await expectAccessible(page, '[role=dialog]');
  await page.getByRole('dialog').getByLabel('IC50').fill('>100');
  await app.button('Add to the space').click();
  await expect(page.getByText('Every record is loaded now.')).toBeVisible();
  await page.keyboard.press('Escape');

  await app.open('clean.csv', ASSAY.replace('C1CC,', 'C1CC1,'));
  const [corrected, clean] = (await app.contents()).map(({ report, bits, csv }) => ({ report, bits, csv }));
  expect(corrected).toEqual(clean);
});

test('a dropped table without structures is joined by id, with what did not match', async ({ app, page }) => {
  await app.open('assay.csv', ASSAY);
  await app.open('solubility.csv', 'plate;compound;logS;series\n1;010;-1,5;X\n1;7;-9;Y\n2;009;-2;Z\n2;009;-3;Z\n');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('2 of 3 molecules matched');
  await expect(dialog).toContainText('1 id in the space but not in the table: 007');
  await expect(dialog).toContainText('1 id in the table but not in the space: 7');
  await expect(dialog).toContainText('1 id in the table more than once; the first row is used: 009');
  await expectAccessible(page, '[role=dialog]');
  await app.button('Add 3 columns').click();
  expect(await app.column('logS')).toEqual([NaN, -2, -1.5]);
  expect(await app.column('series (2)')).toEqual([null, 'Z', 'X']);
  await expect(app.map).toHaveAccessibleName('Map of 3 molecules');
});

test('a folder of one-molecule files makes one space, with the file names as ids', async ({ app, page }, testInfo) => {
  const sdf = await page.evaluate(async () =>
    (await (await window.molscape.fromSmiles(['CCO', 'CCN'], { show: false })).export('sdf')).text(),
  );
  const folder = testInfo.outputPath('poses');
  mkdirSync(`${folder}/more`, { recursive: true });
  ['pose9.mol', 'more/pose10.mol'].forEach((name, i) => writeFileSync(`${folder}/${name}`, sdf.split('$$$$\n')[i]));
  writeFileSync(`${folder}/README.txt`, 'Docked last week.');
  const chooser = page.waitForEvent('filechooser');
  await app.button('Choose a folder').click();
  await (await chooser).setFiles(folder);
  await expect(app.map).toHaveAccessibleName('Map of 2 molecules');
  expect(await page.evaluate(() => window.molscape.spaces()[0].ids())).toEqual(['pose10', 'pose9']);
  await expect(page.getByRole('alert')).toContainText('README.txt');
});

test('more than two million records are refused long before they are parsed', async ({ sharedApp: { page } }) => {
  const { message, reports } = await page.evaluate(
    async (bytes) => {
      let reports = 0;
      const opening = window.molscape.open(new File([new Uint8Array(bytes)], 'huge.smi.gz'), {
        onProgress: () => reports++,
      });
      return { message: await opening.catch((error) => error.message), reports };
    },
    [...gzipSync('CC(=O)Nc1ccc(O)cc1\n'.repeat(2_000_001))],
  );
  expect(message).toMatch(/at most 2,000,000 molecules.*Split the file/);
  // Parsing them all would take 8,000 batches.
  expect(reports).toBeLessThan(2000);
});
