import { expectAccessible } from '../support/inspect.js';
import { expect, testInTurn as test } from '../support/test.js';

const TABLE = `id,reaction_smiles,yield
amide,CC(=O)O.NCc1ccccc1>ClCCl>CC(=O)NCc1ccccc1,80
again,NCc1ccccc1.[CH3:1][C:2](=O)O>ClCCl>[CH3:1][C:2](=O)NCc1ccccc1,75
broken,CC(=O)O.NC1CC>>CC(=O)NC1CC1,60
soap,C[C@H](F)C(=O)OC.[Na+].[OH-]>>C[C@H](F)C(=O)O |f:1.2|,95
`;

test('reactions are opened, drawn, corrected, exported and kept', async ({ app, page }) => {
  await app.open('reactions.csv', TABLE);
  await expect(app.map).toHaveAccessibleName('Map of 3 reactions');
  await page.getByRole('option', { name: 'amide', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Reactants' }).getByRole('img')).toHaveCount(2);
  const neighbors = page.getByRole('region', { name: 'Nearest neighbours' });
  await expect(neighbors).toContainText('on reaction difference');
  await expect(neighbors.getByRole('img').first()).toHaveAccessibleName(/\[CH3:1\]/);
  await expectAccessible(page, 'aside');
  expect(await app.export('RDF')).toMatch(/\$RFMT\n\$RXN\namide\n[^]*\$DTYPE yield\n\$DATUM 80\n/);

  const found = await page.evaluate(async () => {
    const { open, restore, save, spaces } = window.molscape;
    const [space] = spaces();
    const corrected = await space.correct({ record: 3, structure: 'CC(=O)O.NC1CC1>>CC(=O)NC1CC1' });
    const copies = await restore(await save(), { show: false });
    for (const format of ['csv', 'smi', 'parquet', 'xlsx', 'rdf', 'rxn']) {
      copies.push(await open(new File([await space.export(format)], 'export'), { show: false }));
    }
    const describe = async (each) => [await each.ids(), await each.smiles(), [...(await each.column('Reactants'))]];
    return {
      reason: space.report.rejected[0].reason,
      counts: [...(await corrected.column('Reactants'))],
      unique: await (await space.deduplicate()).ids(),
      similar: [...(await space.search({ similar: 'CCC(=O)OC.O>>CCC(=O)O', limit: 1 })).rows],
      own: await describe(space),
      copies: await Promise.all(copies.map(describe)),
    };
  });
  expect(found).toMatchObject({ counts: [2, 2, 2, 3], unique: ['amide', 'soap'], similar: [2] });
  expect(found.reason).toMatch(/^Reactant 2 \(NC1CC\)/);
  expect(found.copies).toEqual(Array(7).fill(found.own));
});

test('what is for molecules is refused for reactions, and the other way round', async ({ sharedApp }) => {
  const refusals = await sharedApp.page.evaluate(async () => {
    const { fromSmiles, open, streamLibrary } = window.molscape;
    const reactions = await fromSmiles(['CCO>>CC=O', 'CCN>>CC=N'], { show: false });
    const molecules = await fromSmiles(['CCO'], { show: false });
    const file = new File(['CCO>>CC=O'], 'one.rsmi');
    const calls = [
      reactions.descriptor('amw'),
      reactions.features({ kind: 'morgan' }),
      reactions.features({ kind: 'descriptors' }),
      reactions.search({ similar: 'CCO' }),
      reactions.search({ similar: 'CCO', features: { kind: 'morgan' } }),
      reactions.cluster({ method: 'scaffold' }),
      reactions.split({ method: 'scaffold', fractions: [0.5, 0.5] }),
      reactions.commonSubstructure(),
      reactions.export('sdf'),
      molecules.export('rxn'),
      molecules.features({ kind: 'reaction-structural' }),
      ...['concat', 'subtract', 'equals', 'place'].map((call) => molecules[call](reactions)),
      reactions.overlap(molecules, { radius: 0.5 }),
      open(file, { neutralize: true, show: false }),
      streamLibrary([file], { k: 1 }),
    ];
    return Promise.all(calls.map((call) => call.then(() => 'answered').catch(({ message }) => message)));
  });
  expect(refusals.filter((message) => !/reaction|needs molecules/.test(message))).toEqual([]);
});

const REACTIONS = `reaction,id,yield
[CH3:1][C:2](=[O:3])O.[NH2:4][CH3:5]>ClCCl>[CH3:1][C:2](=[O:3])[NH:4][CH3:5],coupling,80
CC(=O)Cl.NC1=CC=CC=C1>CCN(CC)CC>CC(=O)NC1=CC=CC=C1,acylation,60
CC(=O)O.OCC>>CC(=O)OCC,ester,70
`;

test('reactions are searched, and their reactants are made into a library', async ({ app, page }) => {
  await app.open('reactions.csv', REACTIONS);
  const cells = page.getByRole('region', { name: 'Reactions' }).getByRole('option');
  const expectListed = (ids) =>
    expect.poll(() => cells.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel))).toEqual(ids);

  await app.search('C(=O)O.N>>C(=O)N');
  await expectListed(['coupling', 'acylation']);
  await expect(cells.locator('img').first()).toHaveAttribute('src', /%23FFD1/i);
  await page.getByRole('checkbox', { name: 'Match every molecule' }).check();
  await expectListed(['coupling']);
  await app.button(/^Draw a/).click();
  await page.getByRole('dialog').locator('canvas').first().waitFor();
  await expectAccessible(page, '[role=dialog]');
  await page.keyboard.press('Escape');
  await app.search('Cl');
  await page.getByRole('combobox', { name: 'Role' }).selectOption('reactants');
  await expectListed(['acylation']);
  await app.autosaved();
  await page.reload();
  await expect(page.getByRole('combobox', { name: 'Role' })).toHaveValue('reactants');

  await app.button('Actions on reactions.csv').click();
  await expectAccessible(page, '[role=menu]');
  await page.getByRole('menuitem', { name: 'Reactants or products' }).click();
  await expectAccessible(page, '[role=dialog]');
  await app.button('Make the space').click();
  await expect(app.spaces).toContainText('Took 5 distinct reactants');
  expect(await app.column('Reaction ids')).toEqual(['coupling; ester', 'coupling', 'acylation', 'acylation', 'ester']);
  expect(await app.column('yield')).toEqual([NaN, 80, 60, 60, 70]);
  await app.search('CC>>CC');
  await expect(page.getByRole('search')).toContainText('This is a reaction');

  await app.button('Actions on Reactants of').click();
  await page.getByRole('menuitem', { name: 'Enumerate a library' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('2 combinations');
  await expect(dialog.getByRole('img', { name: 'Structure of CNC(C)=O' })).toBeVisible();
  await expectAccessible(page, '[role=dialog]');
  await dialog.getByRole('button', { name: 'Enumerate' }).click();
  await expect(app.spaces).toContainText('Enumerated 2 products from 2 combinations');
  expect(await app.column('Reactant 2 id')).toEqual(['coupling_R2', 'acylation_R2']);

  const capped = await page.evaluate(async () => {
    const blocks = await window.molscape.spaces()[0].molecules('reactants');
    const { size, warnings } = await blocks.enumerate('amide', { with: blocks, cap: 1 });
    return { size, warnings };
  });
  expect(capped).toEqual({ size: 1, warnings: [expect.stringContaining('1 of the 2 combinations')] });
});
