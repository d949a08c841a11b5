// Stream a large file, open one cluster, and come back. MOLSCAPE_LIBRARY may name a file to take in place of the small
// generated one: a SMILES and an id on each line, with no header, gzipped or not.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expectAccessible, inspect } from '../support/inspect.js';
import { expect, manySmiles, test } from '../support/test.js';

const REAL = process.env.MOLSCAPE_LIBRARY;
/** Milliseconds. */
const PATIENCE = REAL ? 3_600_000 : 90_000;
/** Records, above which a drop is offered for streaming, and up to which the whole library is opened. */
const [LARGE, SMALL] = [500_000, 50_000];

const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}`;
const numberIn = (text) => Number(text.replaceAll(',', ''));
const sumOf = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
const fileOf = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

function input() {
  const generated = [...manySmiles(400).map((smiles, i) => `${smiles} m${i}`), 'C1CC broken'].join('\n');
  const bytes = REAL ? readFileSync(REAL) : generated;
  const lines = String(REAL?.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .trim()
    .split(/\r?\n/);
  const name = REAL ? basename(REAL) : 'vendor.smi';
  return { name, file: REAL ?? fileOf(name, generated), records: lines.map((line) => line.split(/\s+(.*)/, 2)) };
}

/** Points at the cluster nearest to the middle of the map that nothing covers. */
async function pointAtCluster(app) {
  const { x, y, width, height } = await app.map.boundingBox();
  const gap = ([across, down]) => Math.hypot(across - x - width / 2, down - y - height / 2);
  const places = (await app.places()).toSorted((a, b) => gap(b) - gap(a));
  const card = app.page.getByRole('tooltip').getByText(/^Cluster \d+ · /);
  let place;
  await expect(async () => {
    place = places.pop();
    await app.page.mouse.move(...place);
    await card.waitFor({ timeout: 3000 });
  }).toPass();
  const [id, count] = (await card.innerText()).match(/[\d,]+/g).map(numberIn);
  return { place, id, count };
}

test('a file is streamed, a cluster opened, and after a reload the way back still works', async ({ app, page }) => {
  test.setTimeout(Math.max(PATIENCE, test.info().timeout));
  const [dialog, bar] = [page.getByRole('dialog'), page.getByRole('navigation', { name: 'Library' })];
  const { name, file, records } = input();
  const idsOnScreen = () => page.evaluate(() => window.molscape.spaces().at(-1).ids());
  async function more(item) {
    await app.button('More of the library').click();
    await expectAccessible(page, '[role=menu]');
    await page.getByRole('menuitem', { name: item }).click();
  }

  await app.startOpening(records.length > 1.5 * LARGE ? file : fileOf('large.smi', 'CCOCC\n'.repeat(3 * LARGE)));
  await expect(page.getByRole('alert')).toContainText('seems to hold over 500,000 records', { timeout: 60_000 });
  await app.button('Stream into a library').click();
  await expect(dialog).toContainText('Time, estimated');
  await expect(page.getByRole('alert')).toBeHidden();
  await page.keyboard.press('Escape');

  await app.button('Large libraries').click();
  const chooser = page.waitForEvent('filechooser');
  await app.button('Stream files').click();
  await (await chooser).setFiles(file);
  await expect(dialog).toContainText('Time, estimated');
  const asked = numberIn(await dialog.getByRole('textbox', { name: 'Clusters' }).inputValue());
  expect(Math.abs(Math.log2(asked / Math.sqrt(records.length)))).toBeLessThan(1);
  await expect(page.locator('input[type=file]')).toHaveCount(1);
  await inspect(page, 'library-form', '[role=dialog]');
  await dialog.getByRole('button', { name: 'Stream' }).click();
  await bar.waitFor({ timeout: PATIENCE });
  await app.idle();

  const [ids, counts] = [await app.column('cluster_id'), await app.column('Molecules')];
  const whole = [counted(ids.length, 'clusters'), counted(sumOf(counts), 'molecules')];
  await expect(bar).toContainText(whole.join(' · '));
  expect(ids.length).toBeLessThanOrEqual(asked);
  if (!REAL) expect(whole).toEqual(['20 clusters', '400 molecules']);
  const rejected = records.length - sumOf(counts);
  await more('Statistics');
  await expect(dialog).toContainText(`Rejected records${rejected.toLocaleString('en')}Clustered by`);
  await expectAccessible(page, '[role=dialog]');
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  if (rejected > 0) {
    await app.button('Show the rejected records').click();
    await expect(dialog.getByRole('row').nth(1)).toContainText(REAL ? /\d/ : /401.*C1CC/);
    await expectAccessible(page, '[role=dialog]');
    await page.keyboard.press('Escape');
  }
  await inspect(page, 'library-top', '[aria-label=Library], [aria-label="Cluster of the library"]');

  const { place, id, count } = await pointAtCluster(app);
  expect(count).toBe(counts[ids.indexOf(id)]);
  const representative = (await idsOnScreen())[ids.indexOf(id)];
  await page.mouse.dblclick(...place);
  await expect(bar).toContainText(`cluster ${id} · ${counted(count, 'molecule')}`);
  await app.idle();
  expect(await app.column('UMAP 1')).toHaveLength(count);
  await inspect(page, 'library-cluster', '[aria-label=Library]');

  // The exported cluster holds the same molecules as the file's own lines with those ids.
  const members = new Set(await idsOnScreen());
  expect(members).toContain(representative);
  const exported = (await app.export('SMILES')).trim().split('\n');
  const own = records.filter(([, each]) => members.has(each)).map((record) => record.join('\t'));
  const [fromLibrary, fromFile] = await page.evaluate(
    (texts) =>
      Promise.all(
        texts.map(async (text) => {
          const space = await window.molscape.open(new File([text], 'lines.smi'), { show: false });
          const ids = await space.ids();
          return (await space.smiles()).map((smiles, row) => `${smiles} ${ids[row]}`);
        }),
      ),
    [exported.join('\n'), own.join('\n')],
  );
  expect(fromLibrary).toHaveLength(count);
  expect(fromLibrary.filter((line) => !fromFile.includes(line))).toEqual([]);

  await bar.getByRole('button', { name }).click();
  await expect(app.molecule).toContainText(`Cluster ${id} · ${counted(count, 'molecule')}`);
  await app.search('C', 'substructure');
  await expect(app.searches).toContainText('The rest of the library is not searched');
  await inspect(page, 'library-back', '[aria-label=Library], [aria-label="Cluster of the library"]');
  await app.button('Clear the search').click();
  await app.autosaved();

  await page.reload();
  await app.idle();
  await page.keyboard.press('Control+A');
  await expect(bar).toContainText(`${whole[0]} (${whole[1]})`);
  if (records.length <= SMALL) {
    await page.keyboard.press('Enter');
    await expect(app.status).toContainText(counted(sumOf(counts), 'loaded'), { timeout: PATIENCE });
    const missing = new Set(records.map(([, each]) => each));
    for (const each of await idsOnScreen()) missing.delete(each);
    expect(missing.size).toBeLessThanOrEqual(rejected);
  }

  await app.button('Libraries').click();
  await app.button('Rename').click();
  await dialog.getByRole('textbox', { name: 'Name' }).fill('Spring catalogue');
  await expectAccessible(page, '[role=dialog]');
  await page.keyboard.press('Enter');
  await expect(page.locator('[aria-label=Library]')).toContainText('Spring catalogue');
  await app.button('Delete').click();
  await app.button('Delete its files for good').click();
  await expect(dialog).toContainText('No library yet');
  await expect(page.getByText('The library is not in this browser now')).toBeVisible();
});

const TEXT = manySmiles(3000)
  .map((smiles, i) => `${i === 1500 ? 'C1CC' : smiles} m${i}\n`)
  .join('');

/** Runs in the page. The checksums of a library's files, without its manifest and without its id in their names. */
async function filesOf(id) {
  const root = await (
    await (await navigator.storage.getDirectory()).getDirectoryHandle('libraries')
  ).getDirectoryHandle(id);
  const files = {};
  for (const directory of [root, await root.getDirectoryHandle('_molscape')]) {
    for await (const [name, handle] of directory) {
      if (name === '_molscape' || name.endsWith('.json')) continue;
      const digest = await crypto.subtle.digest('SHA-256', await (await handle.getFile()).arrayBuffer());
      files[name.replace(id, '')] = new Uint8Array(digest).join();
    }
  }
  return files;
}

test('a library that is paused, reloaded and stopped by a full disk ends as one that ran through', async ({
  app,
  page,
}) => {
  const whole = await page.evaluate(async (text) => {
    const { id, total, rejected } = await window.molscape.streamLibrary([new File([text], 'a.smi')], {
      k: 12,
      show: false,
    });
    return { id, total, rejected };
  }, TEXT);
  expect(whole).toMatchObject({ total: 2999, rejected: 1 });

  const paused = await page.evaluate(async (text) => {
    const pause = new AbortController();
    const options = { k: 12, signal: pause.signal, onProgress: ({ read }) => read > 1000 && pause.abort() };
    await window.molscape.streamLibrary([new File([text], 'a.smi')], options).catch(() => {});
    return window.molscape.unfinishedLibraries();
  }, TEXT);
  expect(paused).toMatchObject([{ name: 'a.smi', isRunning: false, progress: { phase: 'reading', read: 1000 } }]);
  const [{ id }] = paused;

  const refusal = await page.evaluate(async (id) => {
    await new Promise((onProgress) => void window.molscape.resumeLibrary(id, { onProgress }));
    return window.molscape.resumeLibrary(id).catch(({ message }) => message);
  }, id);
  expect(refusal).toContain('is being written');
  await page.reload();

  const browser = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  const run = page.getByRole('region', { name: 'Unfinished libraries' });
  await expect(run).toContainText('Paused');
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await app.button('Resume').click();
  await expect(run.getByRole('alert')).toContainText('The disk is full, so "a.smi" is paused');
  await expectAccessible(page, '[aria-label="Unfinished libraries"]');
  await browser.send('Storage.overrideQuotaForOrigin', { origin });
  await app.button('Resume').click();
  await expect(page.getByRole('navigation', { name: 'Library' })).toContainText('12 clusters · 2,999 molecules', {
    timeout: 60_000,
  });

  const files = await page.evaluate(filesOf, id);
  expect(Object.keys(files)).toHaveLength(4);
  expect(files).toEqual(await page.evaluate(filesOf, whole.id));
  expect(await page.evaluate(() => window.molscape.unfinishedLibraries())).toEqual([]);
});
