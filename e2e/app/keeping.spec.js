import { readdirSync, readFileSync } from 'node:fs';
import { startHost } from '../support/host.js';
import { expectAccessible } from '../support/inspect.js';
import { leadSeries, Molscape } from '../support/molscape.js';
import { expect, manySmiles, test, testInTurn } from '../support/test.js';

const FIXTURES = new URL('../../src/storage/fixtures/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, FIXTURES));
const SMALL = 'smiles,id,Ki,series\nCCO,a,1,x\nCCN,b,>20,y\nC1C,bad,2,x\nCCC,c,,y\nc1ccccc1,d,300,y\n';

async function arrangeView(app) {
  await app.choose('Add a filter', 'series');
  await app.filterOn('series').getByRole('checkbox', { name: 'y' }).check();
  await app.choose('Size by', 'UMAP 1');
  await app.search('CO');
  await app.searches.getByRole('checkbox', { name: 'Not' }).check();
  await app.choose('Sort by', 'Ki');
  await app.list.getByRole('option', { name: 'd', exact: true }).click({ modifiers: ['Control'] });
  await app.button('Zoom in').click();
}

/** The view as the user sees it, down to where each structure is on the map. */
async function viewOf(app) {
  await app.idle();
  await app.page.mouse.move(0, 0);
  await expect(app.list.getByText('1 selected')).toBeVisible();
  await expect(app.molecule.getByRole('button', { name: /Tanimoto/ }).first()).toBeVisible();
  await app.idle();
  return {
    text: await Promise.all(
      [app.legend, app.searches, app.list, app.molecule, app.filterOn('series')].map((part) => part.textContent()),
    ),
    cards: await app.page
      .locator('[aria-label=Map] [data-selected]')
      .evaluateAll((cards) => cards.map(({ style }) => style.cssText)),
  };
}

async function newTab(context, url) {
  const app = new Molscape(await context.newPage());
  await app.page.goto(url);
  await app.idle();
  return app;
}

testInTurn(
  'a saved workspace opens elsewhere with all its spaces and its view, computing nothing',
  async ({ app, browser, host }) => {
    await app.open(
      'hydrogens.sdf',
      `${JSON.parse(readFileSync(new URL('../../src/chem/fixtures/reference.json', import.meta.url))).molecules[1].molblock}$$$$\n`,
    );
    await app.open('small.csv', SMALL);
    await arrangeView(app);
    await app.button('Keep, and add').click();
    await app.search('CCN', 'similar');
    await app.searches.getByText('Top', { exact: true }).click();
    await app.idle();
    const [contents, view, file] = [await app.contents(), await viewOf(app), await app.download('Save')];

    const other = await newTab(await browser.newContext({ serviceWorkers: 'block' }), host.url);
    const workers = [];
    other.page.on('worker', (worker) => workers.push(worker.url()));
    await other.open('renamed.bin', file);
    expect(workers.filter((url) => url.includes('reader-worker'))).toEqual([]);
    await expect.poll(() => viewOf(other)).toEqual(view);
    expect(await other.contents()).toEqual(contents);
    await other.page.context().close();
  },
);

async function expectFrozenView(app, version) {
  await expect(app.list).toContainText('Passing 3');
  await expect(app.list.getByRole('option', { selected: true })).toHaveAccessibleName('d');
  if (version < 2) return;
  await expect(app.searches).toContainText(/Is similar to.*Does not contain.*1 hit/);
  await expect(app.page.getByRole('combobox', { name: 'X axis' })).toHaveValue('Heavy atoms');
  // The first row is the centre of the smaller cluster, so the stored codes run against the clusters' names.
  await app.page.getByRole('tab', { name: 'Cluster' }).click();
  await expect(app.page.getByRole('listbox', { name: 'Clusters' }).getByRole('option')).toHaveText([
    /Cluster 13 moleculesspread 0.57/,
    /Cluster 21 molecule/,
  ]);
}

function putAutosave(page, stored) {
  return page.evaluate(async ({ slot, tables }) => {
    const database = await new Promise(
      (resolve) => (indexedDB.open('molscape').onsuccess = ({ target }) => resolve(target.result)),
    );
    const transaction = database.transaction(['slots', 'tables'], 'readwrite');
    transaction.objectStore('slots').put(slot);
    for (const [key, base64] of tables)
      transaction
        .objectStore('tables')
        .put(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]), key);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    sessionStorage.clear();
  }, stored);
}

