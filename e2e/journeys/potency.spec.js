// Open a ChEMBL download, colour by potency, find the best series, look at its cliffs and R-groups, and export a figure.

import { AMIDES, LOOK_ALIKES, PAIRS } from '../support/analogues.js';
import { AWKWARD_TABLE, MARKUP, openDialog, save, saveSvg } from '../support/exporting.js';
import { expectAccessible, inspect } from '../support/inspect.js';
import { expect, manySmiles, test } from '../support/test.js';

const ACYLS = ['C', 'CC', 'CC(C)', 'C1CC1'];
const HALOGENS = ['', '(F)', '(Cl)'];

/** Twelve analogues with Ki in nM. */
const analogues = (write, valueAt) =>
  ACYLS.flatMap((acyl, i) => HALOGENS.map((halogen, j) => ({ smiles: write(acyl, halogen), ...valueAt(i, j) })));

const BEST = analogues(
  (acyl, halogen) => `${acyl}C(=O)Nc1ccc${halogen}cc1Oc1ccc2ncccc2c1`,
  (i, j) => ({ value: [400, 300, 200, 100][i] / [1, 2, 50][j] }),
);
/** Its one hit is the most potent molecule, and all that pChEMBL has of it. */
const LUCKY = analogues(
  (acyl, halogen) => `${acyl}N1CCN(CC1)S(=O)(=O)c1sc${halogen}cc1C#N`,
  (i, j) => (i + j === 0 ? { value: 0.1 } : { value: 10_000, relation: '>' }),
);
const WEAK = analogues(
  (acyl, halogen) => `${acyl}n1c(=O)n(CCCCO)c2[nH]c${halogen}nc2c1=O`,
  () => ({ value: 1000 }),
);
const RECORDS = [
  ...LUCKY,
  ...WEAK,
  ...BEST,
  { ...WEAK[0], value: 10_000 },
  { ...BEST[0], type: 'Inhibition', value: 95, units: '%' },
  { ...BEST[0], type: 'IC50', value: 0.5 },
];

/** As the ChEMBL web site writes it. */
const DOWNLOAD = [
  [
    'Molecule ChEMBL ID',
    'Smiles',
    ...['Type', 'Relation', 'Value', 'Units'].map((word) => `Standard ${word}`),
    'pChEMBL Value',
  ],
  ...RECORDS.map(({ smiles, type = 'Ki', relation = '=', value, units = 'nM' }) => [
    `CHEMBL${100 + RECORDS.findIndex((record) => record.smiles === smiles)}`,
    smiles,
    type,
    `'${relation}'`,
    value,
    units,
    relation === '=' && units === 'nM' ? potencyOf({ value }).toFixed(2) : '',
  ]),
]
  .map((cells) => cells.map((cell) => `"${cell}"`).join(';'))
  .join('\n');

function potencyOf({ value }) {
  return 9 - Math.log10(value);
}
const shown = (value) => String(Number(value.toPrecision(3)));
const linesOf = (bytes) => String(bytes).trim().split(/\r?\n/);
const namesIn = (page) => page.evaluate(() => window.molscape.spaces().at(-1).columnNames);

/** By keys, since in Firefox Playwright's `fill` goes unnoticed by React. */
async function retype(field, text) {
  await field.press('ControlOrMeta+a');
  await field.pressSequentially(text);
}

async function openSection(page, name) {
  await page.getByRole('tab', { name: 'SAR' }).click();
  await page.getByRole('radiogroup', { name: 'Analysis' }).getByText(name).click();
  return page.getByRole('region', { name, exact: true });
}

