import { appendFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { DIST, startHost } from '../support/host.js';
import { Molscape } from '../support/molscape.js';
import { expect, test } from '../support/test.js';

test.use({ serviceWorkers: 'allow' });

const installed = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test('every example and asset is stored', () => {
  const worker = readFileSync(`${DIST}/sw.js`, 'utf8');
  const files = ['assets', 'examples'].flatMap((folder) => readdirSync(`${DIST}/${folder}`));
  expect(files.filter((name) => !worker.includes(name))).toEqual(['README.md']);
});

test('the manifest is one that the browser can install', async ({ app: _app, page, context, host }) => {
  const { errors, manifest, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'Molscape', startUrl: host.url, display: 'kStandalone' });
  expect(Object.values(JSON.parse(data).file_handlers[0].accept).flat()).toEqual(
    expect.arrayContaining(['.molscape', '.sdf', '.rxn']),
  );
  expect(manifest.icons.map(({ sizes }) => sizes)).toEqual(expect.arrayContaining(['192x192', '512x512']));
});

test(
  'an update is offered, waits for unsaved work in any tab, and keeps the work',
  { tag: '@slow' },
  async ({ page, context }, testInfo) => {
    const site = testInfo.outputPath('site');
    cpSync(DIST, site, { recursive: true });
    const host = await startHost(site);
    await page.goto(host.url);
    await installed(page);
    const app = new Molscape(page);
    await app.open('work.smi', 'CCO\nCCN\n');

    appendFileSync(`${site}/sw.js`, '\n// The next version.');
    await page.evaluate(() => navigator.serviceWorker.ready.then((registration) => registration.update()));
    await app.button('Stored work').click();
    await page.getByRole('switch').uncheck();
    await page.keyboard.press('Escape');
    await app.button('Update to the new version').click();
    await expect(page.getByRole('alert')).toContainText('This tab has a running job, or work that is not autosaved');

    const other = new Molscape(await context.newPage());
    await other.page.goto(host.url);
    await other.button('Update to the new version').click();
    await expect(other.page.getByRole('alert')).toContainText('Another Molscape tab has');
    await other.page.close();

    await app.button('Stored work').click();
    await page.getByRole('switch').check();
    await page.keyboard.press('Escape');
    await Promise.all([page.waitForEvent('load'), app.button('Update to the new version').click()]);
    await expect(app.map).toHaveAccessibleName('Map of 2 molecules');
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
    host.stop();
  },
);
