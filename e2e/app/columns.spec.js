import { expectAccessible } from '../support/inspect.js';
import { expect, testInTurn as test } from '../support/test.js';

const TABLE = `smiles,id,IC50 (nM),TPSA,tested,series
CCO,ethanol,>10000,1,2021-03-01,chain
CC(=O)Oc1ccccc1C(=O)O,aspirin,100,2,2022-06-01,acid
Cn1cnc2c1c(=O)n(C)c(=O)n2C,caffeine,10,3,2022-01-01,base
CC(C)Cc1ccc(cc1)C(C)C(=O)O,ibuprofen,1,4,2024-11-30,acid
*c1ccccc1,fragment,0,5,,
CN1CCC[C@H]1c1cccnc1,nicotine,,6,2020-01-01,base
`;

const columnNames = (page) => page.evaluate(() => window.molscape.spaces().at(-1).columnNames);

test('descriptors and conversions become columns, from the dialog, a chooser or a script', async ({ app, page }) => {
  await app.open('six.csv', TABLE);
  const dialog = page.getByRole('dialog');
  await app.button('Add columns').click();
  await dialog.getByRole('checkbox', { name: 'InChIKey' }).check();
  await expectAccessible(page, '[role=tabpanel]', { strict: true });
  await app.button('Add the common set').click();
  await expect(page.getByText('InChIKey: none for 1 molecule')).toBeVisible();
  expect(await app.column('TPSA')).toEqual([1, 2, 3, 4, 5, 6]);
  expect((await app.column('TPSA (2)'))[1]).toBeCloseTo(63.6);
  expect((await app.column('InChIKey')).slice(3, 5)).toEqual(['HEFNNWSXXWATRW-UHFFFAOYSA-N', null]);

  await app.button('Add columns').click();
  await dialog.getByRole('tab', { name: 'Change of unit' }).click();
  await expect(dialog.getByRole('row', { name: 'ethanol' })).toHaveText('ethanol>10000<5');
  await expect(dialog.getByRole('status')).toContainText('1 value of zero or less');
  await expectAccessible(page, '[role=dialog]');
  await app.button('Add the column').click();
  expect(await app.column('pIC50')).toEqual([5, 7, 8, 9, NaN, NaN]);

  const before = await columnNames(page);
  await app.choose('Colour by', 'Heavy atoms');
  await expect(app.legend).toContainText('Heavy atoms');
  await app.button('Undo').click();
  await expect(app.legend).toContainText('IC50');
  expect(await columnNames(page)).toEqual(before);
  await app.choose('Add a filter', 'Murcko scaffold');
  await app.filterOn('Murcko scaffold').getByText('c1ccccc1', { exact: true }).click();
  await expect(page.getByText('3 of 6 pass')).toBeVisible();

  const script = await page.evaluate(async () => {
    const [space] = window.molscape.spaces();
    const signal = AbortSignal.abort();
    (await space.descriptor('numatoms')).fill(0);
    return {
      atoms: [...(await space.descriptor('numatoms'))],
      generic: await space.subset([0, 1]).descriptor('genericscaffold'),
      step: (await space.withDescriptors(['amw', 'chi2v', 'chi2v'])).steps.at(-1),
      unknown: await space.descriptor('weight').catch(({ message }) => message),
      cancelled: await space.descriptor('inchi', { signal }).catch(({ name }) => name),
    };
  });
  expect(script).toMatchObject({
    atoms: [9, 21, 24, 33, 12, 26],
    generic: ['', 'C1CCCCC1'],
    step: { operation: 'describe', parameters: { descriptors: ['chi2v'] }, columns: ['Chi2v'] },
    unknown: expect.stringContaining('Unknown descriptor "weight"'),
    cancelled: 'AbortError',
  });
  expect(await columnNames(page)).toEqual([...before, 'Murcko scaffold']);
});

test('two columns are the axes, for the pointer, the figure, undo and a reload', async ({ app, page }) => {
  await app.open('six.csv', TABLE);
  const [across, up] = ['across', 'up'].map((name) => page.getByRole('group', { name: `Ticks ${name}` }));
  async function middleOf(ticks, label) {
    const { x, y, width, height } = await ticks.getByText(label, { exact: true }).boundingBox();
    return ticks === across ? x + width / 2 : y + height / 2;
  }
  async function expectAt(id, x, y) {
    await app.idle();
    await page.mouse.move(await middleOf(across, x), await middleOf(up, y));
    await expect(page.getByRole('tooltip').filter({ hasText: id })).toBeVisible();
  }

  await app.button('Axes').click();
  await app.choose('X axis', 'Heavy atoms');
  await app.idle();
  await page.getByRole('checkbox', { name: 'Y on a log scale' }).check();
  await app.idle();
  await expect(up).toContainText('IC50 (nM) (log scale)');
  await expect(app.button('2 not shown')).toBeVisible();
  await expectAt('caffeine', '14', '10');
  await expectAccessible(page, 'section[aria-label=Map]', { strict: true });

  // Between 12 and 14.5 heavy atoms lie aspirin and caffeine.
  const { x, width } = await app.map.boundingBox();
  const [twelve, fourteen] = [await middleOf(across, '12'), await middleOf(across, '14')].map((at) => (at - x) / width);
  await app.button('Box').click();
  await app.drag(app.map, [
    [twelve, 0.01],
    [fourteen + (fourteen - twelve) / 4, 0.99],
  ]);
  await expect(app.list.getByText('2 selected', { exact: true })).toBeVisible();
  await page.keyboard.press('m');
  const before = await middleOf(up, '10');
  await app.drag(app.map, [
    [0.2, 0.8],
    [0.1, 0.7],
  ]);
  await expect.poll(() => middleOf(up, '10')).toBeLessThan(before - 20);
  await expectAt('caffeine', '14', '10');

  await app.button('Export').click();
  await page.getByRole('menuitem', { name: 'Map' }).click();
  const figure = (await app.download('Download')).toString();
  for (const label of ['>Heavy atoms<', '>14<', '>100<', '2 with no place']) expect(figure).toContain(label);
  expect(figure).not.toContain('NaN');

  await app.choose('X axis', 'tested');
  await expect(across).toContainText('2022');
  await app.choose('Y axis', 'series');
  await expectAt('caffeine', '2022', 'base');
  await app.button('Back to the map').click();
  await expect(across).toBeHidden();
  await app.button('Undo').click();
  await expect(up).toContainText('series');

  const fitted = await middleOf(up, 'acid');
  await app.button('Zoom out').click();
  await expect.poll(() => middleOf(up, 'acid')).toBeLessThan(fitted - 20);
  const zoomed = await middleOf(up, 'acid');
  // The status speaks only of the work, so a change to that is what shows that the pose is saved too.
  // An open tooltip must not keep the key to itself.
  await expect(page.getByRole('tooltip', { name: 'Zoom out' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.list.getByText('0 selected')).toBeVisible();
  await app.autosaved();
  await page.reload();
  await expect.poll(() => middleOf(up, 'acid')).toBeCloseTo(zoomed, 0);
  await page.evaluate(() => window.molscape.spaces()[0].project({ method: 'pca' }));
  await expect(up).toBeHidden();
});
