import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { expectAccessible } from '../support/inspect.js';
import { expect, test } from '../support/test.js';

const HOSTILE = `</script><!--<img src=x onerror=alert(1)>"'&amp;\u2028\${1}`;
const cell = (text) => `"${text.replaceAll('"', '""')}"`;
const TABLE = [
  `smiles,id,pKi,${cell(`name ${HOSTILE}`)},secret`,
  ...['CCO', 'CCN', 'c1ccccc1O', 'c1ccccc1N', 'CC(=O)O'].map(
    (smiles, i) => `${smiles},${cell(`id${i} ${HOSTILE}`)},${5 + i},${cell(`value${i} ${HOSTILE}`)},hidden${i}`,
  ),
].join('\n');

const dataIn = (html) => String(gunzipSync(Buffer.from(/id="snapshot">([^<]*)/.exec(html)[1], 'base64')));

test('the view becomes one file, which opens from disk and keeps its data as text', async ({
  app,
  page,
  browser,
}, info) => {
  await app.open(`${HOSTILE}.csv`, TABLE);
  await app.filterOn('pKi').getByLabel('To', { exact: true }).fill('8');
  await page.keyboard.press('Enter');
  await app.button('Share').click();
  await app.button('one HTML file').click();
  await page.getByRole('checkbox', { name: /^name/ }).check();
  await expect(page.getByRole('dialog', { name: /HTML/ })).toContainText('each of 5 molecules, the greyed ones too');
  await expectAccessible(page, '[role=dialog]');
  const whole = String(await app.download(/^Download \(3\.\d MB\)$/));
  expect(dataIn(whole)).not.toContain('hidden');
  const others = await page.evaluate(async () => {
    const { molscape } = window;
    const [space] = molscape.spaces();
    const reactions = await molscape.fromSmiles(['CCO>>CC=O', 'CCN>>CC#N'], { show: false });
    const entries = await molscape.open(new File(['id,a\nx,1\ny,2'], 'e.csv'), { show: false, structures: false });
    const files = [space.toHtml({ rows: 'passing' }), reactions.toHtml(), entries.toHtml({ columns: ['a'] })];
    const fault = await space.toHtml({ rows: 'selected' }).catch(String);
    return [fault, ...(await Promise.all(files.map(async (file) => (await file).text())))];
  });
  const [fault, passing, reactions, entries] = others;
  expect(fault).toContain('There are no molecules to put in the file');
  expect(dataIn(passing).match(/id\d/g)).toEqual(['id0', 'id1', 'id2', 'id3']);
  expect(entries.length).toBeLessThan(150_000);

  const context = await browser.newContext({ offline: true, hasTouch: true, colorScheme: 'dark' });
  const viewer = await context.newPage();
  const faults = [];
  viewer.on('pageerror', (error) => faults.push(error.message));
  viewer.on('dialog', () => faults.push('The data ran as script'));
  viewer.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  viewer.on('request', (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
  const card = viewer.getByRole('tooltip');
  async function visit(name, html) {
    writeFileSync(info.outputPath(name), html);
    await viewer.goto(pathToFileURL(info.outputPath(name)).href);
    await expect(async () => {
      await viewer.keyboard.press('n');
      await expect(card).toBeVisible({ timeout: 200 });
    }).toPass();
  }

  await visit('whole.html', whole);
  await expect(card.getByRole('img')).toHaveAttribute('src', /^data:image\/svg/);
  const text = await card.textContent();
  const [, row] = /id(\d)/.exec(text);
  for (const words of [`id${row} ${HOSTILE}`, `pKi${5 + Number(row)}`, `name ${HOSTILE}value${row} ${HOSTILE}`])
    expect(text).toContain(words);
  expect(await viewer.getByRole('heading').textContent()).toContain(HOSTILE);
  await expect(viewer.getByRole('group', { name: 'Legend' })).toContainText(/pKi.*filtered out1/);
  expect(whole).toMatch(/Content-Security-Policy" content="default-src 'none';/);

  // The point follows a drag, a key and the fit, and answers to a finger as to the mouse.
  const { x, y } = await viewer.locator('.ring').boundingBox();
  const isAt = (across, point = (...place) => viewer.mouse.move(...place)) =>
    expect(async () => {
      await point(x + 7 + across, y + 7);
      await expect(card).toContainText(`id${row} `, { timeout: 200 });
      expect((await viewer.locator('.ring').boundingBox()).x).toBeCloseTo(x + across, 0);
    }).toPass();
  await viewer.mouse.move(100, 100);
  await viewer.mouse.down();
  await viewer.mouse.move(200, 100, { steps: 2 });
  await viewer.mouse.up();
  await isAt(100);
  await viewer.keyboard.press('ArrowRight');
  await isAt(40, (...place) => viewer.touchscreen.tap(...place));
  await viewer.mouse.wheel(0, -300);
  await viewer.getByRole('button', { name: 'Fit all molecules' }).click();
  await isAt(0);
  await expectAccessible(viewer);
  await viewer.getByRole('button', { name: 'Licences' }).click();
  await expect(viewer.getByRole('dialog')).toContainText('Greg Landrum');
  await expectAccessible(viewer, 'dialog');

  await visit('reactions.html', reactions);
  await expect(card.getByRole('img')).toHaveAttribute('alt', />>/);
  await visit('entries.html', entries);
  await expect(card).toHaveText(/^(xa1|ya2)$/);
  expect(faults).toEqual([]);
  await context.close();
});
