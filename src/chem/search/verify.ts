// RDKit's own answer to a structure search, for the molecules that the screens leave open.

import type { StructureQuery } from '../../model/search/search.ts';
import { canonicalSmiles, smilesWithStereoGroups } from '../notations.ts';
import type { Molecule, Outcome, Toolkit } from '../toolkit.ts';

export interface Match {
  readonly atoms: readonly number[];
  readonly bonds: readonly number[];
}

export function matchOf(molecule: Molecule, query: Molecule, chiral: boolean): Match | undefined {
  const match = JSON.parse(molecule.get_substruct_match(query, `{"useChirality":${chiral}}`)) as Partial<Match>;
  return match.atoms && { atoms: match.atoms, bonds: match.bonds ?? [] };
}

/** RDKit's own switch for this would drop the isotopes too. */
export const withoutStereo = (smiles: string) => smiles.replaceAll(/@(?:@|[A-Z]{2}\d+)?|[/\\]/g, '');

/** Equal for the same molecule, whatever its atom order and atom maps. */
function identityOf(toolkit: Toolkit, molecule: Molecule, chiral: boolean): string {
  const smiles = canonicalSmiles(molecule);
  const plain = (chiral ? smiles : withoutStereo(smiles)).replaceAll(/:\d+]/g, ']');
  const rewritten = plain === smiles ? undefined : toolkit.withMolecule(plain, { stereo: true }, canonicalSmiles);
  return rewritten && 'value' in rewritten ? rewritten.value : plain;
}

/** The first is equal for the same molecule, and the second also for its stereoisomers. A racemate is no enantiomer. */
export function stereoKeys(toolkit: Toolkit, molecule: Molecule): string[] {
  const [, groups = ''] = smilesWithStereoGroups(molecule).split(' ');
  return [identityOf(toolkit, molecule, true) + groups, identityOf(toolkit, molecule, false)];
}

/** `query` must outlive the function that this returns. */
export function verifier(
  toolkit: Toolkit,
  { kind, chiral }: StructureQuery,
  query: Molecule,
): (smiles: string) => Outcome<boolean> {
  if (kind !== 'exact') {
    const holds = (molecule: Molecule) =>
      (kind === 'superstructure' ? matchOf(query, molecule, chiral) : matchOf(molecule, query, chiral)) !== undefined;
    return (smiles) => toolkit.withMolecule(smiles, { stereo: chiral }, holds);
  }
  const wanted = identityOf(toolkit, query, chiral);
  return (smiles) =>
    toolkit.withMolecule(smiles, { stereo: true }, (molecule) => identityOf(toolkit, molecule, chiral) === wanted);
}
