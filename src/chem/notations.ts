import type { Molecule } from './toolkit.ts';

/** The same test by which RDKit chooses its parser. */
export function isMolblock(structure: string): boolean {
  return structure.includes('M  END');
}

export function canonicalSmiles(molecule: Molecule): string {
  return molecule.get_smiles();
}

/** RDKit makes 2D coordinates for a molecule that has none, and turns to V3000 where V2000 would lose something. */
export function toMolblock(molecule: Molecule): string {
  return molecule.get_molblock();
}
