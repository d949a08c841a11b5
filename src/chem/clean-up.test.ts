import { describe, expect, test } from 'vitest';
import type { CleanUp } from '../model/records.ts';
import { cleanUp } from './clean-up.ts';
import { toolkit } from './fixtures/toolkit.ts';
import { canonicalSmiles, toMolblock } from './notations.ts';
import type { Molecule, Outcome } from './toolkit.ts';

const BOTH = { largestFragment: true, neutralize: true };

function valueOf<T>(outcome: Outcome<T>): T {
  if ('reason' in outcome) throw new Error(outcome.reason);
  return outcome.value;
}

const parsed = <T>(structure: string, compute: (molecule: Molecule) => T) =>
  valueOf(toolkit.withMolecule(structure, { stereo: true }, compute));
const clean = (structure: string, options: CleanUp = BOTH) => valueOf(cleanUp(toolkit, structure, options));

function expectCleaned(before: string, after: string, options: CleanUp) {
  for (const structure of [before, parsed(before, toMolblock)]) {
    expect(parsed(clean(structure, options), canonicalSmiles)).toBe(parsed(after, canonicalSmiles));
  }
}

describe('the largest fragment', () => {
  test.each([
    ['keeps its stereo and charge', '[Na+].C/C=C/[C@H](N)C(=O)[O-]', 'C/C=C/[C@H](N)C(=O)[O-]'],
    ['has the most atoms, hydrogens included', 'CCN.OC(=O)C(F)(F)F', 'CCN'],
    ['is the heavier of two with as many atoms', 'CO.CS', 'CS'],
    ['is the first in the alphabet of two isomers', 'COC.CCO', 'CCO'],
  ])('%s', (_, before, after) => expectCleaned(before, after, { largestFragment: true }));
});

describe('neutralising', () => {
  test.each([
    ['an amino acid', 'C[C@H]([NH3+])C(=O)[O-]', 'C[C@H](N)C(=O)O'],
    ['a double bond with stereo', 'C/C=C\\C[NH3+].[Cl-]', 'C/C=C\\CN.Cl'],
    ['ring stereo', '[NH3+][C@H]1CC[C@@H](C)CC1', 'N[C@H]1CC[C@@H](C)CC1'],
    ['aromatic ions', 'c1cc[nH+]cc1Cc1nnn[n-]1', 'c1ccncc1Cc1nnn[nH]1'],
    ['an isotope', '[13CH3]C(=O)[O-]', '[13CH3]C(=O)O'],
    ['nitrate', 'C[NH3+].[O-][N+](=O)[O-]', 'CN.O[N+](=O)[O-]'],
    ['a phenolate before a carboxylate', 'C[N+](C)(C)c1cc([O-])ccc1C(=O)[O-]', 'C[N+](C)(C)c1cc(O)ccc1C(=O)[O-]'],
  ])('%s', (_, before, after) => expectCleaned(before, after, { neutralize: true }));

  test('gives one result however the molecule is written', () => {
    expect(clean('[O-]C(=O)CC([N+](C)(C)C)C(=O)[O-]')).toBe(clean('[O-]C(=O)C([N+](C)(C)C)CC(=O)[O-]'));
  });
});

test.each([
  'OCC',
  'c1ccccc1[N+](=O)[O-]',
  '[O-][n+]1ccccc1',
  'C[N+](C)(C)CC([O-])=O',
  'CN=[N+]=[N-]',
  'C1.C1',
  'F[B-](F)(F)F',
])('%s comes back as it was written', (smiles) => {
  for (const structure of [smiles, parsed(smiles, toMolblock)]) expect(clean(structure)).toBe(structure);
});

test('a counter-ion goes before charges are balanced', () => expectCleaned('CC(=O)[O-].[Na+]', 'CC(=O)O', BOTH));

test('a molblock keeps its title and coordinates', () => {
  const before = `salt $& 1${parsed('C[C@H](F)C(=O)[O-].[Na+]', toMolblock)}`;
  const coordinates = (molblock: string) => molblock.match(/^( +-?\d+\.\d{4}){3} [CFO] /gm);
  expect(clean(before).split('\n')[0]).toBe('salt $& 1');
  expect(coordinates(clean(before))).toEqual(coordinates(before));
});

test('enhanced stereo is kept', () => {
  expect(clean('C[C@H]([NH3+])[C@H](C)O.[Cl-] |&1:1,3|')).toMatch(/^[^.+]+ \|&1:\d,\d\|$/);
});

test('a structure that cannot be parsed gets its reason', () => {
  expect(cleanUp(toolkit, 'C(.[Na+]', BOTH)).toHaveProperty('reason');
});
