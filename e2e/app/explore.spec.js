import { expectAccessible } from '../support/inspect.js';
import { leadSeries } from '../support/molscape.js';
import { expect, testInTurn as test } from '../support/test.js';

const count = (number) => number.toLocaleString('en');
const LEFT = [
  [0.1, 0.01],
  [0.5, 0.99],
];
const TOP = [
  [0.1, 0.01],
  [0.99, 0.01],
  [0.99, 0.5],
  [0.1, 0.5],
];

test.beforeEach(({ app }) => app.open('CHEMBL2321810.csv', leadSeries(400)));

/** For each molecule, whether it lies in the map's left half and in its top half. */
async function halves(app) {
  const { x, y, width, height } = await app.map.boundingBox();
  return (await app.places()).map(([across, down]) => ({ left: across < x + width / 2, top: down < y + height / 2 }));
}

test('box and lasso select, add and subtract, and undo walks back through them', async ({ app, page }) => {
  const all = await halves(app);
  const expectSelected = (isIn) =>
    expect(app.list.getByText(`${count(all.filter(isIn).length)} selected`, { exact: true })).toBeVisible();

  await app.button('Box').click();
  await app.drag(app.map, LEFT);
  await expectSelected(({ left }) => left);
  await page.keyboard.press('l');
  await app.drag(app.map, TOP, 'Shift');
  await expectSelected(({ left, top }) => left || top);
  await app.button('Subtract from the selection').click();
  await app.drag(app.map, TOP);
  await expectSelected(({ left, top }) => left && !top);
  await app.button('Subtract from the selection').click();

  await page.keyboard.press('Control+z');
  await expectSelected(({ left, top }) => left || top);
  await app.button('Redo').click();
  await expectSelected(({ left, top }) => left && !top);
  await page.keyboard.press('Escape');
  await expectSelected(() => false);
});

test('a selection exports in each format, and becomes a space with a map of its own', async ({ app, page }) => {
  const left = (await halves(app)).flatMap((half, row) => (half.left ? [row] : []));
  const pick = (values) => left.map((row) => values[row]);
  const [ids, activities, xs] = [
    pick(await app.column('id')),
    pick(await app.column('activity')),
    pick(await app.column('UMAP 1')),
  ];
  const smiles = pick(await page.evaluate(() => window.molscape.spaces()[0].smiles()));
  await app.button('Box').click();
  await app.drag(app.map, LEFT);

  for (const format of ['CSV', 'SMILES', 'SDF']) {
    const back = await page.evaluate(
      async (text) => {
        const space = await window.molscape.open(new File([text], 'export'), { show: false });
        const activities = space.columnNames.includes('activity') ? [...(await space.column('activity'))] : undefined;
        return { ids: await space.ids(), smiles: await space.smiles(), activities };
      },
      await app.export(format),
    );
    expect(back).toEqual({ ids, smiles, activities: format === 'SMILES' ? undefined : activities });
  }

  await app.button('Make a space').click();
  await app.idle();
  await expect(app.map).toHaveAccessibleName(`Map of ${count(left.length)} molecules`);
  expect(await app.column('id')).toEqual(ids);
  expect(await app.column('UMAP 1')).not.toEqual(xs);
  await app.button('Undo').click();
  await expect(app.map).toHaveAccessibleName('Map of 400 molecules');
});

