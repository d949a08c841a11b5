import type { Graph } from '../graph.ts';

export const MOST_BONDS = 7;

/** Puts a code among the `count` sorted ones that begin at `first`. */
export function insertSorted(codes: Uint32Array, first: number, count: number, code: number): void {
  let place = first + count;
  for (; place > first && codes[place - 1] > code; place--) codes[place] = codes[place - 1];
  codes[place] = code;
}

/**
 * Visits each connected set of up to `MOST_BONDS` bonds once. None is stored, since a metal cluster has millions.
 * `visit` gets the set's bonds, the number of them at each atom of the molecule, and the number of atoms that they
 * touch. Both arrays are reused.
 */
export function forEachSubgraph(
  { atoms, bonds }: Graph,
  { hydrogens }: { readonly hydrogens: boolean },
  visit: (members: readonly number[], degrees: Uint8Array, atomCount: number) => void,
): void {
  const members: number[] = [];
  const degrees = new Uint8Array(atoms.length);
  /** The bonds that touch the set. A set grows only by a later one than it last took, so none is reached twice. */
  const frontier = new Uint32Array(bonds.length);
  let offered = 0;
  const barred = bonds.map((bond) => !hydrogens && bond.atoms.some((atom) => atoms[atom].z === 1));

  function extend(place: number, atomCount: number): void {
    const ends = bonds[frontier[place]].atoms;
    const known = offered;
    members.push(frontier[place]);
    for (const atom of ends) if (degrees[atom]++ === 0) atomCount++;
    visit(members, degrees, atomCount);
    if (members.length < MOST_BONDS) {
      for (const atom of ends) for (const bond of atoms[atom].bonds) offer(bond);
      for (let next = place + 1; next < offered; next++) extend(next, atomCount);
      while (offered > known) barred[frontier[--offered]] = false;
    }
    for (const atom of ends) degrees[atom]--;
    members.pop();
  }

  function offer(bond: number): void {
    if (barred[bond]) return;
    barred[bond] = true;
    frontier[offered++] = bond;
  }

  // A bond stays barred once all the sets that hold it have been visited.
  for (let first = 0; first < bonds.length; first++) {
    offer(first);
    if (offered > 0) extend(0, 0);
    offered = 0;
  }
}
