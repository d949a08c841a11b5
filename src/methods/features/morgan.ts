import { morganBits } from '../../chem/fingerprints/built-in.ts';
import { connectivityInvariants } from '../../chem/fingerprints/invariants.ts';
import { morganCounts } from '../../chem/fingerprints/morgan.ts';
import type { ParameterSet } from '../../model/parameters.ts';
import type { Featurizer } from './featurizer.ts';
import { bits, countable, counts } from './hashed.ts';
import { countRow } from './sparse-row.ts';

const parameters = {
  radius: {
    type: 'integer',
    label: 'Radius',
    help: 'Bonds from each atom. Radius 2 is like ECFP4.',
    default: 2,
    min: 0,
    max: 6,
  },
  bits,
  chirality: { type: 'boolean', label: 'Chirality', help: 'Tell stereoisomers apart.', default: false as boolean },
  counts,
} satisfies ParameterSet;

export const morgan: Featurizer<typeof parameters> = {
  id: 'morgan',
  label: 'Morgan',
  help: 'Describes a molecule by the surroundings of each of its atoms.',
  citation: 'Rogers and Hahn, J. Chem. Inf. Model. 2010, 50, 742',
  parameters,
  ...countable,
  needsStereo: ({ chirality }) => chirality,
  run: (molecule, values, toolkit) =>
    values.counts
      ? countRow(morganCounts(molecule, connectivityInvariants, values, toolkit))
      : { bits: morganBits(molecule, values) },
};
