import { expect, test } from 'vitest';
import { ROLES, templatesOf } from '../../model/reactions/reaction.ts';
import { toolkit } from '../fixtures/toolkit.ts';
import { depictReaction } from './depiction.ts';
import reference from './fixtures/reference.json';
import { layOut } from './layout.ts';
import { readReaction } from './reading.ts';
import { canonicalReaction, reactionKey, toRxnBlock } from './writing.ts';

const canonical = (reaction) => canonicalReaction(toolkit, reaction).value;
const key = (reaction) => reactionKey(toolkit, reaction).value;
const throughRxn = (reaction) => readReaction(toolkit, toRxnBlock(toolkit, reaction).value).value;

test.each(reference.reactions)('$smiles is counted as in RDKit, and survives RXN', ({ smiles, counts }) => {
  expect(ROLES.map((role) => templatesOf(smiles)[role].length)).toEqual(counts);
  expect(canonical(throughRxn(smiles))).toBe(canonical(smiles));
});

test('RDKit’s own RXN blocks are read, with their agents', () => {
  const read = reference.rxn.map((block) => canonical(readReaction(toolkit, block).value));
  expect(read).toEqual(reference.reactions.slice(0, 2).map(({ smiles }) => canonical(smiles)));
});

test('RXN keeps stereo groups, dative bonds and mapped hydrogens', () => {
  expect(throughRxn('O.C[C@H](N)F>N->[Pt]>C[C@H](N)O |&1:2,o1:8|')).toBe(
    'O.C[C@H](N)F>[NH3]->[Pt]>C[C@H](N)O |&1:2,o2:8|',
  );
  expect(throughRxn('[H:1]Cl>>[H:1]O')).toBe('Cl[H:1]>>O[H:1]');
});

test('identity ignores order, grouping, spelling and maps, but not roles or stereo', () => {
  const plain = key('CC(C)O.[Na+].[OH-]>>c1ccccc1');
  expect(key('([OH-].[Na+]).[CH3:1][C@H:2]([CH3:3])[OH:4]>>C1=CC=CC=C1')).toBe(plain);
  expect(key('CC(C)O>[Na+].[OH-]>c1ccccc1')).not.toBe(plain);
  expect(key('C[C@H](N)O>>C')).not.toBe(key('C[C@@H](N)O>>C'));
});

test.each([
  ['CC.C1CC>>C', /^Reactant 2 \(C1CC\): Not valid SMILES/],
  ['C>c1cccc1>C', /^Agent 1 \(c1cccc1\): Can't kekulize/],
  ['C>>C..O', /^Product 2 is empty/],
  ['>O>', /neither reactants nor products/],
  ['CCO', /is a molecule/],
  [reference.rxn[0].slice(0, reference.rxn[0].lastIndexOf('$MOL')), /declares 5 molecules, but holds 4/],
])('a bad reaction is refused with its cause (%#)', (text, reason) => {
  expect(readReaction(toolkit, text).reason).toMatch(reason);
});

test.each([
  { width: 600, height: 80 },
  { width: 200, height: 200 },
])('nothing overlaps or leaves a frame of %j', (frame) => {
  const sizes = [90, 200, 20].map((width) => ({ width, height: 30 + width / 3 }));
  const placed = layOut({ reactants: sizes, agents: sizes, products: sizes.slice(1) }, frame);
  const overlap = (a, b, start, length) =>
    Math.min(a[start] + a[length], b[start] + b[length]) - Math.max(a[start], b[start]);
  expect(placed).toHaveLength(12);
  for (const a of placed) {
    expect(overlap(a, { x: 0, ...frame }, 'x', 'width')).toBeCloseTo(a.width);
    expect(overlap(a, { y: 0, ...frame }, 'y', 'height')).toBeCloseTo(a.height);
    expect(placed.filter((b) => overlap(a, b, 'x', 'width') > 1e-6 && overlap(a, b, 'y', 'height') > 1e-6)).toEqual([
      a,
    ]);
  }
});

test('atom maps are not drawn', () => {
  const draw = (reaction) => depictReaction(toolkit, reaction, { width: 300, height: 100, dark: false }).value;
  expect(draw('[CH3:1][OH:2]>>[CH2:1]=[O:2]')).toBe(draw('CO>>C=O'));
  expect(draw('CO>>C=O')).not.toBe(draw('CO>N>C=O'));
});
