import { readFileSync } from 'node:fs';
import { expect, test } from '../support/test.js';

const read = (page) => readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
const cellsOf = (row) =>
  row
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());

/** The rows of the tables that start with this heading. */
const rowsOf = (text, heading) =>
  Array.from(text.matchAll(new RegExp(`^\\| ${heading} .*\\n.*\\n((?:\\|.*\\n)+)`, 'gm')), ([, rows]) =>
    rows.trim().split('\n').map(cellsOf),
  ).flat();

function membersUnder(heading) {
  const section = read('scripting')
    .split(/^## /m)
    .find((each) => each.startsWith(heading));
  const names = rowsOf(section, 'Member').flatMap(([members]) => members.match(/(?<=^`|, `)\w+/g));
  return [...new Set(names)].sort((a, b) => (a < b ? -1 : 1));
}

/** Runs in the page. */
function namesOf(object) {
  const names = [];
  for (let each = object; each !== Object.prototype; each = Object.getPrototypeOf(each))
    names.push(...Object.getOwnPropertyNames(each));
  return names.filter((name) => name !== 'constructor').sort();
}

test('the examples of the script interface run, and its every name is documented', async ({ app, page }) => {
  await app.idle();
  const examples = Array.from(read('scripting').matchAll(/```js\n(.*?)```/gs), ([, code]) => code);
  const { names, ...results } = await page.evaluate(`(async () => {
    ${examples.join('\n')}
    return {
      names: [molscape, series, library, molscape.quantizer].map(${namesOf.toString()}),
      sdf: await sdf.text(),
      unseen: unseen.size,
      products: await products.smiles(),
      found: [hits.rows, picks, pairs, groups.rows.filter(Boolean), transformations, amides.rows].map((each) => each.length > 0),
    };
  })()`);
  expect(results).toEqual({
    sdf: expect.stringContaining('M  END'),
    unseen: 40,
    products: ['CNC(C)=O'],
    found: Array(6).fill(true),
  });
  await expect(app.button('Projection: PCA')).toBeVisible();
  expect(names).toEqual(['`molscape`', 'A space', 'Libraries', 'The quantiser'].map(membersUnder));
});

test('the page links to the notices of all that is bundled, as the manual lists it', async ({
  sharedApp: { page },
}) => {
  const text = await page
    .getByRole('link', { name: 'Licences' })
    .evaluate(async ({ href }) => (await fetch(href)).text());
  const [own, ...bundled] = text.split(/\n\n={80}\n\n/).map((notice) => {
    const [, name, licence] = /^(.+?)(?: \d\S*)? \((.+)\)\n/.exec(`${notice}\n`);
    return { name, licence };
  });
  const listed = rowsOf(read('licences'), 'Licence').flatMap(([licence, ...names]) =>
    names
      .flatMap((cell) => cell.match(/[^`, ][^`,]*/g) ?? [])
      .map((name) => ({ licence, pattern: new RegExp(`^${name.replace('*', '.*')}$`, 'i') })),
  );
  const fits = (row, notice) => row.licence === notice.licence && row.pattern.test(notice.name);

  expect(own).toEqual({ name: 'Molscape', licence: 'MIT' });
  expect(bundled.filter((notice) => !listed.some((row) => fits(row, notice)))).toEqual([]);
  expect(listed.filter((row) => !bundled.some((notice) => fits(row, notice)))).toEqual([]);
});
