import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { morganBits } from '../fingerprints/built-in.ts';
import { toolkit } from '../fixtures/toolkit.ts';
import { MorganReader } from './morgan-bits.ts';

const OPTIONS = { radius: 2, bits: 2048, chirality: false };

/** Reads each SMILES in turn, expects RDKit's own outcome, and returns those that RDKit was not asked about. */
function recalledOf(list) {
  const reader = new MorganReader(OPTIONS);
  return list.filter((smiles) => {
    let isAsked = false;
    const watched = { withMolecule: (...inputs) => ((isAsked = true), toolkit.withMolecule(...inputs)) };
    const outcome = reader.read(watched, smiles);
    if (isAsked) return false;
    const truth = toolkit.withMolecule(smiles, { stereo: true }, (molecule) => morganBits(molecule, OPTIONS));
    expect(String(outcome.value), smiles).toBe(truth.reason ?? String(truth.value));
    return true;
  });
}

test('puts a new molecule together from known pieces', () => {
  const later = ['Oc1ccc(cc1)[C@@H](C)Nc1ccncc1', 'CC1=CC=C(O)C=C1.[Na+]'];
  expect(recalledOf(['CCNc1ccccc1', 'Oc1ccncc1', 'C1=CC=CC=C1', '[Na+]', ...later])).toEqual(later);
});

test.each([
  ['a fifth bond on carbon', ['CC(C)(C)C', 'CC(C)(C)(C)C']],
  ['two groups on an aromatic carbon', ['Cc1ccccc1', 'Cc1(C)ccccc1']],
  ['a pyrrole without its hydrogen', ['Cn1cccc1', 'n1cccc1']],
  ['a radical that is written as a stereocentre', ['CC(O)N', 'C[C@](O)N', 'C[C@H]O']],
  ['a double bond that takes an electron from the ring', ['C=C1C=CC=CC=C1', 'CC=O', 'O=C1C=CC=CC=C1']],
  ['a nitro group that RDKit rewrites', ['CN(=O)=O', 'CCN(=O)=O']],
  ['a phosphorus ylide that RDKit rewrites', ['CP(=O)=C', 'CC=P', 'CP(=O)=CC']],
  ['an ylide that RDKit rewrites only if its oxygen is neutral', ['CP(=O)(C)C', 'CC=P(=[OH+])C', 'CC=P(=O)C']],
  ['a chlorate that RDKit rewrites', ['CO', 'CI(=O)=O', 'OI(=O)=O']],
  ['a bond to a metal that RDKit makes dative', ['CN(C)[Pt]', 'CN(C)(C)[Pt]', 'CCN(C)(C)[Pt]']],
  ['a ring in lower case that is not aromatic', ['c1ccccccc1', 'Cc1ccccccc1']],
  ['a multiple bond within a ring in lower case', ['c1ccccc=1', 'Cc1ccccc=1', 'Cc1cc#ccc1', 'c1cc#ccc1']],
  ['one atom in lower case', ['c1CCCCC1', 'Cc1([Li])CCCCC1']],
  ['a double bond between rings that is not written', ['c1cccc1c1cccc1', 'Cc1cccc1c1cccc1']],
  ['hydrogen atoms, isotopes and maps', ['CO', 'CO[H]', 'CO[H]', '[14CH3]O', '[14CH3]O', '[CH3:1]O', '[CH3:1]O']],
  [
    'broken grammar',
    ['CC', 'C(C', 'C)C', 'C()C', '(C)C', 'C((C))', 'C1C', 'CC=', '=CC', 'C-(C)', 'C..C', 'C.', 'C%1', 'C[', 'C C', ''],
  ],
  ['rings that are none', ['C1CC1', 'C11', 'C11', 'C1C1', 'C1C1', 'C1.C1', 'C=1CC-1']],
])('leaves to RDKit %s', (_, list) => expect(recalledOf(list)).toEqual([]));

const NCI = readFileSync(new URL('../../../public/examples/NCI-5K.csv', import.meta.url), 'utf8')
  .split('\n')
  .slice(1, 601)
  .map((line) => line.split(',')[0]);

test('agrees with RDKit on real molecules, most of which it recalls', () => {
  expect(recalledOf(NCI).length).toBeGreaterThan(NCI.length / 2);
});

test('agrees with RDKit on any small change to a known molecule', () => {
  const known = [
    'Cc1cc[nH]c(=O)c1',
    'C[C@H]1CCN(c2ccsc2)C1=O',
    'C/C=C/C(=O)[O-].[K+]',
    'N#Cc1ccccc1-c1ccno1',
    'CS(=O)(=O)C1=CNC=C1Cl',
  ];
  const tokens = ['', ...'CCNOScno()=#-/1.'.split(''), '(C)', '(=O)', '(Cl)', '[nH]', '[N+]', '[C@H]'];
  const changed = fc
    .tuple(fc.constantFrom(...known), fc.nat(25), fc.nat(1), fc.constantFrom(...tokens))
    .map(([smiles, at, length, token]) => smiles.slice(0, at) + token + smiles.slice(at + length));
  expect(recalledOf([...known, ...fc.sample(changed, { seed: 1, numRuns: 2500 })]).length).toBeGreaterThan(300);
});

test('reads a centre that lacks a bond as RDKit does with stereo perception, which gives it a hydrogen', () => {
  const reader = new MorganReader(OPTIONS);
  expect(reader.read(toolkit, 'C[C@H]O')).toEqual(reader.read(toolkit, 'CCO'));
  expect(reader.read(toolkit, 'C[C@TH1H]O')).toEqual(reader.read(toolkit, 'CCO'));
});
