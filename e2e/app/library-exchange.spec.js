import { DuckDBInstance } from '@duckdb/node-api';
import { mkdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startHost } from '../support/host.js';
import { expectAccessible } from '../support/inspect.js';
import { expect, manySmiles, test } from '../support/test.js';

const FROZEN = fileURLToPath(new URL('../../src/storage/fixtures/library-1', import.meta.url));

test('Hive folders from DuckDB open by a drop, and are exported to a folder that outlasts a reload', async ({
  app,
  page,
}, testInfo) => {
  const smiles = [...manySmiles(60), 'C1CC'];
  const root = testInfo.outputPath('vendor');
  mkdirSync(root, { recursive: true });
  const duck = await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect();
  const values = smiles.map((each, i) => `('${each}', 'm${i}', ${10 * (i % 4)}, ${i})`);
  await duck.run(
    `COPY (FROM (VALUES ${values.join()}) AS t(smiles, id, cluster_id, price)) TO '${root}' (FORMAT parquet, PARTITION_BY (cluster_id))`,
  );

  await app.idle();
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [root], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  await expectAccessible(page, '[role=dialog]');
  await app.button('Open as a library').click();
  await expect(page.getByRole('navigation', { name: 'Library' })).toContainText('4 clusters · 61 molecules');

  await app.list.getByRole('option').first().click();
  for (const item of ['Open a sample', 'Export all']) {
    await app.button('More of the library').click();
    await page.getByRole('menuitem', { name: item }).click();
    await expectAccessible(page, '[role=dialog]');
    await page.keyboard.press('Escape');
  }
  await app.button(/^Nearest$/).click();
  await page.getByRole('dialog').getByLabel('SMILES').fill(smiles[0]);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('group', { name: 'Nearest clusters found' }).getByRole('button')).toHaveCount(4);
  await expectAccessible(page, '[role=dialog]');

  const found = await page.evaluate(async () => {
    const { molscape } = window;
    const library = await molscape.openLibrary(molscape.spaces()[0].steps[0].parameters.library, { show: false });
    const [stats, cluster] = [await library.stats(), await library.clusters([0])];
    const { by, ids, distances } = await library.nearest(stats[2].representative.smiles, 2);
    const chosen = await (await navigator.storage.getDirectory()).getDirectoryHandle('mine', { create: true });
    await chosen.getFileHandle('notes.txt', { create: true });
    const written = await library.exportTo(chosen, 'hive');
    await molscape.openLibrary(await chosen.getDirectoryHandle(written), { show: false });
    const heavy = await (await library.clusters([10])).descriptor('numheavyatoms');
    return {
      stats,
      written,
      meanHeavy: heavy.reduce((sum, count) => sum + count) / heavy.length,
      prices: [...(await cluster.column('price'))],
      rejected: cluster.report.rejected.map(({ text }) => text),
      nearest: [by, ids[0][0], distances[0][0]],
      unknown: await library.clusters([5]).catch(({ message }) => message),
    };
  });
  expect(found).toMatchObject({
    stats: [16, 15, 15, 15].map((count, i) => ({ id: 10 * i, count })),
    written: 'vendor-library',
    prices: Array.from({ length: 15 }, (_, i) => 4 * i),
    rejected: ['C1CC'],
    nearest: ['representatives', 20, 0],
    unknown: expect.stringContaining('There is no cluster 5'),
  });
  expect(found.stats[1].averages['Heavy atoms']).toBeCloseTo(found.meanHeavy, 10);

  await page.reload();
  await app.idle();
  const later = await page.evaluate(async () => {
    const [{ id }] = await window.molscape.libraries();
    const stages = [];
    const library = await window.molscape.openLibrary(id, {
      show: false,
      onProgress: ({ stage }) => stages.push(stage),
    });
    const [stats, sampled] = [await library.stats(), await (await library.sample(30, 5, 1)).column('cluster_id')];
    const chosen = await (await navigator.storage.getDirectory()).getDirectoryHandle('mine');
    const exported = await chosen.getDirectoryHandle('vendor-library');
    await exported.removeEntry('cluster_id=0', { recursive: true });
    const { total } = await window.molscape.openLibrary(id, { show: false });
    const outdated = await library.clusters([30]).catch(({ message }) => message);
    await library.delete();
    const kept = await Array.fromAsync(exported.keys());
    const options = { k: 1, folder: chosen, show: false };
    await (await window.molscape.streamLibrary([new File(['CCO'], 'own.smi')], options)).delete();
    return {
      stats,
      sampled: [...sampled],
      wasIndexed: stages.includes('Indexing'),
      listed: await window.molscape.libraries(),
      total,
      outdated,
      kept: kept.length,
      beside: (await Array.fromAsync(chosen.keys())).sort(),
    };
  });
  expect(later).toEqual({
    stats: found.stats,
    sampled: Array(5).fill(30),
    wasIndexed: false,
    listed: [],
    total: 45,
    outdated: expect.stringContaining('have changed'),
    kept: 3,
    beside: ['notes.txt', 'vendor-library'],
  });
});

test('a library of format 1 opens from another site, and its model still gives each member its cluster', async ({
  page,
  host,
}) => {
  const [open, closed] = [await startHost(FROZEN, { 'Access-Control-Allow-Origin': '*' }), await startHost(FROZEN)];
  await page.goto(host.url);
  const found = await page.evaluate(
    async ([address, blocked]) => {
      const library = await window.molscape.openLibrary(new URL(address), { show: false });
      const stats = await library.stats();
      const all = await library.clusters(stats.map(({ id }) => id));
      const [ids, smiles, labels] = [await all.ids(), await all.smiles(), await all.column('cluster_id')];
      const { by, ids: nearest } = await library.nearest(all, 1);
      return {
        contents: {
          total: library.total,
          stats,
          molecules: ids.map((id, row) => `${id} ${smiles[row]} ${labels[row]}`),
          rejected: await (await library.exportRejected()).text(),
        },
        strays: [by, ...ids.filter((_, row) => nearest[row][0] !== labels[row])],
        refusal: await window.molscape.openLibrary(new URL(blocked)).catch(({ message }) => message),
      };
    },
    [open.url, closed.url],
  );
  open.stop();
  closed.stop();
  expect(found).toEqual({
    contents: JSON.parse(readFileSync(`${FROZEN}.json`, 'utf8')),
    strays: ['model'],
    refusal: expect.stringContaining('CORS'),
  });
});
