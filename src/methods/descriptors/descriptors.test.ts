import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { canonicalSmiles } from '../../chem/notations.ts';
import reference from './fixtures/reference.json';
import { descriptorOf, descriptors } from './index.ts';
import * as passes from './passes.ts';

const read = (structure, compute, stereo = true) => toolkit.withMolecule(structure, { stereo }, compute).value;
const loaded = new Map();
for (const { pass } of descriptors) loaded.set(pass, await pass.load());
const run = (pass, structure) => read(structure, (molecule) => loaded.get(pass)(molecule, toolkit), pass.needsStereo);
const describe = (structure) => Object.assign({}, ...Array.from(loaded.keys(), (pass) => run(pass, structure)));

/** Where RDKit has changed since the reference, 2022.09, or where its answer is an accident. */
const DEPARTURES = {
  // An aromatic N with three neighbours is no longer an acceptor.
  'Cn1cccc1CC1CCC[N+]1(C)C': { numhba: 0 },
  'Cn1ccccc1=O': { numhba: 1 },
  // RDKit leaves the radical on the carbon of its generic scaffold.
  'C[C]1CC1': { genericscaffold: 'C1CC1' },
};

test.each(Object.entries(reference.molecules))("%s has Python RDKit's descriptors", (smiles, values) => {
  const expected = reference.ids.map((id, i) => {
    if (typeof values[i] === 'number') return [id, expect.closeTo(values[i], 6)];
    // The two versions order a SMILES differently.
    return [id, id.endsWith('scaffold') && values[i] ? read(values[i], canonicalSmiles) : values[i]];
  });
  expect(describe(smiles)).toMatchObject({ ...Object.fromEntries(expected), ...DEPARTURES[smiles] });
});

test('each descriptor is declared once, as what its pass gives', () => {
  for (const pass of loaded.keys()) {
    const given = Object.entries(run(pass, 'Oc1ccccc1')).map(([id, value]) => `${id} ${typeof value === 'number'}`);
    const declared = descriptors.filter((each) => each.pass === pass);
    expect(declared.map(({ id, kind }) => `${id} ${kind === 'number'}`).sort()).toEqual(given.sort());
  }
  expect(new Set(descriptors.map(({ label }) => label)).size).toBe(descriptors.length);
  expect([...reference.ids, 'inchi', 'inchikey']).toHaveLength(descriptors.length);
  expect(() => descriptorOf('weight')).toThrow('Unknown descriptor "weight"');
});

test('a molblock with hydrogens, or slashes in other places, gives the same answers', () => {
  const withHydrogens = (smiles) => read(smiles, (molecule) => molecule.add_hs_in_place() && molecule.get_molblock());
  for (const smiles of ['O[C@H]1CCN(C)[C@@H]1c1cccnc1', 'Cn1ccccc1=O', 'C/C(=N\\Cc1ccccc1)c1ccccc1O']) {
    for (const pass of [passes.inchis, passes.murcko, passes.genericMurcko]) {
      expect(run(pass, withHydrogens(smiles))).toEqual(run(pass, smiles));
    }
  }
  expect(run(passes.murcko, 'c1ccccc1/C(C)=C/c1ccccc1')).toEqual(run(passes.murcko, 'C\\C(c1ccccc1)=C/c1ccccc1'));
});

test('what is counted on the graph equals RDKit’s own count to the last digit', () => {
  const lines = readFileSync('public/examples/NCI-5K.csv', 'utf8').split('\n');
  const structures = lines.filter((_, i) => i % 25 === 1).map((line) => line.split(',')[0]);
  // The second has more rings than it had in 2022.09.
  for (const smiles of ['[99Tc]', 'CC12CCC(=O)C3C1CCCC32', 'C1CN->[Pt](Cl)(Cl)<-N1', ...structures]) {
    const own = Object.entries(JSON.parse(read(smiles, (molecule) => molecule.get_descriptors())));
    const counted = run(passes.composition, smiles);
    const shared = own
      .map(([name, value]) => [name.toLowerCase().replace('lipinski', ''), value])
      .filter(([id]) => id in counted);
    expect(shared).toHaveLength(15);
    expect(counted).toMatchObject(Object.fromEntries(shared));
  }
});

test('InChIs are ChEMBL’s, and missing where there is none', () => {
  expect(run(passes.inchis, 'Cc1cc(-c2csc(N=C(N)N)n2)cn1C')).toEqual({
    inchi: 'InChI=1S/C10H13N5S/c1-6-3-7(4-15(6)2)8-5-16-10(13-8)14-9(11)12/h3-5H,1-2H3,(H4,11,12,13,14)',
    inchikey: 'MFRNFCWYPYSFQQ-UHFFFAOYSA-N',
  });
  expect(run(passes.inchis, '*C')).toEqual({ inchi: '', inchikey: '' });
});

test('scaffolds that RDKit cannot give are still structures', () => {
  expect(run(passes.genericMurcko, 'C1CN[Co-4]23(N1)(NCCN2)NCCN3').genericscaffold).toBe(
    read('*123(CCCC1)(CCCC2)CCCC3', canonicalSmiles),
  );
  expect(run(passes.murcko, 'C[c-]1cccc1').murckoscaffold).toBe(read('[cH-]1cccc1', canonicalSmiles));
});

test('a scaffold may have hundreds of atoms', () => {
  const scaffold = `C1CC1${'C'.repeat(400)}C1CC1`;
  expect(run(passes.murcko, `O${scaffold}`).murckoscaffold).toBe(read(scaffold, canonicalSmiles));
});
