import { expectAccessible } from '../support/inspect.js';
import { expect, testInTurn as test } from '../support/test.js';

const STEREO = [
  'C[C@H](N)C(=O)O L-alanine',
  'C[C@@H](N)C(=O)O D-alanine',
  'C/C=C\\C(=O)OC cis',
  'C[C@H]1CC[C@@H](O)CC1 ring',
  'C[S@](=O)c1ccccc1 sulfoxide',
  'CC(O)c1ccccc1 open',
  '*CCO fragment',
];

test('the 3D example is ranked by shape, and overlaid in a view that lets go of its context', async ({ app, page }) => {
  await page.evaluate(() => {
    const getContext = Reflect.get(OffscreenCanvas.prototype, 'getContext');
    OffscreenCanvas.prototype.getContext = function (...given) {
      return (window.lastContext = getContext.apply(this, given));
    };
  });
  const isLost = () => page.evaluate(() => window.lastContext?.isContextLost());
  const panel = page.getByRole('region', { name: 'Shape' });
  await app.openExample('3D poses');
  await panel.getByRole('button', { name: 'Rank by shape' }).click();
  await expect(app.legend).toContainText('Shape Tanimoto to Adinazolam');
  const scores = await app.column('Shape Tanimoto to Adinazolam');
  // 1 − ShapeTanimotoDist in RDKit 2022.09.
  expect(scores.slice(0, 3)).toEqual([1, 0.8604, 0.7147].map((value) => expect.closeTo(value, 3)));
  await expect(panel.getByRole('group', { name: 'Poses shown' })).toContainText(
    scores.toSorted((a, b) => b - a)[1].toFixed(3),
  );
  await expect.poll(isLost).toBe(false);

  const aside = await page.evaluate(() => {
    const atom = (x) => `${x.toFixed(4).padStart(10)}    0.0000   13.0000 C   0  0\n`;
    const ethane = `aside\n\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n${atom(0)}${atom(1.5)}  1  2  1  0\nM  END\n`;
    return window.molscape
      .spaces()[0]
      .rankByShape(new File([ethane], 'aside.sdf'))
      .catch(String);
  });
  expect(aside).toContain('aside lies away from the poses');

  // ComputeUnionBox over all the poses, and the sum of the first one's EncodeShape within it, in RDKit 2022.09.
  await panel.getByText('The box around the poses').click();
  await expect(panel.getByRole('row', { name: 'From' }).getByRole('cell')).toHaveText(['-8.40', '-6.03', '-5.86']);
  await expect(panel.getByRole('row', { name: 'Size' }).getByRole('cell')).toHaveText(['18.30', '14.67', '14.05']);
  const [heading, data] = String(await app.download('Download the grid')).split(/data follows|attribute/);
  expect(heading).toContain('counts 37 29 28');
  expect(data.match(/\d/g).reduce((sum, value) => sum + Number(value), 0)).toBe(6032);

  const view = panel.getByRole('img', { name: 'Poses in 3D' });
  const picture = () => view.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await view.press('ArrowLeft');
  expect(await picture()).not.toBe(before);
  await expectAccessible(page, '[aria-label=Shape]');
  await app.button('Enlarge the 3D view').click();
  await expectAccessible(page, '[role=dialog]');
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Molecule' }).click();
  await expect.poll(isLost).toBe(true);
});

test('SMILES get conformers with their stereo and are aligned, from the notice that asks for it', async ({
  app,
  page,
}) => {
  await app.open('stereo.smi', STEREO.join('\n'));
  await page.getByRole('tab', { name: 'Shape' }).click();
  const panel = page.getByRole('region', { name: 'Shape' });
  await expect(panel).toContainText('all 7 molecules have no coordinates');
  await expectAccessible(page, '[aria-label=Shape]');
  await page.getByRole('tab', { name: 'Pick' }).click();
  await app.button(/^Compare by/).click();
  await page.getByRole('combobox', { name: 'Features', exact: true }).selectOption('shape');
  await expectAccessible(page, '[role=dialog]');
  await app.button('Apply').click();
  await page.getByRole('button', { name: 'Pick', exact: true }).click();
  await app.button('Generate conformers and align').click();
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('fragment: It has an R group');
  await expect(panel).toContainText('L-alanine, as last used');
  await app.idle();
  expect(await app.column('Conformer')).toEqual([...Array(5).fill('generated'), 'generated, arbitrary stereoisomer']);

  const found = await page.evaluate(async () => {
    const [flat, posed] = window.molscape.spaces();
    const sdfOf = async (space) => (await space.export('sdf')).text();
    const reopened = await window.molscape.open(new File([await sdfOf(posed)], 'posed.sdf'), { show: false });
    const again = async (rows, seed) => sdfOf((await flat.subset(rows).withConformers({ seed })).space.slice(-1));
    const restored = await window.molscape.restore(await window.molscape.save());
    return {
      smiles: [await flat.slice(0, 5).smiles(), await reopened.slice(0, 5).smiles()],
      scores: [
        [...(await posed.column('Shape Tanimoto to L-alanine'))],
        [...(await reopened.rankByShape(0, { anyFrame: true }))],
      ],
      loose: await (await flat.slice(0, 2).withConformers()).space.rankByShape(0).catch(String),
      seeded: [await again([4], 0), await again([2, 4], 0), await again([4], 1)],
      kept: [await sdfOf(posed), await sdfOf(restored.at(-1))],
    };
  });
  expect(found.smiles[1]).toEqual(found.smiles[0]);
  expect(found.scores[1]).toEqual(found.scores[0].map((value) => expect.closeTo(value, 2)));
  expect(found.loose).toContain('not in one frame');
  expect(found.seeded[1]).toBe(found.seeded[0]);
  expect(found.seeded[2]).not.toBe(found.seeded[0]);
  expect(found.kept[1]).toBe(found.kept[0]);

  await app.button('Share').click();
  await expect(page.getByText('Atom coordinates are left out')).toBeVisible();
  const count = await page.evaluate(() => window.molscape.spaces().length);
  await page.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await page.waitForFunction((count) => window.molscape.spaces().length > count, count);
  const regenerated = await page.evaluate(
    async () => (await window.molscape.spaces().at(-1).slice(0, 1).withConformers()).space.columnNames,
  );
  expect(regenerated).toContain('Shape Tanimoto to L-alanine (earlier pose)');
});
