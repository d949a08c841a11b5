// Draw a core, search, cluster the hits, save the workspace, go offline, reopen it, and go on.

import { Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { readFileSync } from 'node:fs';
import { downloadBy } from '../support/download.js';
import { expectAccessible, inspect } from '../support/inspect.js';
import { THREE_FAMILIES } from '../support/tables.js';
import { expect, manySmiles, test } from '../support/test.js';

const GROUPS = ['F', 'Cl', 'Br', 'C', 'OC', 'C#N'];
/** A series' ids start with its letter. The first three are phenylpiperazines, and the last two only look like them. */
const SERIES = [
  { letter: 'a', size: 6, pKi: 6, smiles: (r) => `Clc1cccc(c1Cl)N1CCN(CC1)CCCCNC(=O)c1ccc(cc1)${r}` },
  { letter: 'b', size: 5, pKi: 8, smiles: (r) => `COc1ccccc1N1CCN(CC1)S(=O)(=O)c1sc2ncc(cc2n1)${r}` },
  { letter: 'c', size: 4, pKi: 7, smiles: (r) => `FC(F)(F)c1cc(O)cc(c1)N1CCN(CC1)C(=O)OC1COC(C1)${r}` },
  { letter: 'x', size: 6, pKi: 9, smiles: (r) => `c1ccccc1C1CCN(CC1)CCCCNC(=O)c1ccc(cc1)${r}` },
  { letter: 'y', size: 6, pKi: 5, smiles: (r) => `c1ccccc1CN1CCN(CC1)C(=O)c1ccc(cn1)${r}` },
];
const LIGANDS = GROUPS.flatMap((group, i) =>
  SERIES.filter(({ size }) => i < size).map(({ letter, pKi, smiles }) => ({
    id: `${letter}${i}`,
    line: `${smiles(group)},${letter}${i},${pKi + i / 10}`,
  })),
);
const idsOf = (letters) => LIGANDS.map(({ id }) => id).filter((id) => letters.includes(id[0]));

/** Pixels from the sketcher's corner. Its buttons are painted on a canvas, and have no names. */
const TOOLS = { bond: [13, 118], hexagon: [34, 181], benzene: [34, 202], N: [13, 264], F: [13, 306] };

const SET = `smiles,id,note,Ki
c1ccccc1,benzene,<b>Plain</b>,1
Cc1ccccc1,toluene,solvent,2
Oc1ccccc1,phenol,,3
Cc1ccc(O)cc1,cresol,,4
c1ccncc1,pyridine,Solvent,5
C[C@H](N)C(=O)O,L-Ala,,6
C[C@@H](N)C(=O)O,D-Ala,,7
CCO,ethanol,solvent,8
`;

const HYDROXYL = `
  drawn

  2  1  0  0  0  0  0  0  0  0999 V2000
    0.0000    0.0000    0.0000 A   0  0
    1.5000    0.0000    0.0000 O   0  0
  1  2  1  0
M  END
$$$$
`;

const OTHERS = 'smiles,id\nCCCCNC(=O)NC1CCCCC1,u4\nO=S1(=O)CCOCC1,new\nCc1ccc2ncccc2c1,q1\n';

function expectListed(app, ids) {
  const listed = () => app.list.getByRole('option').evaluateAll((cells) => cells.map(({ ariaLabel }) => ariaLabel));
  return expect.poll(listed).toEqual(ids);
}

function clusterTab(page) {
  const panel = page.getByRole('region', { name: 'Cluster', exact: true });
  const list = panel.getByRole('listbox', { name: 'Clusters' });
  return { panel, list, found: panel.getByText(/^Grouped/), cards: list.getByRole('option') };
}

async function download({ page }, item) {
  await page.getByRole('button', { name: 'Export…' }).click();
  await expectAccessible(page, '[role=menu]');
  return (await downloadBy(page.getByRole('menuitem', { name: item }))).bytes;
}

/** Opens the sketcher, and clicks with each tool at its places. */
async function sketch(app, strokes) {
  await app.button('Draw a structure').click();
  const toolbar = app.page.getByRole('img', { name: 'Sketcher' }).locator('canvas').first();
  const { x, y } = await toolbar.boundingBox();
  for (const [tool, ...places] of strokes) {
    for (const [across, down] of [TOOLS[tool], ...places]) await app.page.mouse.click(x + across, y + down);
  }
  return app.page.getByRole('dialog');
}

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('a drawn core finds hits, which are clustered, saved, and worked on offline', async ({ app, page, host }) => {
    const { panel, found, list, cards } = clusterTab(page);
    await app.open('ligands.csv', ['smiles,id,pKi', ...LIGANDS.map(({ line }) => line)].join('\n'));

    const sketcher = await sketch(app, [
      ['hexagon', [343, 202]],
      ['bond', [385, 202]],
      ['benzene', [406, 190]],
      ['N', [385, 202], [343, 226]],
    ]);
    await expect(sketcher.getByRole('status')).toHaveText('c1ccc(N2CCNCC2)cc1');
    await inspect(page, 'core-sketch', '[role=dialog]');
    await sketcher.getByRole('button', { name: 'Search' }).click();
    await expect(app.searchBox).toHaveValue('c1ccc(N2CCNCC2)cc1');
    await expect(app.searches).toContainText('15 hits');

    await page.getByRole('tab', { name: 'Cluster' }).click();
    await expect(panel.getByRole('radio', { name: 'Passing 15' })).toBeChecked();
    await panel.getByRole('textbox', { name: 'Number of clusters' }).fill('3');
    await inspect(page, 'core-hits', '[aria-label=Cluster]');
    await app.button('Cluster them in a new space').click();
    await expect(found).toContainText('Grouped 15 molecules into 3 clusters');
    await expect(app.spaces).toContainText('Hits in ligands.csv');
    await expect(cards.first()).toBeInViewport();
    expect(await app.column('Cluster')).toEqual(idsOf('abc').map((id) => String(1 + 'abc'.indexOf(id[0]))));
    await app.button('Undo').click();
    await expect(app.spaces).not.toContainText('Hits in');
    await app.button('Redo').click();
    await expect(cards).toHaveText([/6 molecules.*median 6.25/, /5 molecules.*median 8.2/, /4 molecules.*median 7.15/]);
    await app.idle();
    await inspect(page, 'core-clusters', '[aria-label=Cluster]');

    const saved = await app.contents();
    const saving = page.waitForEvent('download');
    await page.keyboard.press('Control+s');
    const file = await saving;
    expect(file.suggestedFilename()).toBe('ligands.molscape');
    await app.autosaved();
    await expect(app.status).toContainText('Works offline', { timeout: 60_000 });
    host.stop();
    await page.reload();
    await app.idle();

    await app.open(file.suggestedFilename(), readFileSync(await file.path()));
    await expect(page.getByRole('alert')).toContainText('2 spaces are now open twice');
    await inspect(page, 'core-reopened', '[aria-label=Messages]');
    await app.button('Keep only the file’s').click();
    expect(await app.contents()).toEqual(saved);

    await page.getByRole('tab', { name: 'Cluster' }).click();
    await panel.getByLabel('Sort').selectOption('Highest median');
    await expect(cards).toHaveText([/Cluster 2/, /Cluster 3/, /Cluster 1/]);
    for (const key of ['ArrowDown', 'Enter']) await list.press(key);
    await expect(app.list).toContainText('5 selected');
    expect(String(await download(app, 'Cluster 2: CSV')).match(/\b[abcxy]\d\b(?=,)/g)).toEqual(idsOf('b'));
    await app.button('Change the settings').click();
    await expect(panel.getByRole('textbox', { name: 'Number of clusters' })).toHaveValue('3');
    await app.button('Clear the selection').click();

    // The host forbids caching, and the rest was never asked of it, so all that follows comes from the service worker.
    await (
      await sketch(app, [
        ['benzene', [343, 202]],
        ['bond', [385, 202]],
        ['F', [406, 190]],
      ])
    )
      .getByRole('button', { name: 'Search' })
      .click();
    await expect(app.searchBox).toHaveValue('Fc1ccccc1');
    await expectListed(app, ['a0']);
    await app.button('Clear the search').click();
    await expect(app.list.getByRole('img').first()).toBeVisible();
    await page.getByRole('tab', { name: 'Split' }).click();
    await page.getByRole('button', { name: 'Split', exact: true }).click();
    await expect(app.legend).toContainText('train');
    const titles = (await app.export('SDF'))
      .split('$$$$\n')
      .slice(0, -1)
      .map((record) => record.split('\n')[0]);
    expect(titles).toEqual(idsOf('abc'));
    const sizes = await page.evaluate(async () => {
      const example = await window.molscape.open(new URL('examples/CHEMBL2321810.csv', location), { show: false });
      return { example: example.size, html: (await example.slice(0, 3).toHtml()).size };
    });
    expect(sizes.example).toBe(1017);
    expect(sizes.html).toBeGreaterThan(3e6);
  });
});

