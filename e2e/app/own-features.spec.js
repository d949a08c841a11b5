import { expectAccessible } from '../support/inspect.js';
import { Molscape } from '../support/molscape.js';
import { expect, testInTurn as test } from '../support/test.js';

const MOLECULES = 'smiles,id\nCCO,a\nC1C,bad\nCCN,b\nCCC,c\nc1ccccc1,d\n';
const EMBEDDING = 'id,e1,e2,e3\nc,0.1,4,0\na,0.1,0,0\nb,3.1,0,0\nd,NaN,1,1\nstranger,1,1,1\n';
const MATRIX = '\ta\tb\tc\td\na\t1\t0.1\t0.2\t0.9\nb\t0.1\t1\t0.8\t0.2\nc\t0.2\t0.8\t1\t0.3\nd\t0.9\t0.2\t0.3\t1\n';

test('a dropped embedding is joined by id, maps the matched molecules, and travels', async ({ app, page, browser }) => {
  await app.open('small.csv', MOLECULES);
  await app.startOpening('model.csv', EMBEDDING);
  const dialog = page.getByRole('dialog');
  await dialog.getByText('Features, to compare by').click();
  await expect(dialog.getByRole('status')).toContainText(
    /3 of 4 molecules matched.*: d.*: stranger.*could not be used:d: /,
  );
  await expectAccessible(page, '[role=dialog]');
  await app.button('Join and map').click();
  await app.list.getByRole('option', { name: 'a', exact: true }).click();
  await expect(app.molecule).toContainText(/Euclidean distance on model.*bEuclidean 3.*cEuclidean 4/);

  const contents = await app.contents();
  const exported = await page.evaluate(async () => {
    const [all, matched] = window.molscape.spaces();
    const file = new File([await matched.export('parquet')], 'out.parquet');
    const { space, moleculesWithoutRow } = await all.joinFeatures(file, { onlyMatched: true });
    return [moleculesWithoutRow, (await space.features({ kind: 'own' })).map(String)];
  });
  expect(exported).toEqual([['d'], ['0.1,0,0', '3.1,0,0', '0.1,4,0']]);

  await app.button('Share').click();
  const other = new Molscape(await (await browser.newContext({ serviceWorkers: 'block' })).newPage());
  await other.page.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expect(other.molecule).toContainText('Euclidean distance on model');
  expect((await other.contents())[0].own).toEqual(contents[1].own);
  await other.page.context().close();
});

test('a matrix serves the map, clusters, picks and diversity by its own values', async ({ app, page }) => {
  await app.open('small.csv', MOLECULES);
  await app.startOpening('pairs.tsv', MATRIX);
  await expect(page.getByRole('dialog')).toContainText('a 4 × 4 similarity matrix');
  await app.button('Join and map').click();
  await app.list.getByRole('option', { name: 'a', exact: true }).click();
  await expect(app.molecule).toContainText(/By similarity on pairs.*dSimilarity 0.900/);

  const answers = await page.evaluate(async () => {
    const [space] = window.molscape.spaces();
    const features = { kind: 'own' };
    await space.project({ method: 'pca', features });
    const { labels } = await space.cluster({ method: 'butina', radius: 0.3, features });
    return {
      map: space.columnNames.at(-1),
      pairs: String((await space.pairwise({ features }))[0]),
      withFirst: Array.from(labels, (label) => label === labels[0]),
      picks: String(await space.pick({ method: 'maxmin', n: 2, first: [0], features })),
      distance: await space.diversity({ features }),
      outside: await space.search({ similar: 'CCCl', features }).catch(String),
    };
  });
  expect(answers).toEqual({
    map: 'MDS 2',
    pairs: '1,0.1,0.2,0.9',
    withFirst: [true, false, false, true],
    picks: '0,1',
    distance: expect.closeTo(7 / 16, 9),
    outside: expect.stringContaining('not in this space'),
  });
});
