import { pathBits } from '../../chem/fingerprints/built-in.ts';
import type { Featurizer } from './featurizer.ts';
import { bits } from './hashed.ts';

const parameters = { bits };

export const rdkitPath: Featurizer<typeof parameters> = {
  id: 'rdkit',
  label: 'RDKit path',
  help: 'Lists every fragment of up to seven bonds, in the manner of Daylight fingerprints.',
  citation: 'Landrum, The RDKit Book, “RDKit Fingerprints”',
  parameters,
  yields: () => 'bit',
  width: (values) => values.bits,
  needsStereo: () => false,
  run: (molecule, values) => ({ bits: pathBits(molecule, values.bits) }),
};
