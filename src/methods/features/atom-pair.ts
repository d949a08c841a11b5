import { atomPairCounts, steppedBits } from '../../chem/fingerprints/atom-pairs.ts';
import type { Featurizer } from './featurizer.ts';
import { bits, countable, counts } from './hashed.ts';
import { bitRow, countRow } from './sparse-row.ts';

const parameters = { bits, counts };

export const atomPair: Featurizer<typeof parameters> = {
  id: 'atompair',
  label: 'Atom pair',
  help: 'Lists every pair of atoms with the number of bonds between them, so it reflects overall size and shape.',
  citation: 'Carhart, Smith and Venkataraghavan, J. Chem. Inf. Comput. Sci. 1985, 25, 64',
  parameters,
  ...countable,
  needsStereo: () => false,
  run(molecule, values, toolkit) {
    const countsAt = (length: number) => atomPairCounts(molecule, length, toolkit);
    return values.counts ? countRow(countsAt(values.bits)) : bitRow(steppedBits(values.bits, countsAt));
  },
};
