// Most of the time that RDKit takes over a SMILES goes to finding rings, hydrogens and aromaticity. But a file's
// molecules are built from few pieces, and RDKit treats a piece alike wherever it stands. So its verdict on each piece
// is kept, and a molecule whose pieces all have a precedent is put together without it. No chemistry is decided here.

import type { BareGraph } from '../fingerprints/environments.ts';
import { connectivityInvariant } from '../fingerprints/invariants.ts';
import { AROMATIC, otherEnd, type Graph } from '../graph.ts';
import { cutIntoPieces, isWrittenAromatic, type Cut, type Piece } from './pieces.ts';
import { orderOf, type Written } from './written.ts';

/** Then all are forgotten. They take about 15 MB. */
const MOST_PRECEDENTS = 50_000;
/** A larger piece seldom comes again, and RDKit may give up on its Kekulé form, depending on the order of its atoms. */
const LARGEST_PIECE = 40;

const keyOf = ({ key }: Piece) => String.fromCharCode(...key);

export class Precedents {
  /** For each atom of a piece its hydrogens and groups together, and then for each of its bonds RDKit's type. */
  readonly #verdicts = new Map<string, readonly number[]>();

  forget(): void {
    this.#verdicts.clear();
  }

  /** The graph that RDKit would make, if every piece has a precedent. */
  recall(written: Written): BareGraph | undefined {
    const { atoms, bonds } = written;
    const { pieces, groups } = cutIntoPieces(written);
    const labels = bonds.map((bond) => orderOf(bond) || 1);
    const ends: number[] = [];
    const degrees = atoms.map(() => 0);
    for (const { from, to } of bonds) {
      ends.push(from, to);
      degrees[from]++;
      degrees[to]++;
    }
    const ids: number[] = [];
    for (const piece of pieces) {
      const verdict = this.#verdicts.get(keyOf(piece));
      if (!verdict) return undefined;
      let at = 0;
      for (const atom of piece.atoms) {
        const hydrogens = verdict[at++] - groups[atom];
        if (hydrogens < 0) return undefined;
        const { z, charge } = atoms[atom];
        ids[atom] = connectivityInvariant(z, degrees[atom] + hydrogens, hydrogens, charge, 0, piece.bonds.length > 0);
      }
      for (const bond of piece.bonds) labels[bond] = verdict[at++];
    }
    return { ids, ends, labels };
  }

  /** `graph` is what RDKit made of the same SMILES. */
  learn(written: Written, graph: Graph): void {
    const cut = cutIntoPieces(written);
    const types = bondTypes(written, graph, cut);
    if (!types) return;
    if (this.#verdicts.size >= MOST_PRECEDENTS) this.forget();
    for (const piece of cut.pieces) {
      if (piece.atoms.length > LARGEST_PIECE) continue;
      if (isMiswritten(piece, written, graph, types) || hasSpareRings(piece, graph, types)) continue;
      this.#verdicts.set(keyOf(piece), [
        ...piece.atoms.map((atom) => graph.atoms[atom].hydrogens + cut.groups[atom]),
        ...piece.bonds.map((bond) => types[bond]),
      ]);
    }
  }
}

/** RDKit's type for each written bond. Nothing if it rewrote a group, as it does a nitro group with two double bonds. */
function bondTypes({ atoms, bonds }: Written, graph: Graph, { pieces }: Cut): number[] | undefined {
  if (graph.atoms.length !== atoms.length || graph.bonds.length !== bonds.length) return undefined;
  if (atoms.some(({ z, charge }, atom) => z !== graph.atoms[atom].z || charge !== graph.atoms[atom].charge))
    return undefined;
  const inPieces = new Set(pieces.flatMap((piece) => piece.bonds));
  const types: number[] = [];
  for (const [index, written] of bonds.entries()) {
    const { from, to } = written;
    const bond = graph.atoms[from].bonds.map((each) => graph.bonds[each]).find((each) => otherEnd(each, from) === to);
    if (bond?.inRing !== inPieces.has(index)) return undefined;
    if (bond.order !== (orderOf(written) || 1) && !(bond.inRing && bond.order === AROMATIC)) return undefined;
    types.push(bond.order);
  }
  return types;
}

/** Whether the piece is in lower case where it is not plainly aromatic. RDKit then guesses, by more than the piece. */
function isMiswritten({ atoms, bonds }: Piece, written: Written, graph: Graph, types: number[]): boolean {
  const isLowerCase = (atom: number) => written.atoms[atom].aromatic;
  const isOddAtom = (atom: number) => {
    const { aromatic, hydrogens, bonds: own } = graph.atoms[atom];
    return isLowerCase(atom) && (!aromatic || own.length + hydrogens > 3);
  };
  const isOddBond = (index: number) => {
    const bond = written.bonds[index];
    if (isWrittenAromatic(written, bond)) return types[index] !== AROMATIC;
    return orderOf(bond) > 1 && (isLowerCase(bond.from) || isLowerCase(bond.to));
  };
  return atoms.some(isOddAtom) || bonds.some(isOddBond);
}

/** Whether RDKit had a choice of smallest rings, on which aromaticity might depend. */
function hasSpareRings({ atoms, bonds }: Piece, { rings }: Graph, types: number[]): boolean {
  const count = rings.filter((ring) => atoms.includes(ring[0])).length;
  return count !== bonds.length - atoms.length + 1 && bonds.some((bond) => types[bond] !== 1);
}
