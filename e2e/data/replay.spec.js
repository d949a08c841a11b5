import { readFileSync } from 'node:fs';
import { DATA } from '../support/molscape.js';
import { expect, testInTurn as test } from '../support/test.js';

/** Replays the newest space on its own file. */
async function expectTheSameAgain(app, text, format, operations) {
  const [first, again] = await app.page.evaluate(
    async ([text, format]) => {
      await window.molscape.idle();
      const space = window.molscape.spaces().at(-1);
      const { space: replayed, steps } = await space.replay(new File([text], `again.${format}`), { show: false });
      const contentsOf = async (each) => (await each.export(format)).text();
      return [
        {
          contents: await contentsOf(space),
          operations: space.steps.map(({ operation }) => operation),
          text: await space.methods(),
        },
        { contents: await contentsOf(replayed), leftOut: steps.filter(({ status }) => status === 'left out') },
      ];
    },
    [text, format],
  );
  expect(first.operations).toEqual(expect.arrayContaining(operations));
  expect(first.text).not.toMatch(/undefined|NaN|could not be read|not recorded/);
  expect(again).toEqual({ contents: first.contents, leftOut: [] });
}

async function use(app, tab, ...buttons) {
  await app.page.getByRole('tab', { name: tab }).click();
  for (const button of buttons) {
    await app.button(button).click();
    await app.idle();
  }
}

test(
  'SAR, comparisons and a similarity search come out the same on the same file',
  { tag: '@slow' },
  async ({ app, page }) => {
    const [head, ...lines] = readFileSync(`${DATA}/sets/CHEMBL234_Ki.csv`, 'utf8').split('\n');
    const text = [head, ...lines.slice(0, 120)].join('\n');
    await app.open('vendor.csv', [head, ...lines.slice(110, 130)].join('\n'));
    await app.open('series.csv', text);
    await page.evaluate(() => window.molscape.spaces()[1].project({ method: 'tree', seed: 3 }));
    await app.button('Colour by trust').click();
    await app.idle();
    await use(app, 'Compare', /^Find the overlap/);
    await app.button('Clear the selection').click();
    await use(app, 'Split', /^Split$/, 'Add as a column');
    await app.search('c1ccccc1N1CCNCC1', 'similar');
    await page.waitForFunction(() => window.molscape.spaces()[1].steps.at(-1).operation === 'search');
    await app.search('c1ccccc1N1CCNCC1', 'substructure');
    await expect(app.searches).toContainText('hits');
    await page.getByRole('tab', { name: 'SAR' }).click();
    await page.getByRole('radiogroup', { name: 'Analysis' }).getByText('Cliffs').click();
    await app.button('Find cliffs').click();
    await app.idle();
    await page.getByText('R-groups', { exact: true }).click();
    await app.button('Decompose').click();
    await expectTheSameAgain(app, text, 'csv', ['trust', 'compare', 'search', 'cliffs', 'decompose']);
  },
);

test('conformers, alignment and rankings come out the same on the same file', async ({ app, page }) => {
  const text = readFileSync(new URL('../../src/methods/shape/fixtures/series.sdf', import.meta.url), 'utf8');
  await app.open('series.sdf', text);
  await use(app, 'Shape', 'Rank by shape');
  await page.evaluate(async () => {
    const { space } = await window.molscape.spaces()[0].slice(1).withConformers();
    await (await space.align(1)).show();
    await window.molscape.idle();
  });
  await use(app, 'Shape', 'Rank by shape');
  await expectTheSameAgain(app, text, 'sdf', ['shape', 'subset', 'pose']);
});
