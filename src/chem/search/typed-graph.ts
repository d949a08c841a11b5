import { cyclicBonds } from '../../model/search/pattern.ts';
import {
  BOND_TYPES,
  linkTo,
  MOST_LINKED_ATOMS,
  NO_GRAPH,
  type AtomType,
  type AtomTypes,
  type TypedGraph,
} from '../../model/search/typed-graph.ts';
import { AROMATIC, otherEnd, type Atom, type Bond, type Graph } from '../graph.ts';

export function chiralityOf({ stereo }: Atom): number {
  return stereo === 'cw' ? 1 : stereo === 'ccw' ? 2 : 0;
}

/** False for what RDKit has rules of its own for: dative and odd bonds, dummy atoms, and rings that it does not see. */
function isOrdinary({ atoms, bonds }: Graph): boolean {
  const cyclic = cyclicBonds(atoms.length, bonds);
  return (
    atoms.every((atom) => atom.z > 0 && (atom.bonds.length <= 4 || chiralityOf(atom) === 0)) &&
    bonds.every(
      ({ order, aromatic, inRing, stereo, stereoAtoms }, bond) =>
        order >= 1 &&
        order <= (aromatic ? 2 : 3) &&
        inRing === cyclic[bond] &&
        (stereoAtoms !== undefined || (stereo !== 'cis' && stereo !== 'trans')),
    )
  );
}

function atomType({ atoms, bonds, rings }: Graph, index: number): AtomType {
  const atom = atoms[index];
  const own = atom.bonds.map((bond) => bonds[bond]);
  const sizes = rings.filter((ring) => ring.includes(index)).map(({ length }) => length);
  return {
    z: atom.z,
    aromatic: Number(atom.aromatic),
    charge: atom.charge,
    isotope: atom.isotope,
    implicitHydrogens: atom.hydrogens,
    hydrogens: atom.hydrogens + own.filter((bond) => atoms[otherEnd(bond, index)].z === 1).length,
    degree: own.length,
    totalDegree: own.length + atom.hydrogens,
    valence: own.reduce((sum, { order }) => sum + order, atom.hydrogens),
    rings: sizes.length,
    smallestRing: sizes.length > 0 ? Math.min(...sizes) : 0,
    ringBonds: own.filter(({ inRing }) => inRing).length,
    chirality: chiralityOf(atom),
  };
}

/** Whether the first other neighbours of the two ends lie on the same side. */
function isCis({ atoms, bonds }: Graph, bond: Bond): boolean | undefined {
  if (bond.order !== 2 || bond.aromatic || (bond.stereo !== 'cis' && bond.stereo !== 'trans')) return undefined;
  const named = bond.atoms.filter((end) => {
    const first = atoms[end].bonds.map((each) => bonds[each]).find((each) => each !== bond);
    return first && bond.stereoAtoms?.[bond.atoms.indexOf(end)] === otherEnd(first, end);
  });
  return (bond.stereo === 'cis') === (named.length !== 1);
}

function bondType(graph: Graph, bond: Bond): number {
  const [order, inRing, cis] = [bond.aromatic ? AROMATIC : bond.order, Number(bond.inRing), isCis(graph, bond)];
  return BOND_TYPES.findIndex((type) => type.order === order && type.inRing === inRing && type.cis === cis);
}

/** Of an unusual molecule only the elements and connections are kept, so that RDKit gets the last word on it. */
export function typedGraph(graph: Graph, types: AtomTypes, { bare = false } = {}): TypedGraph {
  const { atoms, bonds } = graph;
  if (atoms.length > MOST_LINKED_ATOMS) return NO_GRAPH;
  const ordinary = !bare && isOrdinary(graph);
  const bondTypes = bonds.map((bond) => (ordinary ? bondType(graph, bond) : 0));
  return {
    atoms: atoms.map(({ z }, atom) => (ordinary ? types.indexOf(atomType(graph, atom)) : z)),
    links: atoms.map((each, atom) => each.bonds.map((bond) => linkTo(otherEnd(bonds[bond], atom), bondTypes[bond]))),
  };
}
