// For formats whose formal charges are optional, and so must follow from the bonds.

import { isMetal, usualValence } from './elements.ts';
import { lengthOf } from './geometry.ts';
import { across, isChalcogen, neighbors, valenceOf, type Atom, type Bond, type Graph } from './graph.ts';

/**
 * Whether a heteroatom without a hydrogen really has none. That is so if the file has all hydrogens or just the polar
 * ones, but not if it has a few to show stereo. `isBare` tells a carbon that certainly lacks some.
 */
export function hasPolarHydrogens({ atoms }: Graph, isBare: (carbon: Atom) => boolean): boolean {
  const bearers = atoms.filter(({ element }) => element === 'H').flatMap(neighbors);
  const isCarbon = ({ element }: Atom) => element === 'C';
  return bearers.length > 0 && !(bearers.some(isCarbon) && atoms.filter(isCarbon).some(isBare));
}

/** The valence of the centre of a carboxylate, nitro group, phosphate, sulfonate and the like. */
function oxoValence({ element, bonds, charge }: Atom): number {
  if (element === 'C') return 4;
  if (element === 'N') return bonds.length === 3 ? 4 : 3;
  if (element === 'P' || element === 'As') return bonds.length === 4 && charge === 0 ? 5 : 0;
  if (element === 'S' || element === 'Se') return 2 * bonds.length - 2 - charge;
  return element === 'Cl' ? 2 * bonds.length - 1 - 2 * charge : 0;
}

/** Of these bonds to terminal atoms, makes as many double as the centre needs, shortest first. Returns the others. */
export function settleOxoGroup(center: Atom, bonds: readonly Bond[]): Bond[] {
  const wasDouble = new Set(bonds.filter(({ order }) => order === 2));
  for (const bond of bonds) Object.assign(bond, { order: 1, isOpen: false });
  const isOxygen = (bond: Bond) => Number(across(bond, center).element === 'O');
  const candidates = bonds
    .filter((bond) => across(bond, center).charge === 0)
    .sort((a, b) => +wasDouble.has(b) - +wasDouble.has(a) || isOxygen(b) - isOxygen(a) || lengthOf(a) - lengthOf(b));
  for (const bond of candidates) if (valenceOf(center) < oxoValence(center)) bond.order = 2;
  return bonds.filter(({ order }) => order === 1);
}

function isCation(atom: Atom): boolean {
  const excess = valenceOf(atom) - usualValence(atom.element, 0);
  return excess === 1 && (atom.element === 'N' || atom.element === 'P' || isChalcogen(atom));
}

/** Charges the atoms that have a bond too many, and those that have one too few where no hydrogen can be missing. */
export function inferCharges({ atoms }: Graph, hasHydrogens: boolean): void {
  const neutral = atoms.filter((atom) => atom.charge === 0 && !neighbors(atom).some(({ element }) => isMetal(element)));
  for (const atom of neutral) {
    if (isCation(atom)) atom.charge = 1;
    else if (atom.element === 'B' && valenceOf(atom) === 4) atom.charge = -1;
  }
  for (const atom of neutral) {
    if (valenceOf(atom) !== usualValence(atom.element, 0) - 1 || atom.element === 'H') continue;
    // The far end of a nitro group, N-oxide, azide or isocyanide.
    const [only] = atom.bonds.length === 1 ? neighbors(atom) : [];
    const isYlide = only?.charge > 0 && (isChalcogen(atom) || valenceOf(atom) > 1) && isUnbalanced(only, atom);
    if (isYlide || (hasHydrogens && atom.element !== 'C')) atom.charge = -1;
  }
}

/** An iminium nitrogen is no partner: it has a hydrogen or two on its far end. */
function isUnbalanced(cation: Atom, end: Atom): boolean {
  return (isChalcogen(end) || cation.bonds.length === 2) && neighbors(cation).every(({ charge }) => charge >= 0);
}