test('from a ChEMBL download to figures of its best series', async ({ app, page }) => {
  const note = page.getByRole('group', { name: 'Note on the potency' });
  const sar = page.getByRole('region', { name: 'SAR' });
  const dialog = page.getByRole('dialog');

  await test.step('colour by a sound potency', async () => {
    await app.open('activities.csv', DOWNLOAD);
    await expect(note).toContainText('“pChEMBL Value” leaves out 11 limits, such as >10000 nM.');
    await inspect(page, 'potency-opened', '[aria-label=Map]');
    await app.choose('Colour by', 'Standard Value');
    await expect(note).toContainText('mixes units (nM, %) and shows 11 limits');
    await app.button('Undo').click();
    await app.button('Use pActivity instead').click();
    await expect(app.legend).toContainText(/pActivity.*missing1.*11 limits/);
    expect(await app.column('pActivity')).toEqual(RECORDS.map((each) => (each.units ? NaN : potencyOf(each))));
    await expect(note).toContainText('pools 2 types of measurement: Ki, IC50.');
    await app.button('Filter by Standard Type').click();
    await app.filterOn('Standard Type').getByRole('checkbox', { name: /^Ki/ }).check();
    await expect(note).toBeHidden();
    const [map, legend] = [await app.map.boundingBox(), await app.legend.boundingBox()];
    expect(legend.x).toBeGreaterThanOrEqual(map.x + map.width);
  });

  await test.step('find the best series', async () => {
    await page.getByRole('tab', { name: 'SAR' }).click();
    await app.button('Find series').click();
    const series = sar.getByRole('group', { name: 'Series, best first' }).locator('[aria-pressed]');
    const levels = BEST.map(potencyOf).toSorted((a, b) => a - b);
    await expect(series).toContainText([
      `12 molecules median ${shown((levels[5] + levels[6]) / 2)} best ${shown(levels[11])}`,
      '12 molecules median 6 best 6',
      '12 molecules median <5 best 10',
    ]);
    await series.first().press('Enter');
    await expect(app.list).toContainText('Passing 12');
    await expect(series).toHaveCount(3);
    await app.button('Zoom to it').click();
    await inspect(page, 'potency-series', '[aria-label=SAR]');
  });

  await test.step('look at its cliffs', async () => {
    await app.button('Its cliffs').click();
    await retype(sar.getByRole('region', { name: 'Cliffs' }).getByRole('textbox', { name: 'Similarity ≥' }), '0.9');
    await app.button('Find cliffs').click();
    await app.button('Try a similarity of 0.7').click();
    const similarities = await page.evaluate(
      async (smiles) =>
        (await (await window.molscape.fromSmiles(smiles, { show: false })).pairwise()).map((row) => [...row]),
      BEST.map(({ smiles }) => smiles),
    );
    const expected = BEST.flatMap((high, i) =>
      BEST.filter((low, j) => similarities[i][j] >= 0.7 && low.value > 10 * high.value).map(
        (low) => `${high.smiles} ${low.smiles}`,
      ),
    );
    expect(expected.length).toBeGreaterThan(1);
    await expect(app.legend).toContainText(`${expected.length} cliffs`);
    const pairs = linesOf(await app.download('Export CSV')).map((line) => line.split(','));
    expect(
      pairs
        .slice(1)
        .map((cells) => `${cells[1]} ${cells[4]}`)
        .toSorted(),
    ).toEqual(expected.toSorted());
    await sar.getByRole('listbox').getByRole('option').first().click();
    await expect(app.list).toContainText('2 selected');
    await inspect(page, 'potency-cliffs', '[aria-label=SAR]');
  });

  await test.step('look at its R-groups, and export figures', async () => {
    // The pair that is still selected must not be taken for the series.
    const panel = await openSection(page, 'R-groups');
    await retype(panel.getByRole('textbox', { name: 'Core' }), '[*:1]C(=O)Nc1ccc([*:2])cc1Oc1ccc2ncccc2c1');
    await app.button('Decompose').click();
    await expect(panel.getByRole('status')).toContainText('12 molecules have this core.');
    await expectAccessible(page, '[aria-label=SAR]');
    await app.button('Open the grid').click();
    const values = BEST.map((each) => shown(potencyOf(each)));
    await expect(page.getByRole('table', { name: 'R1 by R2' }).locator('td b')).toHaveText(values);
    await inspect(page, 'potency-grid', '[role=dialog]');
    await app.button('Export figure').click();
    await page.getByRole('dialog', { name: 'Export the R-group grid' }).waitFor();
    await expectAccessible(page, '[role=dialog]');
    const grid = await saveSvg(page.getByRole('dialog', { name: 'Export the R-group grid' }));
    expect(grid.texts.filter((_, at) => grid.texts[at + 1] === 'n = 1')).toEqual(values);
    expect([grid.faults, grid.legend[0]]).toEqual([0, 'pActivity']);
    await dialog.getByRole('button', { name: 'Close' }).click();

    const map = await saveSvg(await openDialog(app, 'Map'));
    expect(map).toMatchObject({ faults: 0, cliffs: 1 });
    expect(map.legend.join()).toMatch(/^pActivity.*11 limits.*\d+ cliffs/);
  });

  await test.step('remove the results again', async () => {
    const before = await namesIn(page);
    await app.button('Remove columns').click();
    await expect(app.button('Remove pActivity')).toBeDisabled();
    await expectAccessible(page, '[role=dialog]');
    for (const name of ['Core', 'Cliffs', 'Cluster', 'pActivity']) await app.button(`Remove ${name}`).click();
    await page.keyboard.press('Escape');
    await expect(app.legend).toBeHidden();
    await expect(app.list).toContainText('Passing 37');
    expect(await page.evaluate(() => window.molscape.spaces()[0].methods())).not.toMatch(/pActivity|Butina|cliff|core/);
    for (let undone = 0; undone < 4; undone++) await app.button('Undo').click();
    expect(await namesIn(page)).toEqual(before);
    await expect(app.list).toContainText('Passing 12');
  });
});

