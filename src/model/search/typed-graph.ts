// Molecules as the substructure matcher sees them: atoms and bonds reduced to what a query can ask about.

import { ELEMENTS } from '../elements.ts';

/** A property that is absent is not known, so a test of it may or may not pass. */
export interface AtomType {
  readonly z: number;
  /** 1 or 0. */
  readonly aromatic?: number;
  readonly charge?: number;
  readonly isotope?: number;
  readonly implicitHydrogens?: number;
  /** Also those that are atoms of the graph. */
  readonly hydrogens?: number;
  readonly degree?: number;
  readonly totalDegree?: number;
  readonly valence?: number;
  readonly rings?: number;
  readonly smallestRing?: number;
  readonly ringBonds?: number;
  /** 1 for clockwise and 2 for anticlockwise, in the order of the atom's links; else 0. */
  readonly chirality?: number;
}

export interface BondType {
  /** RDKit's number for it: 1, 2, 3, or 12 for aromatic. */
  readonly order?: number;
  /** 1 or 0. */
  readonly inRing?: number;
  /** Whether the first other link at each end lies on the same side. Absent if the bond has no stereo. */
  readonly cis?: boolean;
}

const BOND_KINDS: BondType[] = [1, 2, 3, 12].map((order) => ({ order }));
BOND_KINDS.push({ order: 2, cis: true }, { order: 2, cis: false });

/** Few enough for four bits. The first is a bond of which nothing is known. */
export const BOND_TYPES: readonly BondType[] = [
  {},
  ...BOND_KINDS.flatMap((kind) => [0, 1].map((inRing) => ({ ...kind, inRing }))),
];

/** A link is one end's view of a bond, in 16 bits: the atom at the other end, then the bond's type. */
export const linkTo = (atom: number, bondType: number) => (atom << 4) | bondType;
export const MOST_LINKED_ATOMS = 4096;

export interface TypedGraph {
  /** Indices into a list of `AtomTypes`. */
  readonly atoms: readonly number[];
  /** For each atom. */
  readonly links: readonly (readonly number[])[];
}

/** Stands for a molecule that the matcher must leave to RDKit. */
export const NO_GRAPH: TypedGraph = { atoms: [], links: [] };

/** Each distinct type once. It opens with the bare elements, so that an atomic number is also the index of a type. */
export class AtomTypes {
  readonly list: AtomType[] = ELEMENTS.map((_, z) => ({ z }));
  readonly #indices = new Map(this.list.map((type, index) => [JSON.stringify(type), index]));

  indexOf(type: AtomType): number {
    const key = JSON.stringify(type);
    const index = this.#indices.get(key) ?? this.list.push(type) - 1;
    this.#indices.set(key, index);
    return index;
  }
}

export const isBareElement = (type: number) => type < ELEMENTS.length;

/** Many graphs in four arrays. */
export interface GraphBlock {
  /** Molecule `m` has the atoms `firstAtom[m] .. firstAtom[m + 1]`. Its links count atoms from its first. */
  readonly firstAtom: Uint32Array;
  readonly atoms: Uint16Array;
  /** Atom `a` has the links `firstLink[a] .. firstLink[a + 1]`. */
  readonly firstLink: Uint32Array;
  readonly links: Uint16Array;
}

export function packGraphs(graphs: readonly TypedGraph[]): GraphBlock {
  const [firstAtom, firstLink] = [[0], [0]];
  const [atoms, links]: number[][] = [[], []];
  for (const graph of graphs) {
    firstAtom.push(atoms.push(...graph.atoms));
    for (const own of graph.links) firstLink.push(links.push(...own));
  }
  return {
    firstAtom: new Uint32Array(firstAtom),
    atoms: new Uint16Array(atoms),
    firstLink: new Uint32Array(firstLink),
    links: new Uint16Array(links),
  };
}
