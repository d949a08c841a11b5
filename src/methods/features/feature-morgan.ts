import { featureInvariants } from '../../chem/fingerprints/invariants.ts';
import { morganCounts } from '../../chem/fingerprints/morgan.ts';
import { morgan } from './morgan.ts';
import { bitRow, countRow } from './sparse-row.ts';

export const featureMorgan: typeof morgan = {
  ...morgan,
  id: 'featmorgan',
  label: 'Feature Morgan',
  help: 'Like Morgan, but sees only whether an atom is a donor, acceptor, aromatic, halogen, basic or acidic.',
  parameters: {
    ...morgan.parameters,
    radius: { ...morgan.parameters.radius, help: 'Bonds from each atom. Radius 2 is like FCFP4.' },
  },
  run(molecule, values, toolkit) {
    const dense = morganCounts(molecule, featureInvariants, values, toolkit);
    return values.counts ? countRow(dense) : bitRow(dense);
  },
};
