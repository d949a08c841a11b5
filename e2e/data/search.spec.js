import { join } from 'node:path';
import { DATA } from '../support/molscape.js';
import { expect, test } from '../support/test.js';

const PROLINAMIDE = 'NC(=O)[C@H]1CCCN1C=O';
const KNOWN = [
  [{ substructure: 'c1cccc2c1nncc2' }, 31],
  [{ substructure: 'c1ccnc2c1nccn2' }, 57],
  [{ smarts: 'c1[o,s]ncn1' }, 956],
  [{ substructure: PROLINAMIDE }, 1449],
  [{ substructure: PROLINAMIDE, chiral: true }, 209],
  [{ substructure: 'c1ccncc1' }, 20_275],
];

test('a complex whose SMILES RDKit cannot read back is searched by its molblock', async ({ app }) => {
  const space = await app.openHidden(join(DATA, 'files/blank_title_chebi.sdf'));
  const counts = await space.evaluate((space) =>
    Promise.all(['[Co]', 'FF'].map(async (substructure) => (await space.search({ substructure })).rows.length)),
  );
  expect(counts).toEqual([1, 0]);
});

test("100,000 ChEMBL molecules give RDKit's hits, before, while and after they are indexed", async ({ app }) => {
  const space = await app.openHidden(join(DATA, 'bench/chembl-100k.smi.gz'));
  const hitsOf = (query) => space.evaluate(async (space, query) => (await space.search(query)).rows.join(), query);
  const early = [];
  for (const [query] of KNOWN) early.push(await hitsOf(query));
  expect(early.map((rows) => rows.split(',').length)).toEqual(KNOWN.map(([, count]) => count));
  await space.evaluate((space) => space.index());
  for (const [i, [query]] of KNOWN.entries()) expect(await hitsOf(query)).toBe(early[i]);
});
