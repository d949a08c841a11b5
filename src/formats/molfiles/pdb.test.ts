import { describe, expect, test } from 'vitest';
import { canonical, read } from './fixtures/read.ts';
import { conect, pdbAtoms } from './fixtures/write.ts';

const ACETONE = 'C1,0,0,0 O1,0,1.22,0 C2,1.29,-0.79,0 C3,-1.29,-0.79,0';
const ORDERS = conect([1, 2, 2, 3, 4]);
const polygon = (names: string, side: number) =>
  names
    .split('')
    .map((name, at) => {
      const [radius, turn] = [side / 2 / Math.sin(Math.PI / names.length), (2 * Math.PI * at) / names.length];
      return `${name},${radius * Math.cos(turn)},${radius * Math.sin(turn)},0`;
    })
    .join(' ');

test('repeated CONECT partners give bond orders, without a warning', async () => {
  const acetate = pdbAtoms('C1,0,0,0 O1,0,1.25,0 O2,1.1,-0.6,0,1- C2,-1.3,-0.8,0');
  const { results, titles, warnings } = await read(`COMPND    acetate\n${acetate}${ORDERS}END\n`);
  expect([results, titles, warnings]).toEqual([['CC(=O)[O-]'], ['acetate'], '']);
});

test('a bond that is listed from both ends is single', async () => {
  const { results, warnings } = await read(pdbAtoms('C,0,0,0 O,1.43,0,0') + conect([1, 2], [2, 1]));
  expect(results).toEqual(['CO']);
  expect(warnings).toContain('guessed from bond lengths');
});

test.each([
  ['CC(C)=O', ACETONE],
  ['c1ccncc1', polygon('NCCCCC', 1.38)],
  ['c1cc[nH]c1', polygon('NCCCC', 1.38)],
  ['C1CCCC1', polygon('CCCCC', 1.53)],
  ['CC#N', 'C,0,0,0 C,1.46,0,0 N,2.62,0,0'],
  ['C[N+](=O)[O-]', 'N,0,0,0 C,0,1.48,0 O,1.08,-0.57,0 O,-1.08,-0.57,0'],
])('%s is found from its geometry, with a warning', async (smiles, atoms) => {
  const { results, warnings } = await read(pdbAtoms(atoms));
  expect(results).toEqual([canonical(smiles)]);
  expect(warnings).toMatch(/bonded by their distances.*guessed/);
});

test('models may share their CONECT records or have their own', async () => {
  const model = (number: number, end = '') => `MODEL        ${number}\n${pdbAtoms(ACETONE)}${end}ENDMDL\n`;
  for (const text of [model(1) + model(2) + ORDERS, model(1, ORDERS) + model(2, ORDERS)]) {
    const { results, cells } = await read(`${text}END\n`);
    expect([results, cells]).toEqual([['CC(C)=O', 'CC(C)=O'], { Model: ['1', '2'] }]);
  }
});

test('only the first alternate location is read', async () => {
  const second = pdbAtoms(ACETONE.replaceAll(/,0( |$)/g, ',0.5$1'), { residue: 'BLIG A 901', first: 5 });
  const { results, warnings } = await read(pdbAtoms(ACETONE, { residue: 'ALIG A 901' }) + second + ORDERS);
  expect(results).toEqual(['CC(C)=O']);
  expect(warnings).toContain('alternate');
});

describe('a protein', () => {
  const glycine = (at: number, record = 'ATOM', name = 'GLY') =>
    pdbAtoms(`N,${4.3 * at},20,0 CA,${4.3 * at + 1.45},20,0 C,${4.3 * at + 2.95},20,0`, {
      record,
      residue: ` ${name} A${String(at + 1).padStart(4)}`,
      first: 100 + 3 * at,
    });
  const chain = (length: number) => Array.from({ length }, (_, at) => glycine(at)).join('');
  const water = pdbAtoms('O,9,9,9', { residue: ' HOH A 950', first: 90 });
  const ion = pdbAtoms('K,-9,9,9', { residue: '   K A 960', first: 91 });

  test.each([5, 40])('of %i residues gives its ligands, but not water, ions or modified residues', async (length) => {
    const header = `${'HEADER    TEST'.padEnd(62)}9XYZ\n`;
    const text = header + chain(length) + glycine(length, 'HETATM', 'MSE') + pdbAtoms(ACETONE) + water + ion;
    const { results, titles, warnings, records } = await read(text + ORDERS);
    expect([results, titles]).toEqual([['CC(C)=O'], ['9XYZ LIG A 901']]);
    expect(records[0].text).toBe((pdbAtoms(ACETONE) + ORDERS).trimEnd());
    expect(warnings).toContain('Only its ligands were read');
  });

  test('with a covalent ligand says so', async () => {
    expect((await read(chain(40) + pdbAtoms('C1,0,21.45,0 C2,0,22.98,0'))).warnings).toContain('bonded to the protein');
  });

  test('without a ligand is refused', async () => {
    expect((await read(chain(40) + water)).results).toEqual([expect.stringContaining('no ligand')]);
  });
});

test.each([
  ['Atoms overlap', pdbAtoms('C,0,0,0 O,0,0,0')],
  ['no valid coordinates', pdbAtoms('C,0,0,0 O,x,0,0')],
  ['PDBQT', `ROOT\n${pdbAtoms(ACETONE)}ENDROOT\nTORSDOF 0\n`],
])('a record that is refused with "%s" leaves the next alone', async (reason, record) => {
  const { results } = await read(`${record}END\n${pdbAtoms(ACETONE)}${ORDERS}`);
  expect(results).toEqual([expect.stringContaining(reason), 'CC(C)=O']);
});
