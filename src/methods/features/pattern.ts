import { patternBits } from '../../chem/fingerprints/built-in.ts';
import type { Featurizer } from './featurizer.ts';
import { bits } from './hashed.ts';

const parameters = { bits };

export const pattern: Featurizer<typeof parameters> = {
  id: 'pattern',
  label: 'Pattern',
  help: 'Records the atoms and bonds that fill a few small, generic shapes, as used to screen for substructures.',
  citation: 'Landrum, The RDKit Book, “Pattern Fingerprints”',
  parameters,
  yields: () => 'bit',
  width: (values) => values.bits,
  needsStereo: () => false,
  run: (molecule, values, toolkit) => ({ bits: patternBits(molecule, values.bits, toolkit) }),
};
