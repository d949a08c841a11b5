import { expectAccessible } from '../support/inspect.js';
import { Molscape } from '../support/molscape.js';
import { expect, manySmiles, testInTurn as test } from '../support/test.js';

const TABLE = `smiles,id,Ki,logD,series
CCO,a,1,0,x
CCN,b,4,4,y
C1C,bad,2,1,x
CCC,c,7,,y
c1ccccc1,d,300,2,y
`;

test('a script compares by counts, descriptors, columns and its own function', async ({ sharedApp: { page } }) => {
  const found = await page.evaluate(async (table) => {
    const space = await window.molscape.open(new File([table], 'table.csv'), { show: false });
    const plain = async (rows) => (await rows).map((row) => [...row]);
    const columns = (names, options) => ({ kind: 'columns', names, ...options });
    const carbons = (smiles) => [smiles.match(/c/gi).length, 1];
    const mistakes = [
      () => space.features(columns(['logD'])),
      () => space.project({ features: columns(['series']) }),
      () => space.features((smiles) => [...smiles].map(() => 1)),
      () => space.features((smiles) => [0, smiles === 'CCN' ? NaN : 1]),
      () => space.neighbors({ k: 1, features: () => [0.5], metric: 'dice' }),
      () => space.subset(Array(15_001).fill(0)).pairwise(),
    ];
    let factor = 0;
    const changing = (smiles) => [factor * smiles.length];
    async function nearest() {
      factor++;
      return (await space.neighbors({ k: 1, features: changing, metric: 'manhattan' })).distances[3][0];
    }
    return {
      types: await Promise.all(
        [{}, { counts: true }, { kind: 'descriptors' }].map(
          async (each) => (await space.features(each))[0].constructor.name,
        ),
      ),
      filled: await plain(space.features(columns(['Ki', 'logD'], { fillMissing: true }))),
      zScores: await plain(space.subset([0, 1]).features(columns(['Ki'], { standardize: true }))),
      descriptors: await plain(space.subset([0, 3]).features({ kind: 'descriptors' })),
      euclidean: (await space.subset([0, 1]).pairwise({ features: columns(['Ki', 'logD']) }))[0][1],
      tversky: await plain(space.subset([0, 3]).pairwise({ features: carbons, metric: 'tversky', alpha: 1, beta: 0 })),
      awaited: await plain(space.features({ kind: 'custom', featurize: async (smiles) => carbons(smiles) })),
      changed: [await nearest(), await nearest()],
      messages: await Promise.all(mistakes.map((mistake) => mistake().catch((error) => error.message))),
    };
  }, TABLE);

  expect(found.types).toEqual(['Uint8Array', 'Uint32Array', 'Float64Array']);
  expect(found.filled.join(' ')).toBe('1,0 4,4 7,2 300,2');
  expect(found.zScores).toEqual([[-1], [1]]);
  // Two molecules lie one deviation to either side of their mean, unless they are equal.
  expect(new Set(found.descriptors.flat().map((z) => Math.abs(z).toFixed(9)))).toEqual(
    new Set(['1.000000000', '0.000000000']),
  );
  expect(found.euclidean).toBe(5);
  expect(found.tversky.flat()).toEqual([1, 1, 3 / 7, 1]);
  expect(found.awaited.join(' ')).toBe('2,1 2,1 3,1 6,1');
  expect(found.changed).toEqual([5, 10]);
  const causes = [
    /"logD".*row 2/,
    /"series" holds text/,
    /8 numbers, not 3.*row 3/,
    /NaN at position 1 for row 1/,
    /"dice".*"euclidean"/,
    /memory/,
  ];
  expect(found.messages).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});

