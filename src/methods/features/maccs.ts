import { maccsBits } from '../../chem/fingerprints/built-in.ts';
import type { Featurizer } from './featurizer.ts';

export const maccs: Featurizer = {
  id: 'maccs',
  label: 'MACCS keys',
  help: 'Answers 166 fixed questions about the elements, rings and functional groups of a molecule.',
  citation: 'Durant, Leland, Henry and Nourse, J. Chem. Inf. Comput. Sci. 2002, 42, 1273',
  parameters: {},
  yields: () => 'bit',
  // The keys count from 1, and bit 0 is never set.
  width: () => 167,
  needsStereo: () => false,
  run: (molecule) => ({ bits: maccsBits(molecule) }),
};
