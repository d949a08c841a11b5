import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { readQuery } from '../../chem/search/query.ts';
import { seededRandom } from '../../model/random.ts';
import { library, pieceOf, randomSmarts } from './fixtures/searches.ts';

const AWKWARD = String.raw`
  C[C@H](N)C(=O)O C[C@@H](N)C(=O)O CC(N)C(=O)O [H][C@](C)(N)C(=O)O N[C@@]1(C)CCC[C@H]1O C[S@](=O)CC C[S@@](=O)CC
  OC(=O)[C@@H]1CCCN1C(C)=O C[C@H]1CC[C@@H](O)CC1 C[C@H]1CC[C@H](O)CC1 C[C@]12CC[C@H](C1)C(C)(C)C2=O
  C/C=C/C(=O)O C/C=C\C(=O)O CC=CC(=O)O C/C(Cl)=C(/F)CC C/C(Cl)=C(\F)CC C1CCC/C=C/CCCC1 [H]/N=C(/C)CC N=C(C)CC
  [2H]C([2H])([2H])Oc1ccccc1 [13CH3]O [H][H] [H+] [Na+].[O-]C(=O)c1ccccc1 CN(=O)=O C[N+](C)(C)C C[CH2] [O][O]
  C1=CC=C2NC=CC2=C1 O=c1cccc[nH]1 c1ccc2c(c1)c1ccccc12 c1cc[se]c1 c1ccc#cc1 C12C3C4C1C5C2C3C45 C1CC2CCC1CC2
  N->[Pt](<-N)(Cl)Cl C1CN->[Cu]<-N1 Cl[Pt@SP1](Cl)(N)N [Fe+2].c1cc[cH-]c1 *c1ccccc1 C%10CC%10 C%(101)CC%(101) C1.C1 [#6][#8]
  [CH3:1][OH:2] CO [Sc] [Cs+].[Cl-] ClCBr c1ccccc1-c1ccccn1`
  .trim()
  .split(/\s+/);
const nci = readFileSync('public/examples/NCI-5K.csv', 'utf8').trim().split('\n').slice(1);
const smilesIn = (line) => line.split(',').find((cell) => !/^\d+$/.test(cell));
const set = library([...AWKWARD, ...nci.filter((_, row) => row % 30 === 0).map(smilesIn)]);
const found = (kind, text, chiral = false) => set.screened({ kind, text, chiral }).map((row) => set.smiles[row]);

/** Both ways must give RDKit's hits. Returns how many there are, and how many molecules the index left to RDKit. */
function compare(asked, withScreened = true) {
  const expected = set.plain(asked);
  if (!expected) return { hits: 0, open: 0 };
  if (withScreened) expect(set.screened(asked), asked.text).toEqual(expected);
  const { hits, open } = set.indexed(asked);
  const all = [...hits, ...open.filter((row) => expected.includes(row))];
  expect(
    all.toSorted((a, b) => a - b),
    asked.text,
  ).toEqual(expected);
  return { hits: expected.length, open: open.length };
}

describe('substructure search equals a plain RDKit loop', () => {
  test.each([false, true])('for each awkward molecule as the query, chiral: %s', (chiral) => {
    for (const text of AWKWARD) expect(compare({ kind: 'substructure', text, chiral }).hits, text).toBeGreaterThan(0);
  });

  test('for pieces of molecules, with stereochemistry', () => {
    const random = seededRandom(1);
    const pieces = [...Array(12).fill(AWKWARD.slice(0, 18)).flat(), ...set.smiles].map((each) => pieceOf(each, random));
    const results = pieces.map((text, i) =>
      compare({ kind: i % 2 ? 'smarts' : 'substructure', text, chiral: true }, i % 20 === 0),
    );
    expect(results.filter(({ hits }) => hits > 0).length).toBeGreaterThan(150);
  });

  test('for random SMARTS', () => {
    const random = seededRandom(2);
    const results = Array.from({ length: 500 }, (_, i) =>
      compare({ kind: 'smarts', text: randomSmarts(random), chiral: false }, i % 25 === 0),
    );
    expect(results.filter(({ hits }) => hits > 0).length).toBeGreaterThan(200);
  });
});

