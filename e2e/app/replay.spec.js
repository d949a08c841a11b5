import { expectAccessible } from '../support/inspect.js';
import { expect, manySmiles, test } from '../support/test.js';

/** With salts, a duplicate once those are gone, and a record that is rejected. */
const ROWS = [...manySmiles(60), `${manySmiles(1)[0]}.Cl`, 'C1CC'].map(
  (smiles, i) => `${smiles}${i % 7 === 3 ? '.O' : ''},m${i},${10 ** ((i * 37) % 5) * (1 + (i % 9))}`,
);
const tableWith = (activity) => [`smiles,id,${activity}`, ...ROWS].join('\n');

test('the history reads as a paragraph, and on the same data its steps give identical columns', async ({
  app,
  page,
}) => {
  await page.evaluate(async (text) => {
    let space = await window.molscape.open(new File([text], 'first.csv'), { show: false, largestFragment: true });
    space = await (await space.deduplicate()).withDescriptors(['amw']);
    space = space.withConversion({ column: 'Ki (nM)', to: 'negative-log' });
    space = await space.withSplit({ method: 'random', seed: 1 });
    space = await space.withSplit({ method: 'cluster', stratify: 'pKi', seed: 7 });
    await (await space.withRGroups({ core: 'CCC' })).show();
    await window.molscape.idle();
  }, tableWith('Ki (nM)'));
  const run = async (tool) => {
    await page.getByRole('tab', { name: tool }).click();
    await page.getByRole('region', { name: tool }).getByRole('button', { name: tool, exact: true }).click();
    await app.idle();
  };
  await app.filterOn('Ki (nM)').getByLabel('To', { exact: true }).fill('9500');
  await page.keyboard.press('Enter');
  await app.button('Make a space').click();
  await app.idle();
  await run('Cluster');
  await app.search('N', 'substructure');
  await expect(app.searches).toContainText('hits');
  await run('Pick');
  const exported = () => page.evaluate(async () => (await window.molscape.spaces().at(-1).export('csv')).text());
  const [first, selection] = [await exported(), await app.export('CSV')];

  await app.button(/^Methods$/).click();
  const paragraph = page.getByRole('article', { name: 'Methods paragraph' });
  for (const words of [
    'We read 62 records from first.csv, of which 61 were loaded and 1 rejected. Structures were reduced to their largest fragment.',
    'stratified by “pKi”, seed = 7',
    'We kept 48 of the 60 molecules: those with “Ki (nM)” ≤ 9500.',
    /UMAP \[\d] \(neighbours = 15, minimum distance = 0.1, seed = 42\)/,
    /We picked \d+ of \d+ molecules with a match for the substructure N /,
    '2 earlier runs were replaced',
    /All steps ran in Molscape \d[\d.]+ with RDKit \d{4}\.\d\d\.\d+ \[\d]\./,
    'Rogers and Hahn',
  ])
    await expect(paragraph).toContainText(words);
  await expectAccessible(page, '[role=dialog]');
  expect(String(await app.download('Download'))).toBe(
    await page.evaluate(() => window.molscape.spaces().at(-1).methods()),
  );

  await page.getByRole('tab', { name: 'Apply to other data' }).click();
  const chooser = page.waitForEvent('filechooser');
  await app.button('Choose a file…').click();
  await (await chooser).setFiles({ name: 'second.csv', mimeType: 'text/csv', buffer: Buffer.from(tableWith('Kd')) });
  const steps = page.getByRole('list', { name: 'Steps' });
  await expect(steps).toContainText('Left out. There is no column “Ki (nM)”.');
  await expect(steps).toContainText('It needs “pKi”, which the earlier steps do not give here.');
  await expect(page.locator('input[type=file]')).toHaveCount(1);
  await expectAccessible(page, '[role=dialog]');
  await app.choose('Column for “Ki (nM)”', 'Kd');
  await expect(steps).not.toContainText('Left out');
  await app.button('Apply the steps').click();
  await expect(page.getByRole('alert')).toContainText(
    /Applied all \d+ steps to second.csv.*1 of 62 records could not/s,
  );
  expect(await exported()).toBe(first.replace('Ki (nM)', 'Kd'));
  expect(await app.export('CSV')).toBe(selection.replace('Ki (nM)', 'Kd'));

  const script = await page.evaluate(async (text) => {
    const [whole, part] = window.molscape.spaces();
    const file = new File([text], 'first.csv');
    const listed = await whole.subset([3, 1, 4]).replay(file, { show: false });
    const weak = await window.molscape.open(new File(['smiles,Ki (nM)\nCCCO,1e5\nCCCN,1e6'], 'weak.csv'), {
      show: false,
    });
    return {
      listed: listed.steps.filter(({ status }) => status === 'left out'),
      halted: (await part.replay(weak, { show: false })).steps.flatMap(({ notes }) => notes),
      cancelled: await part
        .replay(file, { signal: AbortSignal.timeout(5) })
        .catch(() => window.molscape.spaces().length),
    };
  }, tableWith('Ki (nM)'));
  expect(script.listed).toMatchObject([
    { notes: ['What chose them was not recorded.', expect.stringContaining('all of them')] },
  ]);
  expect(script.halted).toEqual(
    expect.arrayContaining([
      expect.stringContaining('its clean-up stays'),
      expect.stringContaining('would leave no molecules'),
    ]),
  );
  expect(script.cancelled).toBe(3);
});
