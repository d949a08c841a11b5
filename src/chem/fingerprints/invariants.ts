// The numbers with which a Morgan fingerprint's atoms start.

import { massOf } from '../elements.ts';
import type { Atom, Graph } from '../graph.ts';
import type { Molecule, Toolkit } from '../toolkit.ts';
import { mix } from './hash.ts';
import { matchingAtoms } from './matching-atoms.ts';
import { totalHydrogens } from './neighbors.ts';

export type Invariants = (graph: Graph, molecule: Molecule, toolkit: Toolkit) => number[];

/** Rounded towards zero, so ¹³C, which is 0.99 Da over carbon's average, counts as plain carbon. */
function massShift({ z, isotope }: Atom, toolkit: Toolkit): number {
  return isotope && Math.trunc(massOf(toolkit, { z, isotope }) - massOf(toolkit, { z, isotope: 0 }));
}

/** ECFP's. The degree counts hydrogens. */
export function connectivityInvariant(
  z: number,
  degree: number,
  hydrogens: number,
  charge: number,
  shift: number,
  inRing: boolean,
): number {
  const hash = mix(mix(mix(mix(mix(0, z), degree), hydrogens), charge), shift);
  return inRing ? mix(hash, 1) : hash;
}

export const connectivityInvariants: Invariants = (graph, _molecule, toolkit) =>
  graph.atoms.map((atom, index) => {
    const { z, bonds, hydrogens, charge } = atom;
    const inRing = bonds.some((bond) => graph.bonds[bond].inRing);
    return connectivityInvariant(
      z,
      bonds.length + hydrogens,
      totalHydrogens(graph, index),
      charge,
      massShift(atom, toolkit),
      inRing,
    );
  });

/** RDKit's definitions, after Gobbi and Poppinger, Biotechnol. Bioeng. 1998, 61, 47. Each is one bit, in this order. */
const ROLES = {
  donor: '[$([N;!H0;v3,v4&+1]),$([O,S;H1;+0]),n&H1&+0]',
  acceptor:
    '[$([O,S;H1;v2;!$(*-*=[O,N,P,S])]),$([O,S;H0;v2]),$([O,S;-]),$([N;v3;!$(N-*=[O,N,P,S])]),n&H0&+0,' +
    '$([o,s;+0;!$([o,s]:n);!$([o,s]:c:n)])]',
  aromatic: '[a]',
  halogen: '[F,Cl,Br,I]',
  basic:
    '[#7;+,$([N;H2&+0][$([C,a]);!$([C,a](=O))]),$([N;H1&+0]([$([C,a]);!$([C,a](=O))])[$([C,a]);!$([C,a](=O))]),' +
    '$([N;H0&+0]([C;!$(C(=O))])([C;!$(C(=O))])[C;!$(C(=O))])]',
  acidic: '[$([C,S](=[O,S,P])-[O;H1,-1])]',
};

/** Those of FCFP. */
export const featureInvariants: Invariants = (graph, molecule, toolkit) => {
  const invariants = graph.atoms.map(() => 0);
  Object.values(ROLES).forEach((smarts, role) => {
    for (const atom of matchingAtoms(molecule, smarts, toolkit)) invariants[atom] |= 1 << role;
  });
  return invariants;
};
