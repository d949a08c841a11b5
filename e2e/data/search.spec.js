import { join } from 'node:path';
import { DATA, sampleSize } from '../support/molscape.js';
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

test('a complex whose SMILES RDKit cannot read back is searched by its molblock', async ({ sharedApp }) => {
  const space = await sharedApp.openHidden(join(DATA, 'files/blank_title_chebi.sdf'));
  const counts = await space.evaluate((space) =>
    Promise.all(['OP(=O)O', 'FF'].map(async (substructure) => (await space.search({ substructure })).rows.length)),
  );
  expect(counts).toEqual([1, 0]);
});

const INDEXED = sampleSize(20_000);

test(
  "100,000 ChEMBL molecules give RDKit's hits, and a whole index gives the same rows",
  { tag: '@slow' },
  async ({ sharedApp }) => {
    const space = await sharedApp.openHidden(join(DATA, 'bench/chembl-100k.smi.gz'));
    const hitsIn = (some) =>
      some.evaluate(
        (some, known) => Promise.all(known.map(async ([query]) => [...(await some.search(query)).rows])),
        KNOWN,
      );
    // The benchmark counts the hits with all of them indexed.
    const start = await space.evaluateHandle((space, size) => space.slice(0, size), INDEXED);
    await start.evaluate((some) => some.index());
    const [indexed, all] = [await hitsIn(start), await hitsIn(space)];
    expect(all.map(({ length }) => length)).toEqual(KNOWN.map(([, count]) => count));
    expect(indexed).toEqual(all.map((rows) => rows.filter((row) => row < INDEXED)));
  },
);