const VERSIONS = readdirSync(FIXTURES).flatMap((name) => /^workspace-(\d+).molscape$/.exec(name)?.[1] ?? []);
const frozenContents = (version) => JSON.parse(fixture(`workspace-${version}.json`));

testInTurn('the frozen workspace of each version opens whole', async ({ app }) => {
  for (const version of VERSIONS) {
    await test.step(`version ${version}`, async () => {
      await app.closeSpaces();
      await app.open('frozen.molscape', fixture(`workspace-${version}.molscape`));
      expect(await app.contents()).toEqual(frozenContents(version));
      await expectFrozenView(app, version);
    });
  }
});

for (const version of VERSIONS) {
  test(`the frozen autosave of version ${version} is restored whole`, async ({ app, page }) => {
    await app.idle();
    await putAutosave(page, JSON.parse(fixture(`autosave-${version}.json`)));
    await page.reload();
    expect(await app.contents()).toEqual(frozenContents(version));
    await expectFrozenView(app, version);
  });
}

testInTurn('the frozen link of each version opens with its view', async ({ app, page, host }) => {
  for (const version of VERSIONS) {
    await test.step(`version ${version}`, async () => {
      await app.closeSpaces();
      await page.goto(`${host.url}${String(fixture(`link-${version}.txt`)).trim()}`);
      await expectFrozenView(app, version);
      expect(await app.column(version < 2 ? 'Ki' : 'Ki (nM)')).toEqual(
        version < 2 ? [1, 20, NaN, 300] : [300, 1, 20, NaN],
      );
    });
  }
});

testInTurn(
  'the frozen link to reactions opens with its search, and frozen results are found again',
  async ({ app, page, host }) => {
    await page.goto(`${host.url}${String(fixture('link-4-reactions.txt')).trim()}`);
    await expect(page.getByRole('combobox', { name: 'Role' })).toHaveValue('reactants');
    await expect(page.getByRole('region', { name: 'Reactions' }).getByRole('option')).toHaveAccessibleName('acylation');

    await app.open('frozen.molscape', fixture('workspace-4.molscape'));
    await app.spaces.getByRole('button', { name: /^amides/ }).click();
    await page.getByRole('tab', { name: 'SAR' }).click();
    await page.getByRole('radiogroup', { name: 'Analysis' }).getByText('Cliffs').click();
    await expect(page.getByRole('region', { name: 'Cliffs' })).toContainText(/[1-9]\d* cliffs? among 42 molecules/);
    await app.button('Layers').click();
    await expect(page.getByRole('switch', { name: 'Chemical labels' })).not.toBeChecked();
  },
);

