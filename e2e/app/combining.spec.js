import { expectAccessible } from '../support/inspect.js';
import { expect, manySmiles, test } from '../support/test.js';

test('scripts tell molecules apart, and place them by the map’s own measure', async ({ sharedApp: { page } }) => {
  const found = await page.evaluate(async (many) => {
    const of = (smiles, options) => window.molscape.fromSmiles(smiles, { show: false, ...options });
    const a = await of(['OCC', '*C', '*N', 'C*', 'CCO', 'CCN'], { ids: ['p', 'q', 'r', 'q', 's', 't'] });
    const b = await of(['CCO', 'C*'], { ids: ['s', 'z'] });
    const by = 'structure-and-id';
    const ids = async (space) => (await (await space).ids()).join('');
    const sets = [
      await ids(a.deduplicate()),
      await ids(a.deduplicate({ by })),
      await ids(a.subtract(b)),
      await ids(a.subtract(b, { by })),
      await ids(a.intersect(b)),
      await ids(a.intersect(a.slice(0, 0))),
    ];
    const equal = [
      await a.equals(a.subset([5, 4, 3, 2, 1, 0]), { by }),
      await b.equals(a.subset([0, 1])),
      await b.equals(a.subset([0, 1]), { by }),
      await b.subset([0, 0, 1]).equals(b.subset([0, 1, 1])),
    ];

    // The last two are enantiomers, which the default fingerprint cannot tell apart.
    const smiles = [...many, 'C[C@H](N)C(=O)O', 'C[C@@H](N)C(=O)O'];
    const space = await of(smiles, { scores: smiles.map((_, i) => i ** 2) });
    const rows = [smiles.length - 1, 7, smiles.length - 2];
    const twins = await of(
      rows.map((row) => smiles[row]),
      { scores: rows.map((row) => row ** 2) },
    );
    const onTwins = [];
    for (const options of [
      {},
      { metric: 'russel' },
      { method: 'pca' },
      { method: 'pca', features: { kind: 'descriptors' } },
      { method: 'pca', features: { kind: 'columns', names: ['score'], standardize: true } },
    ]) {
      const [map, placed] = [await space.project(options), await space.place(twins, options)];
      onTwins.push(rows.every((row, i) => placed.x[i] === map.x[row] && placed.y[i] === map.y[row]));
    }
    const refusal = (call) => call.catch(({ message }) => message);
    return {
      sets,
      equal,
      onTwins,
      sizes: [
        (await space.place(b.slice(0, 0))).x.length,
        (await b.slice(1).place(a)).x.filter(Number.isFinite).length,
      ],
      refusals: [await refusal(a.subtract(b, { by: 'name' })), await refusal(a.slice(0, 0).place(b))],
    };
  }, manySmiles(30));
  expect(found).toEqual({
    sets: ['pqrt', 'pqrst', 'rt', 'pqrqt', 'pqqs', ''],
    equal: [true, true, false, false],
    onTwins: [true, true, true, true, true],
    sizes: [0, 6],
    refusals: [expect.stringContaining('"structure-and-id"'), expect.stringContaining('no map')],
  });
});

test('spaces are combined, placed and cut on the page, and a placed map is kept', async ({ app, page }) => {
  const smiles = manySmiles(50);
  const names = () => page.evaluate(() => window.molscape.spaces().map(({ name, size }) => `${name}: ${size}`));
  const undo = () => app.button(/^Undo/).click();
  async function act(space, item) {
    await page.getByRole('button', { name: `Actions on ${space}`, exact: true }).click();
    await page.getByRole('menuitem', { name: item }).click();
  }
  // A dozen menus and dialogs would each be waited for as they fade.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open('b.smi', [...smiles.slice(35), 'Cl[Pt]Cl'].join('\n'));
  await app.open('a.smi', smiles.slice(0, 40).join('\n'));
  const before = await app.column('UMAP 1');

  await page.getByRole('tab', { name: 'Compare' }).click();
  await app.button('Test equality').click();
  await expect(page.getByText('Not equal: 35 molecules only here, and 11 only in b.smi.')).toBeVisible();
  await app.button(/^Subtract$/).click();
  await expect(app.spaces).toContainText('Kept 35 of the 40 molecules of a.smi');
  await undo();
  await app.button('Place on this map').click();
  await expect(app.legend).toContainText('b.smi');
  await expect(app.spaces).toContainText('Placed 16 molecules on the unmoved map of the first 40');

  await act('a.smi + b.smi', 'Add molecules');
  await page.getByRole('dialog').getByRole('textbox').fill(`${smiles[45]}\nC1CC`);
  await app.button('Add these').click();
  await expect(page.getByText('Left out 1 record of Pasted')).toBeVisible();
  const placed = await app.column('UMAP 1');
  expect(placed.slice(0, 45)).toEqual([...before, ...before.slice(35)]);
  expect(placed[56]).toBe(placed[50]);

  const contents = await app.contents();
  await app.autosaved();
  await page.reload();
  expect(await app.contents()).toEqual(contents);
  await app.button(/far from everything/).click();
  await expect(app.list).toContainText(/[1-9]\d* selected/);
  const distances = await app.column('Distance to map');
  await act('a.smi + b.smi + Pasted', 'All but the selection');
  const rest = await app.column('Distance to map');
  const furthest = Math.max(...rest.slice(40));
  expect(rest).toEqual(distances.filter((distance) => !(distance > furthest)));
  expect(distances[55]).toBeGreaterThan(furthest);
  await undo();

  await app.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');

  const listed = await names();
  await act('a.smi', 'Chunk');
  await expectAccessible(page, '[role=dialog]');
  await page.getByRole('textbox', { name: 'Molecules in a chunk' }).fill('9');
  await page.keyboard.press('Enter');
  await app.idle();
  const mapped = () =>
    page.evaluate(() =>
      window.molscape
        .spaces()
        .slice(4)
        .map(({ steps }) => steps.at(-1).operation),
    );
  expect(await mapped()).toEqual(['project', 'subset', 'subset', 'subset', 'subset']);
  await app.spaces.getByRole('button', { name: /^5\/5 of a.smi/ }).click();
  await app.idle();
  expect((await mapped())[4]).toBe('project');
  await undo();
  expect(await names()).toEqual(listed);

  await act('a.smi + b.smi', 'Deduplicate');
  await expectAccessible(page, '[role=dialog]');
  await page.getByRole('button', { name: 'Deduplicate', exact: true }).click();
  await expect(app.spaces).toContainText('Kept 51 of the 56');
  await act('b.smi', 'Copy');
  await act('Copy of b.smi', 'Rename');
  await expectAccessible(page, '[role=dialog]');
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('c');
  await page.keyboard.press('Enter');
  await act('c', 'Slice');
  await expectAccessible(page, '[role=dialog]');
  await page.getByRole('textbox', { name: 'In steps of' }).fill('3');
  await page.keyboard.press('Enter');
  expect((await names()).slice(5)).toEqual(['c: 16', '1–8 by 3 of c: 3']);

  // Only the hash changes, so the running page opens the link.
  await page.goto(link);
  await expect(page.getByRole('group', { name: 'Axes' }).getByRole('combobox').first()).toHaveValue('UMAP 1');
  expect(await names()).toHaveLength(8);
  expect(await app.column('UMAP 1')).toEqual(placed);
});
