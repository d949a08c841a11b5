// Bond orders for a structure that has none: from the valences if it has its hydrogens, and else from its geometry.

import { hasPolarHydrogens, settleOxoGroup } from './charges.ts';
import { covalentRadius, isMetal } from './elements.ts';
import { angle, lengthOf, torsion } from './geometry.ts';
import {
  across,
  isTerminalChalcogen,
  neighbors,
  ringThrough,
  spareValence,
  valenceOf,
  type Atom,
  type Bond,
  type Graph,
} from './graph.ts';
import { preferPyrroles } from './kekulize.ts';
import { placeDoubleBonds } from './matching.ts';

/** Å less than a single bond between sp³ atoms. Aromatic C–C is 0.13 short, C=C 0.18, C=O 0.20 and C≡C 0.32. */
const SHORT = { conjugated: 0.05, double: 0.11, triple: 0.26 };
/** Degrees. A tetrahedral atom's three angles add up to 328. */
const [LINEAR, PLANAR_SUM, FLAT_TORSION] = [160, 350, 12];

const shortening = (bond: Bond) => covalentRadius(bond.from.element) + covalentRadius(bond.to.element) - lengthOf(bond);
const mostShortened = (atom: Atom) => Math.max(...atom.bonds.map(shortening));

function isLinear(atom: Atom): boolean {
  const [a, b] = neighbors(atom);
  return atom.bonds.length === 2 && angle(a, atom, b) > LINEAR;
}

function isPlanar(atom: Atom): boolean {
  const [a, b, c] = neighbors(atom);
  return atom.bonds.length === 3 && angle(a, atom, b) + angle(b, atom, c) + angle(c, atom, a) > PLANAR_SUM;
}

function isInFlatRing(atom: Atom, size: number): boolean {
  const ring = ringThrough(atom, size, (bond) => bond.from.bonds.length < 4 && bond.to.bonds.length < 4);
  const at = (index: number) => ring?.[index % size] ?? atom;
  return ring?.every((_, i) => torsion(at(i), at(i + 1), at(i + 2), at(i + 3)) < FLAT_TORSION) ?? false;
}

/** Whether a carbon has fewer than four neighbours, even with the hydrogens that the file leaves out. */
function looksUnsaturated(carbon: Atom): boolean {
  if (carbon.bonds.length > 2) return isPlanar(carbon) && mostShortened(carbon) > 0;
  return mostShortened(carbon) > (isInFlatRing(carbon, 6) ? SHORT.conjugated : SHORT.double - 0.02);
}

function settleOxoGroups(atoms: readonly Atom[]): void {
  for (const center of atoms) {
    const oxo = center.bonds.filter((bond) => isTerminalChalcogen(across(bond, center)));
    const isNitro = center.element === 'N' && oxo.length > 1;
    if (isNitro || ['P', 'As', 'S', 'Se', 'Cl'].includes(center.element)) settleOxoGroup(center, oxo);
    // The nitrogen of a sulfoximine.
    const imino = center.bonds.find(
      (bond) => across(bond, center).element === 'N' && spareValence(across(bond, center)) > 0,
    );
    if (imino && center.element === 'S' && center.bonds.length === 4 && valenceOf(center) === 5) imino.order = 2;
  }
}

/** Triple bonds, and the two double bonds of an allene, isocyanate or azide. */
function settleLinearAtoms(atoms: readonly Atom[]): void {
  for (const atom of atoms.filter((each) => (each.element === 'C' || each.element === 'N') && isLinear(each))) {
    if (valenceOf(atom) > 2) continue;
    const bonds = atom.bonds.toSorted((a, b) => shortening(b) - shortening(a));
    const [near, far] = bonds.map((bond) => across(bond, atom));
    const canTriple = spareValence(near) >= 2 && near.element !== 'O' && (near.bonds.length === 1 || isLinear(near));
    const isAzide = [atom, near, far].every(({ element }) => element === 'N');
    const isCumulated = spareValence(near) > 0 && spareValence(far) > 0 && shortening(bonds[1]) > SHORT.double;
    if (canTriple && !isAzide && shortening(bonds[0]) > SHORT.triple - 0.04) bonds[0].order = 3;
    else if (isCumulated) for (const bond of bonds) bond.order = 2;
  }
}

