// A substructure query as plain data. RDKit parses it, and the matcher runs it.

import type { AtomType } from './typed-graph.ts';

export type Test =
  | { readonly kind: 'and' | 'or'; readonly of: readonly Test[] }
  | { readonly kind: 'not'; readonly of: Test }
  | { readonly kind: 'is' | 'atLeast'; readonly property: keyof AtomType | 'order' | 'inRing'; readonly value: number }
  /** Recursive SMARTS: the pattern matches with its first atom here. */
  | { readonly kind: 'around'; readonly pattern: Pattern }
  /** What only RDKit can decide. */
  | { readonly kind: 'unknown' };

export const ANYTHING: Test = { kind: 'and', of: [] };

export interface PatternAtom {
  readonly test: Test;
  /** As in `AtomType`, in the order of the atom's bonds. */
  readonly chirality?: number;
}

export interface PatternBond {
  readonly atoms: readonly [number, number];
  readonly test: Test;
  /** A neighbour of each end in turn, and whether the two lie on the same side. */
  readonly stereo?: { readonly atoms: readonly [number, number]; readonly cis: boolean };
}

export interface Pattern {
  readonly atoms: readonly PatternAtom[];
  readonly bonds: readonly PatternBond[];
}

/** For each bond, whether it lies on a cycle: every bond that closes a depth-first tree, and the path that it spans. */
export function cyclicBonds(atomCount: number, bonds: readonly Pick<PatternBond, 'atoms'>[]): boolean[] {
  const incident = Array.from({ length: atomCount }, (): number[] => []);
  bonds.forEach(({ atoms }, bond) => atoms.forEach((atom) => incident[atom].push(bond)));
  const cyclic = bonds.map(() => true);
  const depths = incident.map(() => -1);

  /** The least depth that the atom's subtree reaches without the bond that led to it. */
  function reach(atom: number, via: number, depth: number): number {
    let least = (depths[atom] = depth);
    for (const bond of incident[atom]) {
      if (bond === via) continue;
      const other = bonds[bond].atoms[0] + bonds[bond].atoms[1] - atom;
      least = Math.min(least, depths[other] >= 0 ? depths[other] : reach(other, bond, depth + 1));
    }
    if (via >= 0 && least === depth) cyclic[via] = false;
    return least;
  }
  for (let atom = 0; atom < atomCount; atom++) if (depths[atom] < 0) reach(atom, -1, 0);
  return cyclic;
}