test('the index decides ordinary queries by itself', () => {
  for (const text of ['c1ccncc1', '[$(C=O);!$(C[OH])]', 'C[C@H](N)C=O', 'C/C=C/C']) {
    const { hits, open } = compare({ kind: 'substructure', text, chiral: true });
    expect(hits).toBeGreaterThan(0);
    expect(open).toBeLessThan(5);
  }
});

test('a query that is too hard for the index goes to RDKit', () => {
  const cage = library(['C12C3C4C5C1C6C7C2C8C3C9C4C%10C5C6C%11C7C8C9C%10%11']);
  const asked = { kind: 'smarts', text: `${'C'.repeat(14)}.[!$(C)]`, chiral: false };
  expect(cage.indexed(asked)).toEqual({ hits: [], open: [0] });
  expect(cage.screened(asked)).toEqual([]);
});

test.each([false, true])('superstructure search equals a plain RDKit loop, chiral: %s', (chiral) => {
  for (const text of [...AWKWARD, 'C[C@H](NC(=O)/C=C/C)C(=O)OCc1ccc2[nH]ccc2c1']) {
    const asked = { kind: 'superstructure', text, chiral };
    expect(set.screened(asked), text).toEqual(set.plain(asked));
  }
});

test('exact search ignores stereo unless asked, and atom maps, but not isotopes', () => {
  expect(found('exact', 'OC(=O)[C@@H](N)C')).toEqual(AWKWARD.slice(0, 4));
  expect(found('exact', 'OC(=O)[C@H](N)C', true)).toEqual(['C[C@@H](N)C(=O)O', '[H][C@](C)(N)C(=O)O']);
  expect(found('exact', 'CC=CC(O)=O', true)).toEqual(['CC=CC(=O)O']);
  expect(found('exact', 'CCC(C)=N')).toEqual(['[H]/N=C(/C)CC', 'N=C(C)CC']);
  expect(found('exact', 'OC')).toEqual(['[CH3:1][OH:2]', 'CO']);
});

test('a Kekulé ring finds aromatic ones, and a star is any atom', () => {
  expect(found('substructure', 'C1=CC=NC=C1')).toEqual(found('substructure', 'c1ccncc1'));
  expect(found('substructure', '*C1=CC=CC=N1')).toContain('c1ccccc1-c1ccccn1');
});

test.each(['[#7]', '[OH]', '[Cl]', '[N+]', '[#6]C(=O)[OH]', 'C~N'])(
  '%s is SMARTS, although it is valid SMILES',
  (text) => {
    expect(found('substructure', text)).toEqual(found('smarts', text));
    expect(found('substructure', text).length).toBeGreaterThan(1);
  },
);

test.each([
  ['substructure', 'c1cccc', 'Not valid SMILES: unclosed ring.'],
  ['substructure', '[C,,N]', 'Not valid SMARTS: syntax error near character 4.'],
  ['substructure', '[C,N', 'a "]" is missing'],
  ['exact', 'CC(=O', 'a ")" is missing'],
  ['substructure', 'CC O', 'The SMILES holds a space'],
  ['smarts', 'CC O', 'The SMARTS holds a space'],
  ['exact', '[C,N]C', 'needs a whole molecule'],
  ['similar', 'c1ccnc1', "Can't kekulize"],
])('a faulty %s query %s is explained', (kind, text, reason) => {
  expect(readQuery(toolkit, { kind, text }).reason).toContain(reason);
});

test('hydrogen atoms in a query get a caveat', () => {
  const caveat = (text) => readQuery(toolkit, { kind: 'substructure', text }).value.caveat;
  expect([
    caveat('[H]OC'),
    caveat('[#1][O,N]'),
    caveat('[2H]OC'),
    caveat('[NH2]C'),
    caveat('C1=CC=CC=C1[F,Cl]'),
  ]).toEqual([
    expect.stringContaining('left out'),
    expect.stringContaining('Write [OH]'),
    undefined,
    expect.stringContaining('not compared'),
    expect.stringContaining('Kekulé'),
  ]);
});
