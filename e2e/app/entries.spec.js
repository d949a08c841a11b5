import { expectAccessible } from '../support/inspect.js';
import { expect, testInTurn as test } from '../support/test.js';

const EMBEDDING = 'id,e1,e2,e3\naspirin,0,0,1\nphenol,0,1,1\nbad,1,NaN,0\nethanol,5,5,5\n';
const DRUGS = 'id,smiles\naspirin,CC(=O)Oc1ccccc1C(=O)O\nphenol,Oc1ccccc1\nethanol,CCO\n';
const PAIRS = 'drug,target,pKi\nphenol,cox1,5\naspirin,cox1,6\nphenol,cox2,7\nstranger,cox2,8\n';

test('features and tables open without structures, and nothing is answered from a structure', async ({ app, page }) => {
  await app.open('pairs.csv', PAIRS);
  await expectAccessible(page, '[aria-label=Messages]');
  await app.button('Open without structures').click();
  await expect(app.map).toHaveAccessibleName('Map of 4 entries');
  await app.search('cox2');
  await expect(app.searches).toContainText('2 hits');
  await expect(app.button('Draw a structure')).toHaveCount(0);
  expect(await app.export('CSV')).toMatch(/^drug,target,pKi,UMAP 1,UMAP 2\nphenol,cox2,7,/);

  const found = await page.evaluate(
    async ([embedding, pairs]) => {
      const { open, fromSmiles, spaces } = window.molscape;
      const space = await open(new File([embedding], 'embedding.csv'), { show: false });
      const molecules = await fromSmiles(['CCO'], { ids: ['ethanol'], show: false });
      const calls = [
        space.smiles(),
        space.descriptor('amw'),
        space.features({ kind: 'morgan' }),
        space.features({ kind: 'maccs' }),
        space.features((smiles) => [smiles.length]),
        space.cluster({ method: 'scaffold' }),
        space.search({ substructure: 'C' }),
        space.search({ similar: 'C' }),
        space.commonSubstructure(),
        space.export('sdf'),
        space.export('smi'),
        molecules.overlap(space, { radius: 0.5 }),
        molecules.place(space),
      ];
      const refusal = (call) => call.then(() => 'answered').catch(({ message }) => message);
      const [refusals, mixed, unasked] = await Promise.all([
        Promise.all(calls.map(refusal)),
        refusal(molecules.concat(space)),
        refusal(open(new File([pairs], 'pairs.csv'), { show: false })),
      ]);
      const measured = await open(new File(['id,a,b,pKi\nx,1,2,5\ny,1,2,8\nz,9,7,6'], 'few.csv'), { show: false });
      return {
        measured: [measured.columnNames, await measured.cliffs()],
        refusals,
        mixed,
        unasked,
        report: space.report,
        nearest: (await space.neighbors({ k: 1 })).rows.map(([row]) => row),
        rest: await (await space.subtract(molecules)).ids(),
        distinct: await (await spaces()[0].deduplicate()).ids(),
      };
    },
    [EMBEDDING, PAIRS],
  );
  for (const refusal of found.refusals) expect(refusal).toContain('no structures');
  expect(found).toMatchObject({
    measured: [['id', 'pKi', 'a', 'b'], [[0, 1]]],
    mixed: expect.stringContaining('cannot make one space'),
    unasked: expect.stringContaining('structures: false'),
    report: { read: 4, loaded: 3, rejected: [{ record: 3, text: 'bad' }] },
    nearest: [1, 0, 1],
    rest: ['aspirin', 'phenol'],
    distinct: ['phenol', 'aspirin', 'stranger'],
  });
});

test('files opened with molecules join them, and interactions make a space of their own', async ({ app, page }) => {
  const files = { 'pairs.csv': PAIRS, 'drugs.csv': DRUGS, 'embedding.csv': EMBEDDING, 'other.csv': 'id,mass\nz9,1\n' };
  await app.open(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) })),
  );
  await expect(app.map).toHaveAccessibleName('Map of 3 molecules');
  await expect(page.getByRole('alert')).toContainText(
    'pairs.csv: 1 id in the file but not among the molecules: stranger',
  );
  await expect(page.getByRole('alert')).toContainText('other.csv was not joined');

  await app.open('pairs.csv', PAIRS);
  await app.button('Make a space of 3 rows').click();
  await app.idle();
  const read = await page.evaluate(async () => {
    const [molecules, ...listed] = await window.molscape.restore(await window.molscape.save(), { show: false });
    const { space: scripted } = await molecules.join(new File(['id,pKi\nphenol,5\naspirin,6\nphenol,7'], 'p.csv'), {
      expand: true,
    });
    const describe = async (space) => ({
      csv: await (await space.export('csv', { columns: ['pKi'] })).text(),
      hits: [...(await space.search({ exact: 'c1ccccc1O' })).rows],
      own: (await space.features({ kind: 'own' })).map((row) => row.join()),
    });
    return Promise.all([...listed, scripted].map(describe));
  });
  const csv = 'smiles,id,pKi\nOc1ccccc1,phenol,5\nCC(=O)Oc1ccccc1C(=O)O,aspirin,6\nOc1ccccc1,phenol,7\n';
  expect(read).toEqual(Array(3).fill({ csv, hits: [0, 2], own: ['0,1,1', '0,0,1', '0,1,1'] }));
});
