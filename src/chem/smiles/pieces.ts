// A molecule cut at every bond that is in no ring. So a piece is a system of rings, or one atom of a chain.
//
// When RDKit sanitises a molecule, what it does to a piece depends on that piece and on the bonds that leave it. A
// piece's key holds all of this: its atoms and ring bonds as written, and for each bond that leaves it, the order, the
// element at the far end, and whether that atom is charged or ends its chain. Two things are left out, since RDKit makes
// no difference there: which group a single bond ties to a nitrogen, and whether a plain carbon has such a group or a
// hydrogen.

import { orderOf, type Written, type WrittenAtom, type WrittenBond } from './written.ts';

export interface Piece {
  readonly atoms: number[];
  /** Those within it. */
  readonly bonds: number[];
  /** Numbers under 2^16, three to a bond. */
  readonly key: number[];
}

export interface Cut {
  readonly pieces: readonly Piece[];
  /** For each atom, how many of its bonds are left out of the key. */
  readonly groups: readonly number[];
}

const END_OF_ATOMS = 0xffff;
/** Added to the mark of a bond that leaves a piece. */
const [LEAVES, TO_LAST_ATOM, BETWEEN_AROMATICS, TO_ION] = [8, 16, 32, 64];

export function isWrittenAromatic({ atoms }: Written, bond: WrittenBond): boolean {
  return orderOf(bond) === 0 && atoms[bond.from].aromatic && atoms[bond.to].aromatic;
}

const isPlainCarbon = ({ z, hydrogens }: WrittenAtom) => z === 6 && hydrogens === undefined;

/** For each atom, whether the bond to the atom that it was written after is in a ring. */
function ringLinks({ atoms, bonds }: Written, parents: readonly number[]): boolean[] {
  const inRing = atoms.map(() => false);
  for (const { from, to, closesRing } of bonds) {
    if (!closesRing) continue;
    // A parent comes before its children, so the later end climbs until the two meet.
    for (let one = from, other = to; one !== other;) {
      inRing[Math.max(one, other)] = true;
      if (one > other) one = parents[one];
      else other = parents[other];
    }
  }
  return inRing;
}

export function cutIntoPieces(written: Written): Cut {
  const { atoms, bonds } = written;
  const parents = atoms.map(() => -1);
  const degrees = atoms.map(() => 0);
  for (const { from, to, closesRing } of bonds) {
    if (!closesRing) parents[to] = from;
    degrees[from]++;
    degrees[to]++;
  }

  const pieces: Piece[] = [];
  const pieceOf: Piece[] = [];
  const places: number[] = [];
  ringLinks(written, parents).forEach((joinsParent, atom) => {
    const piece = joinsParent ? pieceOf[parents[atom]] : { atoms: [], bonds: [], key: [] };
    if (!joinsParent) pieces.push(piece);
    pieceOf.push(piece);
    places.push(piece.atoms.push(atom) - 1);
    piece.key.push(atoms[atom].id);
  });
  for (const { key } of pieces) key.push(END_OF_ATOMS);

  const groups = atoms.map(() => 0);
  function leave(near: number, far: number, kind: number): void {
    const { key } = pieceOf[near];
    const traits = (degrees[far] === 1 ? TO_LAST_ATOM : 0) + (atoms[far].charge === 0 ? 0 : TO_ION);
    if (kind === 1 && isPlainCarbon(atoms[near])) groups[near]++;
    else if (kind === 1 && atoms[near].z === 7) key.push(LEAVES + kind, places[near], 0);
    else key.push(LEAVES + kind + traits, places[near], atoms[far].z);
  }
  bonds.forEach((bond, index) => {
    const { from, to, mark } = bond;
    if (pieceOf[from] === pieceOf[to]) {
      pieceOf[from].bonds.push(index);
      pieceOf[from].key.push(mark, places[from], places[to]);
      return;
    }
    const kind = isWrittenAromatic(written, bond) ? BETWEEN_AROMATICS + mark : orderOf(bond) || 1;
    leave(from, to, kind);
    leave(to, from, kind);
  });
  return { pieces, groups };
}
