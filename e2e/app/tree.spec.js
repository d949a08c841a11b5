import { expectAccessible } from '../support/inspect.js';
import { expect, manySmiles, test } from '../support/test.js';

test('a tree map shows the path between two molecules, and keeps its edges', async ({ app, page, context }) => {
  const [path, note] = [
    page.getByRole('listbox', { name: 'Path' }),
    page.getByRole('region', { name: 'Map' }).getByRole('status'),
  ];
  const treeOn = (tab) =>
    tab.evaluate(async () => (await window.molscape.idle(), window.molscape.spaces().at(-1).tree()));
  await app.open('a.smi', [...manySmiles(160), '[Xe]'].join('\n'));
  await app.button('Projection').click();
  await page.getByText('Tree', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Neighbours' }).fill('8');
  await app.button('Map with Tree').click();
  const tree = await treeOn(page);
  await expect(note).toContainText('Shift-click another');

  const places = await app.places('Tree');
  async function choose(from, to) {
    await page.mouse.click(...places[from]);
    await page.keyboard.down('Shift');
    await page.mouse.click(...places[to]);
    await page.keyboard.up('Shift');
  }
  await choose(3, 160);
  await expect(note).toContainText('in different trees');
  await choose(3, 157);
  const { rows, distances } = await page.evaluate(() => window.molscape.spaces()[0].treePath(3, 157));
  await expect(note).toContainText(`A path of ${distances.length} steps`);
  await path.press('Home');
  await expect(path.getByRole('option').first()).toHaveAccessibleName(
    `4, similarity ${(1 - distances[0]).toFixed(2)} to the next`,
  );
  await path.getByRole('option').nth(1).click();
  await page.keyboard.press('ArrowRight');
  await expect(app.molecule.getByRole('heading').first()).toHaveText(String(rows[2] + 1));
  await app.button('Select the path').click();
  await expect(app.list).toContainText(`${rows.length} selected`);
  await expectAccessible(page, 'section[aria-label=Molecules]');

  await app.button('Export').click();
  await page.getByRole('menuitem', { name: 'Map' }).first().click();
  const svg = String(await app.download('Download'));
  const strokes = (style) => new RegExp(`class="${style}-lines" d="([^"]*)"`).exec(svg)[1].split('M').length - 1;
  expect([strokes('plain'), strokes('traced')]).toEqual([tree.edges.length, distances.length]);

  await app.button('Share').click();
  const other = await context.newPage();
  await other.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expect(other.getByRole('listbox', { name: 'Path' })).toBeVisible();
  expect(await treeOn(other)).toEqual(tree);
  await other.close();
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Actions on a.smi' }).click();
  await page.getByRole('menuitem', { name: 'Add molecules' }).click();
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .fill(`${manySmiles(160)[77]}C`);
  await expectAccessible(page, '[role=dialog]');
  await app.button('Add these').click();
  await expect(app.spaces).toContainText('Placed 1 molecule');
  const grown = await treeOn(page);
  const nearest = await page.evaluate(
    async () => (await window.molscape.spaces().at(-1).neighbors({ k: 1 })).rows[161][0],
  );
  expect(grown.edges).toEqual([...tree.edges, [161, nearest]]);
  await app.autosaved();
  await page.reload();
  expect(await treeOn(page)).toEqual(grown);
});

test('a script gets the tree of any measure, and its paths', async ({ sharedApp: { page } }) => {
  const { weights, refusals, apart } = await page.evaluate(async (smiles) => {
    const space = await window.molscape.fromSmiles([...smiles, smiles[3], '[Xe]'], { show: false });
    const weights = [];
    for (const measure of [{ metric: 'dice' }, { features: { kind: 'mqn' }, metric: 'euclidean' }]) {
      const [{ edges, distances }, values] = [await space.tree(measure), await space.pairwise(measure)];
      const wanted = edges.map(([a, b]) => (measure.metric === 'dice' ? 1 - values[a][b] : values[a][b]));
      weights.push([edges.length, Math.max(...wanted.map((value, i) => Math.abs(value - distances[i])))]);
    }
    const refusal = (call) => call.catch(({ message }) => message);
    return {
      weights,
      apart: await space.treePath(0, 31),
      refusals: [await refusal(space.treePath(0, 32)), await refusal(space.tree({ method: 'pca' }))],
    };
  }, manySmiles(30));
  expect(weights).toEqual([
    [30, expect.closeTo(0, 9)],
    [31, expect.closeTo(0, 9)],
  ]);
  expect(apart).toBeNull();
  expect(refusals).toEqual([expect.stringContaining('no row 32'), expect.stringContaining('makes no tree')]);
});
