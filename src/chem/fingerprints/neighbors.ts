import { otherEnd, type Graph } from '../graph.ts';

/** Each atom's neighbours, in the order of its bonds. */
export function neighborLists({ atoms, bonds }: Graph): number[][] {
  return atoms.map((atom, index) => atom.bonds.map((bond) => otherEnd(bonds[bond], index)));
}

/** All hydrogens of an atom, including those that are atoms of the graph, such as deuterium. */
export function totalHydrogens({ atoms, bonds }: Graph, atom: number): number {
  let total = atoms[atom].hydrogens;
  for (const bond of atoms[atom].bonds) if (atoms[otherEnd(bonds[bond], atom)].z === 1) total++;
  return total;
}
