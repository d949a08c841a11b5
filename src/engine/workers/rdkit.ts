// A pool worker's own RDKit.

import { Toolkit, type Molecule, type Outcome } from '../../chem/toolkit.ts';

export let toolkit: Toolkit;

export async function start(rdkit: WebAssembly.Module): Promise<void> {
  toolkit = await Toolkit.load(rdkit);
}

export function each<T>(structures: string[], compute: (molecule: Molecule) => T, stereo = true): Outcome<T>[] {
  return structures.map((structure) => toolkit.withMolecule(structure, { stereo }, compute));
}