test('every kind of search runs from the box, and they combine', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 1000 });
  await app.open('set.csv', SET);
  const card = (name) => app.searches.getByRole('group', { name });

  await page.keyboard.press('/');
  await page.keyboard.type('C1=CC=CC=C');
  await expect(page.getByRole('search')).toContainText('unclosed ring');
  await page.keyboard.type('1');
  await expectListed(app, ['benzene', 'toluene', 'phenol', 'cresol']);
  await expect(app.list.locator('img').first()).toHaveAttribute('src', /fill%3A%23FFD1/i);
  await app.button('Undo').click();
  await expect(app.searchBox).toHaveValue('');
  await app.button('Redo').click();

  await app.button('Keep, and add').click();
  await app.searchBox.evaluate((box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, HYDROXYL);
  await expectListed(app, ['phenol', 'cresol']);
  await card('#8').getByRole('checkbox', { name: 'Not' }).check();
  await expectListed(app, ['benzene', 'toluene']);
  await app.filterOn('Ki').getByRole('textbox', { name: 'From' }).fill('2');
  await page.keyboard.press('Enter');
  await expectListed(app, ['toluene']);
  await expectAccessible(page, '[aria-label=Searches]');
  await app.button('Reset').click();
  for (const _ of [0, 1]) await app.button('Remove the search').first().click();

  await app.search('SOLVENT', 'auto');
  await expectListed(app, ['toluene', 'pyridine', 'ethanol']);
  await app.search('[c,n]:n');
  await expectListed(app, ['pyridine']);
  await app.search('CCOc1ccccc1', 'superstructure');
  await expectListed(app, ['benzene', 'phenol', 'ethanol']);
  await app.search('OC(=O)[C@@H](N)C', 'exact');
  await expectListed(app, ['L-Ala', 'D-Ala']);
  await app.searches.getByRole('checkbox', { name: 'Stereochemistry' }).check();
  await expectListed(app, ['L-Ala']);

  await app.search('Cc1ccc(O)cc1', 'similar');
  await expectListed(app, ['cresol']);
  await app.searches.getByRole('slider').press('Home');
  await expect(app.list.getByRole('option')).toHaveCount(8);
  await app.searches.getByText('Top', { exact: true }).click();
  await app.searches.getByRole('textbox', { name: 'How many' }).fill('3');
  await expectListed(app, ['cresol', 'toluene', 'phenol']);
  expect((await app.column('Similarity to Cc1ccc(O)cc1')).slice(1, 4)).toEqual([7 / 17, 7 / 17, 1]);

  await expectAccessible(page, '[aria-label=Searches]');
  await app.button('Compare by').click();
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('dice');
  await app.button('Apply').click();
  await expect.poll(async () => (await app.column('Similarity to Cc1ccc(O)cc1'))[1]).toBe(7 / 12);

  await app.list.getByRole('option', { name: 'cresol' }).click();
  await page.keyboard.press('Control+a');
  await app.button('Common core').click();
  await expect(page.getByRole('dialog')).toContainText('6 atoms, 6 bonds');
  await expectAccessible(page, '[role=dialog]');
  await app.button('Search for it').click();
  await expect(app.searches).toContainText('4 hits');

  await app.search('CC', 'substructure');
  await expect(app.searches).toContainText('5 hits');
  await app.button('Clear the search').click();
  await expect(app.searches).toBeHidden();
  await app.button('Undo').click();
  await expect(app.searchBox).toHaveValue('CC');
  // The first query of the similarity search, which was then retyped, left no column behind.
  const names = await page.evaluate(() => window.molscape.spaces()[0].columnNames);
  expect(names.filter((name) => name.startsWith('Similarity'))).toHaveLength(1);
});

