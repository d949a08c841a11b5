import { Canonizer, Molecule } from 'openchemlib';
import type { Outcome } from './toolkit.ts';

const INVALID = { reason: 'Not a valid DataWarrior idcode.' };

/** The isomeric SMILES of a DataWarrior idcode. */
export function smilesOfIdcode(idcode: string): Outcome<string> {
  const molecule = Molecule.fromIDCode(idcode, true);
  return new Canonizer(molecule).getIDCode() === idcode ? { value: molecule.toIsomericSmiles() } : INVALID;
}