testInTurn('a damaged or newer workspace file gets a message, and changes nothing', async ({ app, page }) => {
  await app.open('small.csv', SMALL);
  const [contents, file] = [await app.contents(), fixture('workspace-1.molscape')];
  const flipped = Buffer.from(file);
  flipped[flipped.indexOf('CCN', flipped.indexOf('PAR1')) + 2] = 'O'.charCodeAt(0);
  for (const [bytes, message] of [
    [file.subarray(0, file.length / 2), 'damaged'],
    [flipped, 'damaged'],
    [fixture('from-the-future.zip'), 'newer Molscape'],
  ]) {
    await app.open('work.molscape', bytes);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  expect(await app.contents()).toEqual(contents);
});

test('autosave survives a reload and a killed tab, and two tabs keep their own work', async ({
  app,
  page,
  context,
  host,
}) => {
  await app.open('small.csv', SMALL);
  await arrangeView(app);
  const [contents, view] = [await app.contents(), await viewOf(app)];
  await app.autosaved();

  const second = await newTab(context, host.url);
  await expect(second.page.getByRole('alert')).toContainText('open in another tab');
  await second.open('second.smi', 'CCCl\nCCBr\n');
  await second.autosaved();
  await page.bringToFront();
  await page.reload();
  expect(await app.contents()).toEqual(contents);
  await expect.poll(() => viewOf(app)).toEqual(view);

  const crashed = second.page.waitForEvent('crash');
  (await context.newCDPSession(second.page)).send('Page.crash').catch(() => {});
  await crashed;
  const third = await newTab(context, host.url);
  expect((await third.contents()).map(({ name }) => name)).toEqual(['second.smi']);
});

test('a full disk gets a message, and the last autosave stays good', async ({ app, page }) => {
  await app.open('small.csv', SMALL);
  await app.autosaved();
  const contents = await app.contents();
  // The last write of a save fails, after its tables have gone in.
  await page.evaluate(() => {
    const put = Reflect.get(IDBObjectStore.prototype, 'put');
    IDBObjectStore.prototype.put = function (...values) {
      if (this.name === 'slots') throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, values);
    };
  });
  await app.open('more.smi', 'CCCl\nCCBr\n');
  await expect(page.getByRole('alert')).toContainText(/Autosave failed.*is full/);
  await page.reload();
  expect(await app.contents()).toEqual(contents);
});

