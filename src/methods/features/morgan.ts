import { morganBits } from '../../chem/morgan.ts';
import type { ParameterSet } from '../../model/parameters.ts';
import type { Featurizer } from './featurizer.ts';

const parameters = {
  radius: {
    type: 'integer',
    label: 'Radius',
    help: 'Bonds from each atom. Radius 2 is like ECFP4.',
    default: 2,
    min: 0,
    max: 6,
  },
  bits: { type: 'integer', label: 'Bits', help: 'Length of the fingerprint.', default: 2048, min: 8, max: 16384 },
  chirality: { type: 'boolean', label: 'Chirality', help: 'Tell stereoisomers apart.', default: false as boolean },
} satisfies ParameterSet;

export const morgan: Featurizer<typeof parameters> = {
  id: 'morgan',
  label: 'Morgan',
  help: 'Describes a molecule by the surroundings of each of its atoms.',
  citation: 'Rogers and Hahn, J. Chem. Inf. Model. 2010, 50, 742',
  parameters,
  yields: () => 'bit',
  width: ({ bits }) => bits,
  needsStereo: ({ chirality }) => chirality,
  run: (molecule, values) => ({ bits: morganBits(molecule, values) }),
};
