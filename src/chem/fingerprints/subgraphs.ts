import type { Graph } from '../graph.ts';

/**
 * Visits each connected set of up to `most` bonds between heavy atoms once, without storing any. `visit` gets the
 * set's bonds, the number of them at each atom of the molecule, and the number of atoms that they touch. Both arrays
 * are reused.
 */
export function forEachSubgraph(
  { atoms, bonds }: Graph,
  most: number,
  visit: (members: readonly number[], degrees: Uint8Array, atomCount: number) => void,
): void {
  const members: number[] = [];
  const degrees = new Uint8Array(atoms.length);
  /** The bonds that touch the set. A set grows only by a later one than it last took, so none is reached twice. */
  const frontier: number[] = [];
  const barred = bonds.map((bond) => bond.atoms.some((atom) => atoms[atom].z === 1));

  function extend(place: number, atomCount: number): void {
    const ends = bonds[frontier[place]].atoms;
    const known = frontier.length;
    members.push(frontier[place]);
    for (const atom of ends) if (degrees[atom]++ === 0) atomCount++;
    visit(members, degrees, atomCount);
    if (members.length < most) {
      for (const atom of ends) for (const bond of atoms[atom].bonds) offer(bond);
      for (let next = place + 1; next < frontier.length; next++) extend(next, atomCount);
      while (frontier.length > known) barred[frontier.pop()!] = false;
    }
    for (const atom of ends) degrees[atom]--;
    members.pop();
  }

  function offer(bond: number): void {
    if (barred[bond]) return;
    barred[bond] = true;
    frontier.push(bond);
  }

  // A bond stays barred once all the sets that hold it have been visited.
  for (let first = 0; first < bonds.length; first++) {
    offer(first);
    if (frontier.length > 0) extend(0, 0);
    frontier.pop();
  }
}
