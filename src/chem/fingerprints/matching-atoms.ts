import type { Molecule, Toolkit } from '../toolkit.ts';

/** The atoms that match a SMARTS of one atom. RDKit stops at the first 1,000, as it does in its own fingerprints. */
export function matchingAtoms(molecule: Molecule, smarts: string, toolkit: Toolkit): number[] {
  // Without a match, the answer is an empty object.
  const matches = JSON.parse(molecule.get_substruct_matches(toolkit.pattern(smarts))) as { atoms: number[] }[];
  return Array.isArray(matches) ? matches.map(({ atoms }) => atoms[0]) : [];
}
