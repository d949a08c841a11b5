// Bemis and Murcko, J. Med. Chem. 1996, 39, 2887, as RDKit defines them.

import { impliedHydrogens } from './elements.ts';
import { DATIVE, otherEnd, type Atom, type Bond, type Graph, type MoleculeJson } from './graph.ts';
import { canonicalSmiles } from './notations.ts';
import type { Toolkit } from './toolkit.ts';

/** For each atom, whether it is in a ring or on a chain between two: what is left when loose ends are pruned. */
function frameworkOf({ atoms, bonds }: Graph): boolean[] {
  const inRing = atoms.map((atom) => atom.bonds.some((bond) => bonds[bond].inRing));
  const degrees = atoms.map((atom) => atom.bonds.length);
  const kept = atoms.map(() => true);
  const ends = [...atoms.keys()].filter((atom) => degrees[atom] <= 1);
  for (const end of ends) {
    kept[end] = false;
    for (const bond of atoms[end].bonds) {
      const neighbor = otherEnd(bonds[bond], end);
      if (--degrees[neighbor] === 1 && !inRing[neighbor]) ends.push(neighbor);
    }
  }
  return kept;
}

/** The framework, and each atom that a double bond joins to it. */
function scaffoldAtoms(graph: Graph): number[] {
  const { atoms, bonds } = graph;
  const framework = frameworkOf(graph);
  const isHeld = (atom: number) =>
    atoms[atom].bonds.some((bond) => bonds[bond].order === 2 && framework[otherEnd(bonds[bond], atom)]);
  return [...atoms.keys()].filter((atom) => framework[atom] || isHeld(atom));
}

function valenceFrom({ order, atoms }: Bond, atom: number): number {
  return order === DATIVE ? Number(atoms[1] === atom) : order;
}

/** A double bond keeps its geometry for as long as each end keeps a neighbour. */
function geometryOf({ atoms, bonds }: Graph, bond: Bond, places: ReadonlyMap<number, number>) {
  const references = bond.stereoAtoms;
  if (!references || (bond.stereo !== 'cis' && bond.stereo !== 'trans')) return {};
  const [first, second] = bond.atoms.map((end, side) => {
    const neighbors = atoms[end].bonds.map((each) => otherEnd(bonds[each], end));
    return [references[side], ...neighbors].find((atom) => places.has(atom) && !bond.atoms.includes(atom));
  });
  if (first === undefined || second === undefined) return {};
  const flipped = (first === references[0]) !== (second === references[1]);
  return {
    stereo: (bond.stereo === 'cis') === flipped ? 'trans' : 'cis',
    stereoAtoms: [places.get(first), places.get(second)],
  };
}

const DEFAULTS = {
  atom: { z: 6, impHs: 0, chg: 0, nRad: 0, isotope: 0, stereo: 'unspecified' },
  bond: { bo: 1, stereo: 'unspecified' },
};

function smilesOf(toolkit: Toolkit, atoms: MoleculeJson['atoms'], bonds: object[]): string {
  if (atoms.length === 0) return '';
  const json = JSON.stringify({ rdkitjson: { version: 12 }, defaults: DEFAULTS, molecules: [{ atoms, bonds }] });
  const outcome = toolkit.withMolecule(json, { stereo: true }, canonicalSmiles);
  return 'value' in outcome ? outcome.value : '';
}

function cut(graph: Graph) {
  const kept = scaffoldAtoms(graph);
  const places = new Map(kept.map((atom, place) => [atom, place]));
  const isKept = (bond: Bond) => bond.atoms.every((atom) => places.has(atom));
  return {
    places,
    atoms: kept.map((index) => {
      const atom = graph.atoms[index];
      return { index, atom, left: atom.bonds.map((bond) => graph.bonds[bond]).filter(isKept) };
    }),
    bonds: graph.bonds.filter(isKept).map((bond) => ({ bond, ends: bond.atoms.map((atom) => places.get(atom)) })),
  };
}

const toJson = ({ z, hydrogens, charge, isotope, radicals, stereo }: Atom) => ({
  z,
  impHs: hydrogens,
  chg: charge,
  isotope,
  nRad: radicals,
  stereo,
});

/** Canonical SMILES of the rings, their linkers and the atoms doubly bonded to either. Empty without a ring. */
export function murckoScaffold(toolkit: Toolkit, graph: Graph): string {
  const { atoms, bonds, places } = cut(graph);
  return smilesOf(
    toolkit,
    atoms.map(({ index, atom, left }) => {
      if (left.length === atom.bonds.length) return toJson(atom);
      const valence = left.reduce((total, bond) => total + valenceFrom(bond, index), 0);
      return toJson({ ...atom, hydrogens: impliedHydrogens(toolkit, atom, valence), stereo: 'unspecified' });
    }),
    bonds.map(({ bond, ends }) => ({ atoms: ends, bo: bond.order, ...geometryOf(graph, bond, places) })),
  );
}

/** The scaffold as carbons and single bonds. An atom with over four neighbours cannot be carbon, and becomes `*`. */
export function genericScaffold(toolkit: Toolkit, graph: Graph): string {
  const { atoms, bonds } = cut(graph);
  return smilesOf(
    toolkit,
    atoms.map(({ left }) => (left.length > 4 ? { z: 0 } : { impHs: 4 - left.length })),
    bonds.map(({ ends }) => ({ atoms: ends })),
  );
}