test('hits stream in, and a stopped search says so and can go on', { tag: '@slow' }, async ({ app, page }) => {
  await page.evaluate(async (smiles) => {
    await (await window.molscape.fromSmiles(smiles)).project({ method: 'pca' });
    const observer = new MutationObserver(() => {
      const cancel = [...document.querySelectorAll('footer button')].find(
        ({ textContent }) => textContent === 'Cancel',
      );
      if (!cancel || !/[1-9][\d,]* hits so far/.test(document.body.textContent)) return;
      observer.disconnect();
      cancel.click();
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  }, manySmiles(12_000));
  // Hybridisation is known only to RDKit, so no screen helps.
  await app.search('[^3]');
  await expect(app.searches).toContainText(/[1-9][\d,]* hits so far, and [1-9][\d,]* not searched/);
  await app.button('Export').click();
  await expect(page.getByRole('menu')).toContainText('has not finished');
  await page.keyboard.press('Escape');
  await app.button('Search again').click();
  await expect(app.searches).toContainText('12,000 hits in the space');
});

test('clusters are cut, exported and assigned, and a radius is tried out first', async ({ app, page }) => {
  await app.open('others.csv', OTHERS);
  await app.open('nine.csv', THREE_FAMILIES);
  const { panel, found, list, cards } = clusterTab(page);
  const othersColumn = (name) =>
    page.evaluate(async (name) => [...(await window.molscape.spaces()[0].column(name))], name);
  async function cluster(method, sentence) {
    await panel.getByLabel('Clustering method').selectOption(method);
    await panel.getByRole('button', { name: 'Cluster', exact: true }).click();
    await expect(found).toContainText(sentence);
  }
  async function assign(sentence) {
    await panel.getByRole('button', { name: 'Assign' }).click();
    await expect(panel).toContainText(sentence);
  }

  await page.getByRole('tab', { name: 'Cluster' }).click();
  await cluster('kmedoids', 'Grouped 9 molecules into 3 clusters: k-medoids. The largest holds 4.');
  expect(await app.column('Cluster')).toEqual(['1', '2', '1', '3', '2', '1', '3', '2', '1']);
  await expect(app.legend).toContainText('Cluster142332');
  await expect(cards).toHaveText([/4 molecules.*median 5.5/, /3 molecules.*median 8.5/, /2 molecules.*no values/]);
  const zip = new ZipReader(new Uint8ArrayReader(new Uint8Array(await download(app, 'A file for each cluster: CSV'))));
  expect((await zip.getEntries()).map(({ filename }) => filename)).toEqual(['1.csv', '2.csv', '3.csv']);

  await panel.getByRole('slider', { name: 'on the scan' }).click({ position: { x: 38, y: 50 } });
  await expect(found).toContainText('2 clusters');
  await expect(panel).toContainText('The silhouette is best at 3 clusters');
  await app.button('Undo').click();
  await expect(cards).toHaveCount(3);

  await panel.getByLabel('Clustering method').selectOption('sphere-exclusion');
  await panel.getByRole('textbox', { name: 'Radius' }).fill('0.45');
  await cluster('sphere-exclusion', 'Sphere exclusion');
  await panel.getByText('Assign another space').click();
  await assign('Of those, 2 lie outside the radius of 0.45.');
  expect((await othersColumn('Distance to assigned centre'))[2]).toBe(0);

  await expectAccessible(page, '[aria-label=Cluster]');
  await cluster('scaffold', '3 clusters: Scaffold');
  await expect(cards.filter({ hasText: 'Cluster 3' })).toContainText('No ring');
  await expect(list.getByRole('img', { name: 'Structure of C1CCCCC1', exact: true })).toBeVisible();
  await assign('1 molecule with a new scaffold joined none.');
  expect(await othersColumn('Assigned cluster')).toEqual(['2', null, '1']);

  await cluster('agglomerative', '3 clusters: Agglomerative');
  await app.autosaved();
  await page.reload();
  await page.getByRole('tab', { name: 'Cluster' }).click();
  await expect(cards).toHaveText([/4 molecules/, /3 molecules/, /2 molecules/]);
  await app.button('Cut the dendrogram').click();
  const cut = page.getByRole('slider', { name: 'Height of the cut' });
  await cut.click({ position: { x: 50, y: 2 } });
  await expect(cut).toHaveAttribute('aria-valuetext', /^1 cluster /);
  await expectAccessible(page, '[role=dialog]');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await cut.press(key);
  await expect(found).toContainText('4 clusters');

  // The counts are of what would be clustered, which leaves out the last ten.
  await app.open(
    'series.smi',
    manySmiles(160)
      .map((smiles, row) => `${smiles} ${row < 150 ? 'wanted' : 'other'}${row}`)
      .join('\n'),
  );
  await app.search('wanted', 'text');
  const sentenceFor = (options) =>
    page.evaluate(async (options) => {
      const { labels, centers } = await window.molscape.spaces().at(-1).slice(0, 150).cluster(options);
      const singletons = centers.filter((row) => labels.indexOf(labels[row]) === labels.lastIndexOf(labels[row]));
      return `At ${options.radius}: ${centers.length} clusters, with ${singletons.length} singleton`;
    }, options);
  const explorer = page.getByRole('group', { name: 'Choose a radius' });
  const counts = explorer.getByRole('status');

  await page.getByLabel('Clustering method').selectOption('butina');
  await expect(counts).toContainText(await sentenceFor({ method: 'butina', radius: 0.4 }));
  await explorer.getByRole('slider').press('ArrowLeft');
  await expect(explorer.getByRole('textbox')).toHaveValue('0.39');
  await expect(counts).toContainText(await sentenceFor({ method: 'butina', radius: 0.39 }));

  await page.getByLabel('Clustering method').selectOption('sphere-exclusion');
  await explorer.getByRole('textbox').fill('0.5');
  await expect(counts).toContainText(await sentenceFor({ method: 'sphere-exclusion', radius: 0.5 }));
  await expect(explorer.getByRole('figure')).toHaveText(['0.5 apart', '0.5 apart']);
  await expect(explorer.getByRole('img')).toHaveCount(4);
  await expectAccessible(page, '[aria-label="Choose a radius"]');
});