/** An N-oxide is a cation gladly. Any other nitrogen is one only if a trigonal carbon has no other partner. */
function cationWish(atom: Atom, hasPolar: boolean): number | undefined {
  if (atom.element !== 'N' || atom.charge !== 0 || atom.bonds.length !== 3) return undefined;
  if (!neighbors(atom).some(isTerminalChalcogen)) return -40;
  if (isInFlatRing(atom, 6) && mostShortened(atom) > SHORT.double - 0.01) return 4;
  return hasPolar ? -1 : -40;
}

/** Carbons rank first, then atoms that would else be anions, then oxygens, then nitrogens. Shorter bonds break ties. */
function wishOf(atom: Atom, hasAllHydrogens: boolean, hasPolar: boolean): number | undefined {
  if (isMetal(atom.element) || atom.bonds.length === 0 || atom.bonds.some(({ order }) => order > 1)) return undefined;
  if (spareValence(atom) < 1) return cationWish(atom, hasPolar);
  if (atom.element === 'C') {
    if (hasAllHydrogens) return 100;
    if (!looksUnsaturated(atom)) return undefined;
    // Only a carbon that is surely trigonal is worth making a cation for.
    const isAromatic = isInFlatRing(atom, 6) || (isInFlatRing(atom, 5) && mostShortened(atom) > SHORT.double);
    return atom.bonds.length === 3 || isAromatic ? 100 : 10 + mostShortened(atom);
  }
  if (hasPolar || atom.charge > 0) return 30 + mostShortened(atom);
  if (isTerminalChalcogen(atom)) return mostShortened(atom) > SHORT.double + 0.03 ? 5 + mostShortened(atom) : -3;
  const isInRing = isInFlatRing(atom, 6) || isInFlatRing(atom, 5);
  return isInRing || mostShortened(atom) > SHORT.double + 0.02 ? 1 + mostShortened(atom) : -1 + mostShortened(atom);
}

/** Raises the orders of a graph that has only single bonds. Returns whether it has its heteroatoms' hydrogens. */
export function perceiveBondOrders(graph: Graph): boolean {
  const { atoms, bonds } = graph;
  const isBare = (carbon: Atom) => carbon.bonds.length < 4 && !isPlanar(carbon) && !isLinear(carbon);
  const hasPolar = hasPolarHydrogens(graph, isBare);
  const hasAll = hasPolar && !atoms.some((atom) => atom.element === 'C' && isBare(atom));
  settleOxoGroups(atoms);
  settleLinearAtoms(atoms);

  const wishes = new Map<Atom, number>();
  for (const atom of atoms) {
    const wish = wishOf(atom, hasAll, hasPolar);
    if (wish !== undefined) wishes.set(atom, wish);
  }
  const canConjugate = ({ from, to }: Bond) =>
    from.element === 'C' ||
    to.element === 'C' ||
    (spareValence(from) > 0 && spareValence(to) > 0) ||
    isInFlatRing(from, 6);
  for (const bond of bonds)
    bond.isOpen = bond.order === 1 && canConjugate(bond) && shortening(bond) > (hasAll ? 0 : SHORT.conjugated - 0.02);
  if (!hasPolar)
    preferPyrroles(
      wishes,
      atoms
        .filter((atom) => atom.element === 'N' && atom.bonds.length === 2 && isInFlatRing(atom, 5))
        .sort((a, b) => mostShortened(a) - mostShortened(b)),
    );
  placeDoubleBonds(wishes);
  return hasPolar;
}