test('the map and the neighbours follow the chosen measure, also once a function is gone', async ({
  app,
  page,
  context,
}) => {
  await app.open('table.csv', TABLE);
  await app.list.getByRole('option', { name: 'a', exact: true }).click();
  const [features, metric] = ['Features', 'Metric'].map((name) => page.getByRole('combobox', { name, exact: true }));

  await app.button('Projection').click();
  await expect(metric.getByRole('option')).toHaveCount(22);
  await features.selectOption('Columns');
  await expect(metric.getByRole('option')).toHaveText(['Cosine', 'Euclidean', 'Manhattan', 'Canberra', 'Hamming']);
  await app.choose('Columns to compare', 'logD');
  await page.keyboard.press('Tab');
  await expect(page.getByText('lacks 1 value')).toBeVisible();
  await expect(app.button('Map with')).toBeDisabled();
  await expectAccessible(page, '[role=dialog]');
  await page.getByRole('checkbox', { name: 'Fill missing values' }).check();
  await app.button('Map with').click();
  await expect(app.molecule).toContainText('By Euclidean distance on logD');
  // 0, 4 and 2 have the deviation √(8/3), and the missing value lies at their mean.
  await expect(app.molecule.getByRole('button', { name: /Euclidean/ }).first()).toContainText('cEuclidean 1.225');

  const steps = await page.evaluate(async () => {
    const [space] = window.molscape.spaces();
    await space.project({ features: (smiles) => [smiles.length / 2] });
    return space.steps;
  });
  expect(steps.at(-1).parameters).toMatchObject({ features: { kind: 'custom' }, metric: 'euclidean' });
  await expect(app.molecule).toContainText('on a script’s features');
  await app.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const x = await app.column('UMAP 1');
  await app.autosaved();
  await page.reload();
  await expect(app.molecule).toContainText(/By Tanimoto similarity on Morgan.*function is not saved/);
  expect(await app.column('UMAP 1')).toEqual(x);

  const other = new Molscape(await context.newPage());
  await other.page.goto(link);
  await expect(other.page.getByText('mapped by Morgan fingerprints instead')).toBeVisible();
  await expect(other.molecule).toContainText('By Tanimoto similarity on Morgan');
  await other.page.close();
});

test('a map on approximate neighbours says so, until it is made exact', async ({ app, page }) => {
  await app.idle();
  const step = await page.evaluate(async (smiles) => {
    const scores = smiles.map((_, row) => Math.sin(row));
    const space = await window.molscape.fromSmiles(smiles, { scores });
    await space.project({ features: { kind: 'columns', names: ['score'] }, search: 'approximate' });
    return space.steps.at(-1);
  }, manySmiles(1000));
  expect(step.summary).toContain('approximate');
  expect(step.parameters.recall).toBeGreaterThanOrEqual(0.95);
  const label = page.getByText('Approximate', { exact: true });
  await expect(label).toBeVisible();
  await app.button('Projection').click();
  await page.getByRole('checkbox', { name: 'Exact search' }).check();
  await app.button('Map with').click();
  await expect(label).toBeHidden();
});

test('the menu maps with t-SNE, offers it an exact search, and agrees with a script', async ({ app, page }) => {
  const chains = Array.from({ length: 60 }, (_, row) => 'C'.repeat(1 + (row % 20)) + 'ONS'[row % 3]);
  await app.open('chains.smi', chains.join('\n'));
  await app.button('Projection').click();
  await page.getByText('t-SNE', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Perplexity' }).fill('5');
  await page.getByRole('checkbox', { name: 'Counts' }).check();
  await page.getByRole('checkbox', { name: 'Exact search' }).check();
  await app.button('Map with t-SNE').click();
  await app.idle();
  await expect(app.button('Projection: t-SNE')).toBeVisible();

  const scripted = await page.evaluate(async () => {
    // A copy, which has no map cached.
    const [copy] = window.molscape.spaces()[0].chunks(60);
    const { x } = await copy.project({ method: 'tsne', perplexity: 5, features: { kind: 'morgan', counts: true } });
    return [...x];
  });
  expect(await app.column('t-SNE 1')).toEqual(scripted);
});