test('look-alikes, limits and salts are told apart, and results come back after undo and reload', async ({
  app,
  page,
}) => {
  await app.open('series.csv', LOOK_ALIKES);

  await test.step('trust comes by itself, and colours the map until that is replaced', async () => {
    const badge = page.getByRole('group', { name: 'Trust' });
    const trustOf = (options) =>
      page.evaluate(
        (options) =>
          window.molscape
            .spaces()[0]
            .trust(options)
            .then(({ share, values }) => ({ share, values: [...values] })),
        options,
      );
    await expect(badge).toContainText(/Trust: \d+%/);
    const { share, values } = await trustOf();
    await expect(badge).toContainText(`${Math.round(100 * share)}%`);
    expect((await trustOf({ method: 'pca' })).share).toBeLessThan(share);
    expect(await namesIn(page)).toEqual(['id', 'Ki (nM)', 'UMAP 1', 'UMAP 2']);

    await page.mouse.move(...(await app.places())[100]);
    await expect(page.getByRole('img', { name: 'Lines to the true' }).locator('line')).toHaveCount(15);

    await app.button('Colour by trust').click();
    await expect(app.legend).toContainText('UMAP trust');
    expect(await app.column('UMAP trust, %')).toEqual(values.map((value) => Math.round(100 * value)));
    await page.evaluate(() => window.molscape.spaces()[0].project({ neighbors: 3 }));
    expect(await namesIn(page)).not.toContain('UMAP trust, %');
    await expect(badge).toContainText(`${Math.round(100 * (await trustOf()).share)}%`);
    await app.button('Undo').click();
    await expect(app.legend).toContainText('UMAP trust');
  });

  const cliffs = await openSection(page, 'Cliffs');
  await test.step('cliffs', async () => {
    const cards = cliffs.getByRole('listbox').getByRole('option');
    await app.button('Find cliffs').click();
    await expect(cliffs).toContainText(/3 cliffs among 207 molecules.*10-fold apart in Ki.*Left out: 1 molecule/);
    await expect(cards.nth(0)).toContainText(/1000-fold.*Only stereo differs.*one hand.*other hand/);
    await expect(cards.nth(1)).toContainText(/≥50-fold.*Same structure.*>100/);
    await expect(cards.nth(0).getByRole('img')).toHaveCount(2);
    const lines = linesOf(await app.download('Export CSV'));
    expect(lines[0]).toContain('ID 1,SMILES 1,Ki (nM) 1,ID 2,SMILES 2,Ki (nM) 2,Similarity,Difference in log10,SALI');
    expect(lines[1]).toBe(`${PAIRS[1][1]},${PAIRS[1][0]},1000,${PAIRS[0][1]},${PAIRS[0][0]},1,1,3,,stereo`);
    expect(lines[3]).toMatch(/^long,.*,60,"?'=short.*,different$/);
    expect((await app.column('Cliffs')).slice(0, 8)).toEqual([1, 1, 1, 1, 1, 1, 0, NaN]);

    await cards.nth(0).click();
    await cliffs.getByRole('combobox', { name: 'Among' }).selectOption('selected');
    await app.button('Find cliffs').click();
    await expect(cliffs).toContainText('1 cliff among 2 molecules');
    await app.button('Undo').click();
    await expect(cliffs).toContainText('3 cliffs');
    await app.button('Redo').click();
  });

  await test.step('R-groups and matched pairs', async () => {
    await app.open('amides.csv', AMIDES);
    const panel = await openSection(page, 'R-groups');
    const positions = async () => (await namesIn(page)).filter((name) => /^R\d/.test(name));
    await app.button('Decompose').click();
    await expect(panel.getByRole('status')).toContainText('6 molecules have this core, and 1 did not match');
    await panel.getByRole('button', { name: '1 did not match' }).click();
    await expect(app.list).toContainText('1 selected');
    await app.button('Undo').click();

    // A filter on a column that the next core lacks must go with it.
    await app.choose('Add a filter', 'R1');
    await panel.getByRole('textbox', { name: 'Core' }).fill('[*:3]C(=O)Nc1ccc([*:4])cc1');
    await app.button('Decompose').click();
    await expect.poll(positions).toEqual(['R3', 'R4']);
    await app.button('Undo').click();
    expect(await positions()).toEqual(['R1', 'R2']);
    await app.button('Redo').click();

    const found = (await openSection(page, 'Matched pairs')).getByRole('status');
    await app.button('Find pairs').click();
    await expect(found).toContainText('among 7 molecules');
    await expectAccessible(page, '[aria-label=SAR]');
    expect((await app.column('Matched pairs')).map(Boolean)).toEqual([...Array(6).fill(true), false]);
    await app.button('Undo').click();
    await expect(found).toBeHidden();
    await app.button('Redo').click();
  });

  await app.autosaved();
  await page.reload();
  await page.getByRole('tab', { name: 'SAR' }).click();
  await app.button('Rank the transformations').click();
  const first = page.getByRole('group', { name: 'Transformations' }).getByRole('button').first();
  await expect(first).toContainText(/3 pairs1 with a limit−1.00 log/);
  await expect(page.getByRole('group', { name: 'Pairs' }).getByRole('img')).toHaveCount(6);
  await expectAccessible(page, '[role=dialog]');
  expect(String(await app.download('Transformations CSV'))).toContain('[H][*:1],[*:1]Cl,3,-1,0,2,1,0\n');
  await app.button('Select all on the map').click();
  await expect(app.list).toContainText('6 selected');
  expect(await page.evaluate(() => window.molscape.spaces()[1].methods())).toContain('7 molecules, by single cuts');

  await openSection(page, 'R-groups');
  await app.button('Open the grid').click();
  const cells = page.getByRole('table', { name: 'R3 by R4' }).locator('td');
  await expect(cells.locator('b')).toHaveText(['1000', '100', '100', '10', '>10000', '1']);
  await cells.first().getByRole('button').press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('group', { name: 'Selected molecules' })).toHaveText('c100');
  expect(String(await app.download('Export CSV'))).toContain("[*:3]C,[H][*:4],1,1000,1,0,'=a\n");
  await page.keyboard.press('Escape');

  await app.spaces.getByRole('button', { name: /^series/ }).click();
  await expect(cliffs).toContainText('1 cliff among 2 molecules');
});

