// Reads a graph from RDKit's binary form of a molecule, its pickle. That takes a fraction of the time of the JSON, and
// keeps what the JSON loses: the rare bond types, and stereocentres that are not tetrahedral.
//
// The layout, little-endian. An index is one byte for up to 255 atoms and bonds, and otherwise four.
//   header   20 bytes that hold the version, the numbers of atoms and of bonds (4 bytes each), one byte of flags
//   atoms    a tag, then for each: atomic number, flags, a mask of its fields (4 bytes), and those fields
//   bonds    a tag, then for each: two indices, flags, and the fields that the flags announce
//   rings    a tag, their number (4 bytes), then for each: its size and its atoms, as indices

import { AROMATIC, graphOf, ringBonds, type Atom, type Bond, type Graph } from '../graph.ts';
import type { Molecule } from '../toolkit.ts';

const BARE = JSON.stringify({ propertyFlags: { NoProps: true } });
const HEADER_BYTES = 20;
const TAG = { atoms: 1, bonds: 11, rings: 66 };

/** `extras` are queries, map numbers, labels and the like, whose lengths vary. */
const ATOM_FLAG = { aromatic: 0x40, extras: 0x1f };
const BOND_FLAG = { aromatic: 0x40, type: 0x08, direction: 0x04, stereo: 0x02, extras: 0x11 };
const ATOM_FIELD = {
  charge: 1 << 1,
  stereo: 1 << 2,
  hybridisation: 1 << 3,
  explicitHydrogens: 1 << 4,
  valence: 1 << 5,
  implicitHydrogens: 1 << 6,
  radicals: 1 << 7,
  isotope: 1 << 8,
};

const ATOM_STEREO = ['unspecified', 'cw', 'ccw'];
const BOND_STEREO = ['unspecified', 'either', 'cis', 'trans', 'cis', 'trans'];

class Pickle {
  readonly #bytes: Uint8Array;
  readonly #wide: boolean;
  #at = HEADER_BYTES;
  readonly atomCount: number;
  readonly bondCount: number;

  constructor(molecule: Molecule) {
    this.#bytes = molecule.get_as_uint8array(BARE) as Uint8Array;
    this.atomCount = this.word();
    this.bondCount = this.word();
    this.#wide = Math.max(this.atomCount, this.bondCount) > 255;
    this.byte();
  }

  byte(): number {
    return this.#bytes[this.#at++];
  }

  /** A field that is left out is 0. */
  byteIf(present: number): number {
    return present ? this.byte() : 0;
  }

  word(): number {
    return this.byte() | (this.byte() << 8) | (this.byte() << 16) | (this.byte() << 24);
  }

  index(): number {
    return this.#wide ? this.word() : this.byte();
  }

  indices(count: number): number[] {
    const indices: number[] = [];
    while (indices.length < count) indices.push(this.index());
    return indices;
  }
}

function readAtom(pickle: Pickle): (Atom & { bonds: number[] }) | undefined {
  const z = pickle.byte();
  const flags = pickle.byte();
  if (flags & ATOM_FLAG.extras) return undefined;
  const fields = pickle.word();
  const charge = (pickle.byteIf(fields & ATOM_FIELD.charge) << 24) >> 24;
  const stereo = ATOM_STEREO[pickle.byteIf(fields & ATOM_FIELD.stereo)] ?? 'other';
  pickle.byteIf(fields & ATOM_FIELD.hybridisation);
  const explicitHydrogens = pickle.byteIf(fields & ATOM_FIELD.explicitHydrogens);
  pickle.byteIf(fields & ATOM_FIELD.valence);
  const hydrogens = explicitHydrogens + pickle.byteIf(fields & ATOM_FIELD.implicitHydrogens);
  const radicals = pickle.byteIf(fields & ATOM_FIELD.radicals);
  const isotope = fields & ATOM_FIELD.isotope ? pickle.word() : 0;
  return { z, hydrogens, charge, isotope, radicals, aromatic: (flags & ATOM_FLAG.aromatic) !== 0, stereo, bonds: [] };
}

const pairOf = (atoms: number[]) => (atoms.length === 2 ? ([atoms[0], atoms[1]] as const) : undefined);

function readBond(pickle: Pickle): (Bond & { inRing: boolean }) | undefined {
  const atoms = [pickle.index(), pickle.index()] as const;
  const flags = pickle.byte();
  if (flags & BOND_FLAG.extras) return undefined;
  const order = flags & BOND_FLAG.type ? pickle.byte() : 1;
  pickle.byteIf(flags & BOND_FLAG.direction);
  const stereo = BOND_STEREO[pickle.byteIf(flags & BOND_FLAG.stereo)] ?? 'other';
  const stereoAtoms = flags & BOND_FLAG.stereo ? pairOf(pickle.indices(pickle.byte())) : undefined;
  return { atoms, order, aromatic: (flags & BOND_FLAG.aromatic) !== 0, inRing: false, stereo, stereoAtoms };
}

/** As `aromaticGraphOf`, but nothing if an atom or a bond has extras, such as a query. */
export function plainGraphOf(molecule: Molecule): Graph | undefined {
  const pickle = new Pickle(molecule);
  if (pickle.byte() !== TAG.atoms) return undefined;
  const atoms = [];
  while (atoms.length < pickle.atomCount) {
    const atom = readAtom(pickle);
    if (!atom) return undefined;
    atoms.push(atom);
  }

  if (pickle.byte() !== TAG.bonds) return undefined;
  const bonds = [];
  while (bonds.length < pickle.bondCount) {
    const bond = readBond(pickle);
    if (!bond) return undefined;
    for (const end of bond.atoms) atoms[end].bonds.push(bonds.length);
    bonds.push(bond);
  }

  if (pickle.byte() !== TAG.rings) return undefined;
  const rings = [];
  for (let left = pickle.word(); left > 0; left--) rings.push(pickle.indices(pickle.index()));
  const graph = { atoms, bonds, rings };
  for (const ring of rings) for (const bond of ringBonds(graph, ring)) bonds[bond].inRing = true;
  return graph;
}

/** The graph as RDKit's fingerprints see it: as `graphOf` gives it, but with `AROMATIC` in place of Kekulé orders. */
export function aromaticGraphOf(molecule: Molecule): Graph {
  const plain = plainGraphOf(molecule);
  if (plain) return plain;
  const graph = graphOf(molecule);
  // The triple bond of an aryne stays one.
  const bonds = graph.bonds.map((bond) => (bond.aromatic && bond.order < 3 ? { ...bond, order: AROMATIC } : bond));
  return { ...graph, bonds };
}