test('the light and dark screens have no serious accessibility fault', async ({ app, page }) => {
  await app.list.getByRole('option').first().click();
  for (const [colorScheme, nextView] of [
    ['dark', 'Table'],
    ['light', 'Grid'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
    await expectAccessible(page);
    await app.list.getByText(nextView, { exact: true }).click();
    await expectAccessible(page, 'section[aria-label=Molecules]');
  }
});

test('keys work after a checkbox was clicked, and unticking keeps the place in the list', async ({ app, page }) => {
  await page.getByLabel('Colour on a log scale').check();
  await page.keyboard.press('b');
  await app.drag(app.map, LEFT);
  const grid = app.list.getByRole('listbox');
  await grid.evaluate((element) => (element.scrollTop = 1320));
  await expect(grid.getByRole('option').first()).not.toHaveAttribute('aria-posinset', '1');
  await grid
    .getByRole('option')
    .first()
    .click({ modifiers: ['Control'] });
  expect(await grid.evaluate((element) => element.scrollTop)).toBe(1320);
});

test('undo cancels a map in the making, and redo shows the space that it changes', async ({ app, page }) => {
  await app.choose('Size by', 'activity');
  await app.button('Projection').click();
  await page.getByText('umap-js', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Neighbours' }).fill('200');
  await app.button('Map with').click();
  await app.button('Undo').click();
  await expect(app.button('Projection: UMAP')).toBeVisible();
  await expect(app.legend).toContainText(/activity.*activity/);

  await app.open('other.smi', 'CCO\nCCN\n');
  await app.choose('Colour by', 'UMAP 1');
  await app.spaces.getByRole('button', { name: /^CHEMBL/ }).click();
  await app.button('Undo').click();
  await app.button('Redo').click();
  await expect(app.legend).toContainText('UMAP 1');
});

test('the picture follows the camera, the driver and the projection', async ({ app, page }) => {
  await test.step('the map comes back after the graphics driver resets', async () => {
    const picture = () => app.map.screenshot({ style: '[role=application] ~ * { display: none }' });
    const before = await picture();
    await page.evaluate(async () => {
      const canvas = document.querySelector('canvas');
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
      await new Promise((resolve) => canvas.addEventListener('webglcontextlost', resolve));
    });
    await expect.poll(async () => before.equals(await picture())).toBe(true);
  });

  await test.step('the map pans, zooms in to structures, and fits again', async () => {
    const picture = () => app.map.screenshot({ style: '[role=application] ~ * { display: none }' });
    const whole = await picture();
    await app.drag(app.map, [
      [0.5, 0.5],
      [0.6, 0.5],
    ]);
    await expect.poll(async () => whole.equals(await picture())).toBe(false);
    await app.button('Fit all').click();
    await expect.poll(async () => whole.equals(await picture())).toBe(true);

    const structures = page.getByRole('region', { name: 'Map' }).getByRole('img', { name: /^Structure/ });
    await expect(structures).toHaveCount(0);
    await page.mouse.move(...(await app.places())[0]);
    for (let turn = 0; turn < 6; turn++) await page.mouse.wheel(0, -400);
    await page.mouse.move(0, 0);
    await expect(structures.first()).toBeVisible();
  });

  await test.step('a new projection comes into view, however the old one was zoomed', async () => {
    const picture = () => app.map.screenshot({ style: '[role=application] ~ * { display: none }' });
    await app.button('Zoom in').click({ clickCount: 3 });
    await page.evaluate(() => window.molscape.spaces()[0].project({ method: 'pca' }));
    await app.idle();
    const arrived = await picture();
    await app.button('Fit all').click();
    expect(arrived.equals(await picture())).toBe(true);
  });
});

test('one molecule is found on the map and in the table', async ({ app, page }) => {
  await test.step('hover shows the structure, and a click its values and true neighbours', async () => {
    const [places, ids, activities] = [await app.places(), await app.column('id'), await app.column('activity')];
    const gaps = places.map(([x, y], row) =>
      Math.min(...places.map(([u, v], other) => (other === row ? Infinity : Math.hypot(x - u, y - v)))),
    );
    const row = gaps.indexOf(Math.max(...gaps));

    await page.mouse.move(...places[row]);
    await expect(page.getByRole('tooltip')).toContainText(ids[row]);
    await expect(page.getByRole('tooltip').getByRole('img')).toBeVisible();
    await page.mouse.click(...places[row]);
    await expect(app.molecule.getByRole('heading', { name: ids[row] })).toBeVisible();
    await expect(app.molecule).toContainText(`activity${activities[row]}`);
    await expect(app.list.getByRole('option', { name: ids[row], selected: true })).toBeVisible();

    const { rows, distances } = await page.evaluate(() => window.molscape.spaces()[0].neighbors({ k: 10 }));
    await expect(app.molecule.getByRole('button', { name: /Tanimoto/ })).toContainText(
      Array.from(rows[row], (other, rank) => `${ids[other]}Tanimoto ${(1 - distances[row][rank]).toFixed(3)}`),
    );
  });

  await test.step('the table sorts, scrolls to its end and selects by keyboard', async () => {
    const activities = await app.column('activity');
    await page.keyboard.press('Escape');
    await app.list.getByText('Table').click();
    const table = app.list.getByRole('grid');
    await table.getByRole('button', { name: 'activity' }).click();
    await expect(table.getByRole('row').nth(1).getByRole('gridcell').nth(2)).toHaveText(
      String(Math.min(...activities)),
    );
    await table.press('End');
    await page.keyboard.press('Space');
    await expect(table.getByRole('row', { selected: true }).getByRole('gridcell').nth(2)).toHaveText(
      String(Math.max(...activities)),
    );
    expect(await table.getByRole('row').count()).toBeLessThan(10);
  });
});

test('the space is filtered, remapped, closed and recoloured', async ({ app, page }) => {
  await test.step('a brush and a category list filter exactly, one undo step each', async () => {
    const [activities, ids] = [await app.column('activity'), await app.column('id')];
    const filter = app.filterOn('activity');
    await app.drag(filter.getByRole('img'), [
      [0.3, 0.5],
      [0.7, 0.5],
    ]);
    const [from, to] = [
      Number(await filter.getByLabel('From').inputValue()),
      Number(await filter.getByLabel('To', { exact: true }).inputValue()),
    ];
    const passing = ids.filter((_, row) => activities[row] >= from && activities[row] <= to);
    expect(passing.length).toBeGreaterThan(100);
    await expect(app.list).toContainText(`Passing ${count(passing.length)}`);
    await app.button('Undo').click();
    await expect(app.list).toContainText('All 400');
    await app.button('Redo').click();

    await app.choose('Add a filter', 'id');
    await app.filterOn('id').getByRole('textbox').fill(passing[50]);
    await app.filterOn('id').getByRole('checkbox', { name: passing[50] }).check();
    await expect(app.list.getByRole('option')).toHaveAccessibleName(passing[50]);
  });

  await test.step('another projection is one form away, refuses bad values, and can be undone', async () => {
    await app.button('Projection: UMAP').click();
    await page.getByRole('textbox', { name: 'Neighbours' }).fill('1');
    await expect(page.getByText('Enter a whole number from 2 to 200.')).toBeVisible();
    await expect(app.button('Map with UMAP')).toBeDisabled();
    await expectAccessible(page, '[role=dialog]');
    await page.getByText('PCA', { exact: true }).click();
    await app.button('Map with PCA').click();
    await expect(app.button('Projection: PCA')).toBeVisible();
    await app.button('Undo').click();
    await expect(app.button('Projection: UMAP')).toBeVisible();
  });

  await test.step('closing a space can be undone', async () => {
    await app.button('Close CHEMBL2321810.csv').click();
    await expect(page.getByText('Drop molecules here')).toBeVisible();
    await app.button('Undo').click();
    await expect(app.map).toHaveAccessibleName('Map of 400 molecules');
  });

  await test.step('colour and size have legends, and a log scale', async () => {
    await app.choose('Size by', 'activity');
    await app.page.getByLabel('Size on a log scale').check();
    await app.choose('Colour by', 'id');
    await expect(app.legend).toContainText(/^id.*all others391activity \(log\)/);
  });
});