test('figures are light in the dark theme, keep text as text, and make a crowd one image', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open('leads.csv', AWKWARD_TABLE);
  await app.choose('Colour', 'series');

  const map = await saveSvg(await openDialog(app, 'Map'));
  expect(map).toMatchObject({ faults: 0, ground: '#ffffff', texts: ['UMAP 1', 'UMAP 2'], images: 0 });
  expect(map.fills).toEqual(['#9aa0a8', '#0072b2', '#e69f00', '#009e73']);
  expect(map.legend.filter((text) => text !== '(1)')).toEqual([
    'series',
    '=A1',
    MARKUP,
    '=a1',
    'missing',
    '4 molecules',
  ]);
  expect(map.bonds).toBeGreaterThan(10);

  const dialog = await openDialog(app, 'Grid');
  await dialog.getByRole('button', { name: 'None' }).click();
  await dialog.getByRole('checkbox', { name: 'Ki', exact: true }).check();
  await expectAccessible(page, '[role=dialog]');
  await dialog.getByRole('textbox', { name: 'Molecules' }).fill('3');
  const grid = await saveSvg(dialog);
  expect(grid).toMatchObject({ faults: 0, texts: ['007', 'Ki', '>100', 'b2', 'Ki', '3', 'c\ufffd3', 'Ki', '<0.5'] });
  expect(grid.legend).toContain('First 3 of 4 molecules');

  await openDialog(app, 'Grid');
  const preview = dialog.getByRole('img', { name: 'Preview' });
  const width = await preview.evaluate((image) => image.decode().then(() => image.naturalWidth));
  await dialog.getByText('PNG').click();
  const { name, bytes } = await save(dialog);
  const dotsAMetre = bytes.readUInt32BE(bytes.indexOf('pHYs') + 4);
  expect([name, bytes.readUInt32BE(16), dotsAMetre]).toEqual([
    'leads-grid.png',
    Math.round((width * 300) / 96),
    11_811,
  ]);

  await page.evaluate(async (smiles) => {
    const few = await window.molscape.fromSmiles(smiles, { show: false });
    const space = few.subset(Array.from({ length: 20_001 }, (_, row) => row % few.size));
    await space.show();
    await space.project({ method: 'pca' });
  }, manySmiles(300));
  await app.idle();
  await openDialog(app, 'Map');
  await dialog.getByLabel('Chemical labels').uncheck();
  expect(await saveSvg(dialog)).toMatchObject({ images: 1, fills: [], legend: ['20,001 molecules'] });
});
