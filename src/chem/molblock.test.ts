import { expect, test } from 'vitest';
import { toolkit } from './fixtures/toolkit.ts';
import { drawnMolblock, undrawnMolblock } from './molblock.ts';
import { canonicalSmiles } from './notations.ts';

const canonical = (structure) => toolkit.withMolecule(structure, { stereo: true }, canonicalSmiles).value;

test.each([
  ['palonosetron', 'O=C1c2cccc3c2[C@H](CCC3)CN1[C@@H]1CN2CCC1CC2'],
  ['artemether', 'CO[C@H]1O[C@@H]2O[C@@]3(C)CC[C@H]4[C@H](C)CC[C@@H]([C@H]1C)[C@@]24OO3'],
  ['an open double bond beside a fixed one', 'CC=C/C=C/C'],
  ['the same in V3000', 'CC=C/C=C/[C@H](C)O |&1:5|'],
  ['an open double bond between fixed ones', 'C/C=C/C=CC/C=C/C'],
])('the molblock of %s reads back with no stereo lost or gained', (_, smiles) => {
  expect(canonical(drawnMolblock(toolkit, smiles).value)).toBe(canonical(smiles));
});

test('a chain too long to lay out still gets a molblock', () => {
  const chain = 'C'.repeat(2000);
  expect(canonical(toolkit.withMolecule(chain, { stereo: true }, undrawnMolblock).value)).toBe(chain);
});
