import { crc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { resolveParameters } from '../../model/parameters.ts';
import { extremeSettings } from '../fixtures/extremes.ts';
import reference from './fixtures/reference.json';
import { featurizers } from './structural.ts';

function rowOf(structure, { kind, ...given }) {
  const featurizer = featurizers.find(({ id }) => id === kind);
  const values = resolveParameters(featurizer.parameters, given);
  const stereo = featurizer.needsStereo(values);
  return toolkit.withMolecule(structure, { stereo }, (molecule) => featurizer.run(molecule, values, toolkit)).value;
}

/** As in e2e/reference/features.py. */
const checksumOf = ({ bits, counts }) => crc32([...bits].map((bit, i) => `${bit}:${counts?.[i] ?? 1}`).join());

for (const { smiles, answers } of reference) {
  test.each(answers)("equals Python RDKit's values: $features", ({ features, checksums }) => {
    // A null stands where the definition has changed since RDKit 2022.09. Those are compared with the WASM build.
    const differing = smiles.filter(
      (each, i) => checksums[i] !== null && checksumOf(rowOf(each, features)) !== checksums[i],
    );
    expect(differing).toEqual([]);
  });
}

test('every featurizer has reference values', () => {
  const checked = new Set(reference[0].answers.map(({ features }) => features.kind));
  expect(checked).toEqual(new Set(featurizers.map(({ id }) => id)));
});

const MOLECULES = [
  'C',
  '[H][H]',
  '*CC[O-].[Na+]',
  '[2H]C([2H])(C)Oc1cc[nH]c1',
  'C/C=C/C(=O)N1CCC[C@H]1CS(=O)(=O)c1ccccc1I',
  'CC[P@](=O)(OC)Oc1ccccn1',
];

const molblockWithHydrogens = (smiles) =>
  toolkit.withMolecule(smiles, { stereo: true }, (molecule) => {
    molecule.set_new_coords();
    molecule.add_hs_in_place();
    return molecule.get_molblock();
  }).value;

/** The defaults, and each parameter in turn at each of its extremes. */
function settingsOf({ parameters }) {
  const isUsual = (given) => Object.entries(given).every(([name, value]) => value === parameters[name].default);
  return [{}, ...extremeSettings(parameters).filter((given) => !isUsual(given))];
}

describe.each(featurizers)('$id', (featurizer) => {
  const settings = settingsOf(featurizer);
  const rowsOf = (structures, given) => structures.map((each) => rowOf(each, { kind: featurizer.id, ...given }));

  test('declares itself', () => {
    expect(featurizer.id).toMatch(/^[a-z]+$/);
    expect(featurizer.help).toMatch(/^[A-Z][^.]+\.$/);
    expect(featurizer.citation).not.toBe('');
  });

  test.each(settings)('gives the rows that it declares with %j', (given) => {
    const values = resolveParameters(featurizer.parameters, given);
    for (const { bits, counts } of rowsOf(MOLECULES, given)) {
      expect(bits).toEqual(Uint16Array.from(new Set(bits)).sort());
      expect(Math.max(...bits)).toBeLessThan(featurizer.width(values));
      expect(counts?.filter((count) => count > 0).length).toBe(
        featurizer.yields(values) === 'count' ? bits.length : undefined,
      );
    }
  });

  test.each(settings)('gives a molblock with hydrogens the row of its SMILES with %j', (given) => {
    expect(rowsOf(MOLECULES.map(molblockWithHydrogens), given)).toEqual(rowsOf(MOLECULES, given));
  });

  test('heeds every parameter', () => {
    const [usual, ...others] = settings.map((given) => rowsOf(MOLECULES, given));
    expect(usual.some(({ bits }) => bits.length > 0)).toBe(true);
    for (const rows of others) expect(rows).not.toEqual(usual);
  });
});
