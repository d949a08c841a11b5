import { gunzipSync } from 'node:zlib';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { AWKWARD_TABLE, openDialog, save } from '../support/exporting.js';
import { expectAccessible } from '../support/inspect.js';
import { expect, manySmiles, test, testInTurn } from '../support/test.js';

test('every format comes back unchanged, and bad options are named', async ({ sharedApp: { page } }) => {
  const { before, after, messages } = await page.evaluate(async (table) => {
    const open = (contents) => window.molscape.open(new File([contents], 'file'), { show: false });
    const contentsOf = async (space) => ({
      smiles: await space.smiles(),
      rows: (await (await space.export('csv')).text()).replace(/^smiles,\w+/, ''),
    });
    const space = await open(table);
    const columns = space.columnNames;
    const exports = [
      ['csv', { gzip: true }],
      ['tsv'],
      ['smi', { columns }],
      ['sdf', { gzip: true }],
      ['parquet'],
      ['xlsx'],
    ];
    const after = [];
    for (const request of exports) after.push(await contentsOf(await open(await space.export(...request))));
    const mistakes = [
      { zip: true },
      { columns: 'pKi' },
      { columns: ['pKa'] },
      { chunkSize: 0 },
      { splitBy: 'set' },
      { gzip: true },
    ];
    const messages = await Promise.all(mistakes.map((options) => space.export('xlsx', options).catch(String)));
    return { before: await contentsOf(space), after, messages };
  }, AWKWARD_TABLE);
  expect(before.rows).toContain("CCO,007,-1.5,>100,'=A1,2024-02-29\n");
  expect(after).toEqual(Array(6).fill(before));
  const causes = ['"zip"', '"columns"', '"pKa"', '"chunkSize"', '"set"', '"gzip"'];
  expect(messages).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

testInTurn('the dialog writes the chosen columns, in a gzipped file for each value', async ({ app }) => {
  await app.open('leads.csv', AWKWARD_TABLE);
  const dialog = await openDialog(app, 'More options');
  await dialog.getByRole('button', { name: 'None' }).click();
  await dialog.getByRole('checkbox', { name: 'pKi' }).check();
  await dialog.getByRole('checkbox', { name: 'gzip' }).check();
  await dialog.getByText('One for each value').click();
  await app.choose('Split by', 'series');
  await expectAccessible(app.page, '[role=dialog]');
  const { name, bytes } = await save(dialog);

  const files = {};
  const zip = new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), { useWebWorkers: false });
  for (const entry of await zip.getEntries()) {
    files[entry.filename] = gunzipSync(await entry.getData(new Uint8ArrayWriter())).toString();
  }
  expect(name).toBe('leads-all.zip');
  expect(files).toEqual({
    '=A1.csv.gz': 'smiles,ID,pKi\nCCO,007,-1.5\n',
    'ltscriptgta & _b_lt_scriptgt.csv.gz': 'smiles,ID,pKi\nOc1ccccc1,b2,7.25\n',
    'missing.csv.gz': 'smiles,ID,pKi\nCC(=O)O,c\u00073,\n',
    '=a1 (2).csv.gz': 'smiles,ID,pKi\nCCN,d4,9\n',
  });
});

test('a long export can be cancelled', async ({ sharedApp: { page } }) => {
  const outcome = await page.evaluate(async (smiles) => {
    const few = await window.molscape.fromSmiles(smiles, { show: false });
    const space = few.subset(Array.from({ length: 20_001 }, (_, row) => row % few.size));
    const controller = new AbortController();
    const onProgress = ({ fraction }) => fraction > 0 && controller.abort();
    return space.export('sdf', { signal: controller.signal, onProgress }).catch(({ name }) => name);
  }, manySmiles(30));
  expect(outcome).toBe('AbortError');
});

testInTurn("a cleaned space exports either structure, in the list's order", async ({ app, page }) => {
  await page.evaluate(async () => {
    const file = new File(['smiles,ID,pKi\nCCN.Cl,a1,9\nCC(=O)[O-].[Na+],a2,5\n'], 'salts.csv');
    await window.molscape.open(file, { largestFragment: true, neutralize: true });
  });
  await app.idle();
  await app.list.getByText('Table', { exact: true }).click();
  await app.list.getByRole('button', { name: 'pKi', exact: true }).click();
  await app.idle();
  expect(await app.export('SMILES')).toBe('CC(=O)O\ta2\nCCN\ta1\n');

  const dialog = await openDialog(app, 'More options');
  await dialog.getByText('SMILES').click();
  await dialog.getByRole('checkbox', { name: 'original structures' }).check();
  expect((await save(dialog)).bytes.toString()).toBe('CC(=O)[O-].[Na+]\ta2\nCCN.Cl\ta1\n');
});
