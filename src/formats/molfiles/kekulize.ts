// RDKit reads aromatic bonds in a molblock only if it need not decide where a hydrogen or a charge goes. These formats
// often leave that open, so their bonds are made single and double here.

import type { Doubt } from './format.ts';
import { across, isTerminalChalcogen, neighbors, ringThrough, spareValence, type Atom, type Graph } from './graph.ts';
import { conjugatedSystems, placeDoubleBonds } from './matching.ts';

/** What a file states in full, so that its absence from an atom means something. */
export interface Known {
  /** Those on heteroatoms, at least. */
  readonly hydrogens: boolean;
  readonly charges: boolean;
}

const TAUTOMER =
  'The file does not say which aromatic nitrogen bears a hydrogen, so one tautomer was chosen. ' +
  'Save it with hydrogens to settle that.';

function isBesideCarbonyl(atom: Atom): boolean {
  const isCarbonyl = (carbon: Atom) =>
    carbon.bonds.some((bond) => bond.order === 2 && isTerminalChalcogen(across(bond, carbon)));
  return neighbors(atom).some(isCarbonyl);
}

/** The wish of an atom that would become a cation, as in pyridinium, an N-oxide or pyrylium. */
function cationWish(atom: Atom): number {
  if (atom.element !== 'N') return -8;
  if (neighbors(atom).some(isTerminalChalcogen) && !isBesideCarbonyl(atom)) return 4;
  return ringThrough(atom, 5, ({ isOpen }) => isOpen) || isBesideCarbonyl(atom) ? -5 : -4;
}

function wishOf(atom: Atom, known: Known): number | undefined {
  const spare = spareValence(atom);
  if (spare < 1) return spare === 0 && !known.charges && atom.element !== 'C' ? cationWish(atom) : undefined;
  if (atom.element === 'C') return atom.charge === 0 ? Infinity : -1;
  if (atom.hydrogens !== undefined || atom.charge > 0) return Infinity;
  // Without a double bond it is an anion if the hydrogens are known, and else gets one, as a lactam prefers.
  if (known.hydrogens) return isBesideCarbonyl(atom) ? 3 : 6;
  return isBesideCarbonyl(atom) ? -2 : 1;
}

/** A five-membered ring is aromatic only if one atom gives a lone pair. Where none does yet, a nitrogen is asked to. */
export function preferPyrroles(wishes: Map<Atom, number>, candidates: readonly Atom[]): void {
  for (const atom of candidates) {
    const ring = ringThrough(atom, 5, ({ isOpen }) => isOpen);
    if (ring?.every((member) => (wishes.get(member) ?? 0) > 0)) wishes.set(atom, -1.5);
  }
}

/** Settles the open bonds. `donors` are nitrogens that the file marks as being like that of pyrrole. */
export function kekulize(graph: Graph, known: Known, doubt: Doubt, donors: readonly Atom[] = []): void {
  const wishes = new Map<Atom, number>();
  for (const atom of graph.atoms) {
    const wish = atom.bonds.some(({ isOpen }) => isOpen) ? wishOf(atom, known) : undefined;
    if (wish !== undefined) wishes.set(atom, wish);
  }
  const isUnsettled = (atom: Atom) =>
    !known.hydrogens && atom.element === 'N' && spareValence(atom) > 0 && Number.isFinite(wishes.get(atom));
  for (const atom of donors.filter(isUnsettled)) wishes.set(atom, -3);
  const choices = conjugatedSystems(wishes).map((system) => system.filter(isUnsettled));
  preferPyrroles(wishes, choices.flat());

  const doubled = placeDoubleBonds(wishes);
  const isGuess = (atom: Atom) => !doubled.has(atom) && !donors.includes(atom);
  if (choices.some((atoms) => atoms.some(isGuess) && atoms.some((atom) => doubled.has(atom)))) doubt(TAUTOMER);
}
