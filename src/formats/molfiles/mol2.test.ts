import { expect, test } from 'vitest';
import { canonical, read } from './fixtures/read.ts';
import { mol2, ring } from './fixtures/write.ts';

const ETHANOL = mol2('C.3 C.3 O.3', '1-2 2-3');

test.each([
  ['carboxylate', 'C.3 C.2 O.co2 O.co2', '1-2 2-3:ar 2-4:ar', 'CC(=O)[O-]'],
  ['phosphate', 'C.3 O.3 P.3 O.co2 O.co2 O.co2', '1-2 2-3 3-4:ar 3-5:ar 3-6:ar', 'COP(=O)([O-])[O-]'],
  ['sulfonate', 'C.3 S.o2 O.co2 O.co2 O.co2', '1-2 2-3:2 2-4:2 2-5:2', 'CS(=O)(=O)[O-]'],
  ['sulfone with single bonds', 'C.3 S.o2 O.2 O.2 C.3', '1-2 2-3 2-4 2-5', 'CS(C)(=O)=O'],
  ['nitro with double bonds', 'C.3 N.pl3 O.2 O.2', '1-2 2-3:2 2-4:2', 'C[N+](=O)[O-]'],
  ['nitro with aromatic bonds', 'C.3 N.pl3 O.co2 O.co2', '1-2 2-3:ar 2-4:ar', 'C[N+](=O)[O-]'],
  ['guanidinium', 'C.3 N.pl3 C.cat N.pl3 N.pl3', '1-2 2-3:ar 3-4:ar 3-5:ar', 'CNC(N)=[NH2+]'],
  ['amidinium with hydrogens', 'C.2 N.pl3 N.pl3 H H H H H', '1-2:ar 1-3:ar 2-4 2-5 3-6 3-7 1-8', 'NC=[NH2+]'],
  ['ammonium', 'C.3 N.4', '1-2', 'C[NH3+]'],
  ['amide', 'C.3 C.2 O.2 N.am', '1-2 2-3:2 2-4:am', 'CC(N)=O'],
  ['azide', 'C.3 N.2 N.1 N.1', '1-2 2-3:2 3-4:2', 'CN=[N+]=[N-]'],
  ['pyrrole', 'N.ar C.ar C.ar C.ar C.ar', ring(5), 'c1cc[nH]c1'],
  ['pyrazine', 'N.ar C.ar C.ar N.ar C.ar C.ar', ring(6), 'c1cnccn1'],
  ['pyridinium', 'N.ar C.ar C.ar C.ar C.ar C.ar C.3', `${ring(6)} 1-7`, 'C[n+]1ccccc1'],
  ['pyridine oxide', 'N.ar C.ar C.ar C.ar C.ar C.ar O.2', `${ring(6)} 1-7`, '[O-][n+]1ccccc1'],
  ['uracil', 'N.ar C.ar N.ar C.ar C.ar C.ar O.2 O.2', `${ring(6)} 2-7:2 4-8:2`, 'O=c1cc[nH]c(=O)[nH]1'],
  [
    'two fused pyrroles',
    'N.ar C.ar C.ar C.ar C.ar N.ar C.ar C.ar',
    `${ring(5)} 4-6:ar 6-7:ar 7-8:ar 8-5:ar`,
    'c1cc2[nH]ccc2[nH]1',
  ],
  ['polar hydrogens only', 'O.3 C.3 C.3 O.3 H', '1-2 2-3 3-4 4-5', '[O-]CCO'],
  ['one hydrogen on carbon only', 'O.3 C.3 C.3 H', '1-2 2-3 2-4', 'CCO'],
  ['lone pairs and a loose dummy', 'C.3 O.3 LP LP Du', '1-2 2-3 2-4', 'CO'],
])('%s', async (_, atoms, bonds, smiles) => {
  expect((await read(mol2(atoms, bonds))).results).toEqual([canonical(smiles)]);
});

test('a guessed tautomer is marked, and one that the types give is not', async () => {
  const imidazole = (type: string) => mol2(`N.ar C.ar ${type} C.ar C.ar C.3`, `${ring(5)} 4-6`);
  const { results, cells, warnings } = await read(imidazole('N.ar') + imidazole('N.pl3'));
  expect(results[1]).toBe(canonical('Cc1cnc[nH]1'));
  expect(cells['Structure note']).toEqual([expect.stringContaining('tautomer'), '']);
  expect(warnings).toContain('the 1 molecule concerned');
});

test('stated charges are used', async () => {
  const extra = '@<TRIPOS>UNITY_ATOM_ATTR\n2 1\ncharge -1\n';
  expect((await read(mol2('C.3 S.3', '1-2', { extra }))).results).toEqual(['C[S-]']);
});

test('scores in comments go to the molecule below them', async () => {
  const pose = (title: string, score: number) => `\n########## Grid Score: ${score}\n\n${mol2('C.3', '', { title })}`;
  const { titles, cells } = await read(pose('#1', -31.5) + pose('*****', -20));
  expect(titles).toEqual(['#1', '']);
  expect(cells).toEqual({ 'Grid Score': ['-31.5', '-20'] });
});

test.each([
  ['declares 2 bonds but lists 1', ETHANOL.replace('2 2 3 1\n', '')],
  ['does not list', mol2('C.3 C.3', '1-3')],
  ['no order', mol2('C.3 C.3', '1-2:un')],
  ['force field', mol2('ca na', '1-2')],
  ['dummy atom', mol2('C.3 Du', '1-2')],
  ['no Kekulé form', mol2('C.ar C.ar C.ar C.ar C.ar', ring(5))],
  ['2,000 heavy atoms', mol2('C.3 '.repeat(2001), '1-2')],
  ['larger than 10 MB', ETHANOL + `${'x'.repeat(999)}\n`.repeat(10_100)],
])('a record that is refused with "%s" leaves its neighbours alone', async (reason, record) => {
  const { results, records } = await read(ETHANOL + record + ETHANOL);
  expect(results).toEqual(['CCO', expect.stringContaining(reason), 'CCO']);
  expect(records[2].text).toBe(ETHANOL);
});

test('a molecule too large for V2000 is read', async () => {
  expect((await read(mol2('C.3 '.repeat(1000), '1-2'))).records[0].structure).toContain('COUNTS 1000 1');
});