test('an autosave from a newer version is left alone, and can be seen and erased', async ({ app, page }) => {
  await app.open('small.csv', SMALL);
  await app.autosaved();
  await page.goto(`${page.url()}icon.svg`);
  await page.evaluate(async () => {
    const database = await new Promise(
      (resolve) => (indexedDB.open('molscape').onsuccess = ({ target }) => resolve(target.result)),
    );
    const transaction = database.transaction('slots', 'readwrite');
    const slots = transaction.objectStore('slots');
    slots.getAll().onsuccess = ({ target }) => slots.put({ ...target.result[0], manifest: '{"version":99}' });
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await page.goBack();
  await expect(page.getByRole('alert')).toContainText('newer Molscape');
  await app.open('more.smi', 'CCCl\nCCBr\n');
  await app.autosaved();

  await app.button('Stored work').click();
  const rows = page.getByRole('dialog').getByRole('row');
  await expect(rows).toContainText(['more.smi', 'small.csv']);
  await expectAccessible(page, '[role=dialog]');
  for (const left of [1, 0]) {
    for (const name of [/^Erase$/, /^Erase.+/]) await rows.last().getByRole('button', { name }).click();
    await expect(rows).toHaveCount(left);
  }
  await expect(page.getByText('Nothing is stored.')).toBeVisible();
});

testInTurn('a small set travels in its link, with its view', async ({ app, page, browser }) => {
  await app.open('small.csv', SMALL);
  await arrangeView(app);
  const [[{ csv }], view] = [await app.contents(), await viewOf(app)];
  await app.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await expectAccessible(page, '[role=dialog]');

  const other = await newTab(await browser.newContext({ serviceWorkers: 'block' }), link);
  await expect.poll(() => viewOf(other)).toEqual(view);
  expect((await other.contents())[0].csv).toBe(csv);
  await other.page.goto(link.slice(0, -20));
  await expect(other.page.getByRole('alert')).toContainText('This link is damaged');
  await other.page.context().close();
});

test('?open= opens a hosted file once, and the address keeps the view', async ({ app, page, browser, host }) => {
  host.put(
    'sets/series.csv',
    leadSeries(1017)
      .split('\n')
      .filter((_, line) => line % 10 === 0)
      .join('\n'),
  );
  await page.goto(`${host.url}?open=sets/series.csv`);
  await app.idle();
  await expect.poll(() => page.url()).toContain('#share=');
  const before = page.url();
  await app.choose('Add a filter', 'Heavy atoms');
  await app.search('Nc1ncns1');
  await app.filterOn('Heavy atoms').getByLabel('From').fill('30');
  await page.keyboard.press('Enter');
  const passing = await page.evaluate(async () => {
    const [space] = window.molscape.spaces();
    const [{ rows }, sizes] = [await space.search({ substructure: 'Nc1ncns1' }), await space.column('Heavy atoms')];
    return `Passing ${rows.filter((row) => sizes[row] >= 30).length}`;
  });
  expect(passing).toMatch(/ [1-9]\d\d?\d?$/);
  await expect.poll(() => page.url()).not.toBe(before);
  await app.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link).toContain('?open=');

  const other = await newTab(await browser.newContext({ serviceWorkers: 'block' }), link);
  await expect(other.list).toContainText(passing);
  await other.page.context().close();
  await app.autosaved();
  await page.reload();
  expect(await app.contents()).toHaveLength(1);
});

test('a file on another origin is fetched only after the user agrees', async ({ page, host }) => {
  const elsewhere = await startHost(FIXTURES.pathname, { 'Access-Control-Allow-Origin': '*' });
  const fetched = [];
  page.context().on('request', (request) => request.url().startsWith(elsewhere.url) && fetched.push(request.url()));
  const app = new Molscape(page);
  await page.goto(`${host.url}?open=${elsewhere.url}workspace-1.molscape`);
  await expect(page.getByRole('dialog')).toContainText(new URL(elsewhere.url).host);
  expect(fetched).toEqual([]);
  await expectAccessible(page, '[role=dialog]');
  await app.button('Open the file').click();
  await expect(app.list).toContainText('Passing 3');
  elsewhere.stop();
});

test('the installed app opens the files that it is launched with', async ({ page, host }) => {
  await page.addInitScript(() => {
    const files = [{ getFile: async () => new File(['CCO\nCCN\n'], 'launched.smi') }];
    Object.defineProperty(window, 'launchQueue', { value: { setConsumer: (consume) => consume({ files }) } });
  });
  await page.goto(host.url);
  await expect(new Molscape(page).map).toHaveAccessibleName('Map of 2 molecules');
});

test('a link to a file that has since changed selects nothing, and says why', async ({ app, page, browser, host }) => {
  host.put('small.csv', SMALL);
  await page.goto(`${host.url}?open=small.csv`);
  await app.idle();
  await arrangeView(app);
  await app.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  host.put('small.csv', SMALL.replace('\n', '\nCCCl,new,5,y\n'));
  const other = await newTab(await browser.newContext({ serviceWorkers: 'block' }), link);
  await expect(other.page.getByRole('alert')).toContainText('The file has changed');
  await expect(other.list).toContainText(/Passing 4\s*0 selected/);
  await other.page.context().close();
});

testInTurn(
  'a large space stays autosaved while its correction is being mapped',
  { tag: '@slow' },
  async ({ app, page }) => {
    await page.evaluate((smiles) => window.molscape.fromSmiles(smiles), ['C1C', ...manySmiles(20_001)]);
    await app.button('Cancel').click();
    await app.autosaved();
    await app.button('1 rejected').click();
    await page.getByLabel('Structure, as SMILES').fill('C1CC1');
    await app.button('Add to the space').click();
    await expect(app.status).toContainText('20,002 loaded');
    await app.autosaved();
    await page.reload();
    await expect(app.status).toContainText('20,002 loaded');
  },
);

testInTurn('workspace files and data that are dropped together each open as themselves', async ({ app, page }) => {
  const files = [fixture('workspace-1.molscape'), Buffer.from('CCCl\nCCBr\n')].map((buffer, i) => ({
    name: `file${i}`,
    mimeType: '',
    buffer,
  }));
  await page.setInputFiles('input[type=file]', files);
  expect((await app.contents()).map(({ name }) => name)).toEqual([
    'salts.sdf',
    'salts.sdf (subset)',
    'small.csv',
    'file1',
  ]);
});
