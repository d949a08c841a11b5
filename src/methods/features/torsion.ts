import { torsionCounts, steppedBits } from '../../chem/fingerprints/atom-pairs.ts';
import type { Featurizer } from './featurizer.ts';
import { bits, countable, counts } from './hashed.ts';
import { bitRow, countRow } from './sparse-row.ts';

const parameters = { bits, counts };

export const torsion: Featurizer<typeof parameters> = {
  id: 'torsion',
  label: 'Topological torsion',
  help: 'Lists every run of four bonded atoms, by their elements, branching and π electrons.',
  citation: 'Nilakantan, Bauman, Dixon and Venkataraghavan, J. Chem. Inf. Comput. Sci. 1987, 27, 82',
  parameters,
  ...countable,
  needsStereo: () => false,
  run(molecule, values, toolkit) {
    const countsAt = (length: number) => torsionCounts(molecule, length, toolkit);
    return values.counts ? countRow(countsAt(values.bits)) : bitRow(steppedBits(values.bits, countsAt));
  },
};
