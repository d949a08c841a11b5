import { TextWriter, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { describeAll, likenessTo, tanimoto } from '../support/chemistry.js';
import { expectAccessible, inspect } from '../support/inspect.js';
import { leadSeries } from '../support/molscape.js';
import { expect, test } from '../support/test.js';

const [header, ...lines] = leadSeries(200)
  .split(/\r?\n/)
  .map((line) => line.trim());
const isTested = (row) => row % 5 === 0;
const labelled = lines.map((line, row) => `${line},${isTested(row) ? 'test' : 'train'}`);

const sumOver = (some, others) =>
  some.flatMap((one) => others.map((other) => tanimoto(one, other))).reduce((a, b) => a + b);

function leakageOf(train, tested) {
  const all = [...train, ...tested];
  return (2 * sumOver(train, tested)) / sumOver(all, all);
}

function rowsIn(csv) {
  const [names, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(names.map((name, i) => [name, cells[i]])));
}

/** The rows of each CSV file in a zip, by its name. */
async function tablesIn(bytes) {
  const files = await new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), { useWebWorkers: false }).getEntries();
  const read = async (file) => [file.filename, rowsIn(await file.getData(new TextWriter()))];
  return Object.fromEntries(await Promise.all(files.map(read)));
}

test('a training set’s split is audited, compared with others, and replaced by the least leaky', async ({
  app,
  page,
}) => {
  await app.startOpening('series.csv', [`${header},set`, ...labelled].join('\n'));
  const molecules = await describeAll(lines.map((line) => line.split(',')[0]));
  const ids = lines.map((line) => line.split(',')[1]);
  const panel = page.getByRole('region', { name: 'Split' });
  const dialog = page.getByRole('dialog');
  const audit = (options) => page.evaluate((options) => window.molscape.spaces()[0].audit(options), options);
  const showsLeakageOf = ({ leakage, randomLeakage }) =>
    expect(panel).toContainText(`${leakage.toFixed(3)}, against ${randomLeakage.toFixed(3)}`);

  const given = await test.step('audit the split that the file has', async () => {
    await page.getByRole('tab', { name: 'Split' }).click();
    await app.button('Audit it').click();
    const found = await audit({ column: 'set' });
    const [train, tested] = [false, true].map((side) => molecules.filter((_, row) => isTested(row) === side));
    expect(found).toMatchObject({ names: ['train', 'test'], sizes: [160, 40], test: ['test'] });
    expect(found.leakage).toBeCloseTo(leakageOf(train, tested), 6);
    expect(found.nearest.close).toBe(tested.filter((one) => likenessTo(train, one) > 0.7).length);
    await showsLeakageOf(found);
    await app.button(/above 0.7/).click();
    await expect(app.list).toContainText(`${found.nearest.close} selected`);
    await panel.getByRole('region', { name: 'Worst pairs' }).getByRole('button').first().click();
    await expect(app.list).toContainText('2 selected');
    await inspect(page, 'splits-audit', 'section[aria-label=Split]');
    return found;
  });

  const chosen = await test.step('compare the methods, and use the least leaky', async () => {
    await app.button('Compare methods').click();
    await expect(dialog.getByRole('status')).toContainText(/RMSE is [\d.]+ on the random split/);
    await expect(dialog.getByRole('row', { name: /Column “set”/ })).toContainText(given.leakage.toFixed(3));
    const verdict = await dialog.getByRole('status').textContent();
    await inspect(page, 'splits-comparison', '[role=dialog]');
    await dialog
      .getByRole('row', { name: /least leaky/ })
      .getByRole('button', { name: 'Use this split' })
      .click();
    await expect(app.legend).toContainText('Split');
    const found = await audit();
    expect(found.leakage).toBeLessThan(given.leakage);
    await showsLeakageOf(found);
    await expect(panel).toContainText('The column “set” is another split');
    await inspect(page, 'splits-chosen', 'section[aria-label=Split]');
    return { ...found, verdict };
  });

  await test.step('export the parts, and check the files', async () => {
    await app.button('Export the parts').click();
    await expectAccessible(page, '[role=menu]');
    await page.keyboard.press('Escape');
    const tables = await tablesIn(await app.downloadFromMenu('Export the parts', /^CSV$/));
    const parts = chosen.names.map((name) => tables[`${name}.csv`]);
    expect(parts.map(({ length }) => length)).toEqual(chosen.sizes);
    expect(parts.map((rows) => [...new Set(rows.map(({ Split }) => Split))])).toEqual([['train'], ['test']]);
    const leftOut = rowsIn(await app.export('Only those left out', 'Export the parts'));
    const exported = [...parts.flat(), ...leftOut].map(({ id }) => id);
    expect([exported.length, new Set(exported)]).toEqual([ids.length, new Set(ids)]);
    expect(chosen.verdict).toContain(`The least leaky leaves out ${leftOut.length} of the 200 rows`);
    const written = await Promise.all(parts.map((rows) => describeAll(rows.map(({ smiles }) => smiles))));
    expect(leakageOf(...written)).toBeCloseTo(chosen.leakage, 6);
  });

  await test.step('undo, redo and come back', async () => {
    await app.button('Undo').click();
    await showsLeakageOf(given);
    await app.button('Redo').click();
    await app.autosaved();
    await page.reload();
    await page.getByRole('tab', { name: 'Split' }).click();
    await showsLeakageOf(chosen);
  });
});
