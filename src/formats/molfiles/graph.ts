import { LIMITS } from '../../model/limits.ts';
import { formatCount } from '../../model/wording.ts';
import { quoted } from '../warnings.ts';
import { elementOf, isMetal, usualValence } from './elements.ts';
import { Fault } from './format.ts';

/** In Å. */
export type Point = readonly [x: number, y: number, z: number];

export interface Atom {
  readonly element: string;
  readonly position: Point;
  readonly bonds: Bond[];
  charge: number;
  isotope?: number;
  /** As in a molblock: 1 singlet, 2 doublet, 3 triplet. */
  radical?: number;
  /** Those that are not atoms of their own, if the file counts them. */
  hydrogens?: number;
  /** As in V3000: `ABS`, or `RAC` or `REL` and a number. */
  stereoGroup?: string;
}

export interface Bond {
  from: Atom;
  to: Atom;
  /** 0 is a dative bond. An open bond counts as 1. */
  order: number;
  /** Aromatic or delocalised: single or double is still to be decided. */
  isOpen: boolean;
  /** A wedge is narrow at `from`. */
  stereo?: 'wedge' | 'hash' | 'either';
}

/** No atom has more, even in a sandwich complex. It also bounds the searches for rings. */
const MOST_BONDS = 16;
/** Room for four hydrogens on every heavy atom. */
const MOST_ATOMS = 5 * LIMITS.heavyAtoms;

/** A molecule as it is being read. Atoms go by the ids that the file gives them. */
export class Graph {
  readonly bonds: Bond[] = [];
  readonly #byId = new Map<string, Atom>();
  #heavyAtoms = 0;

  get atoms(): Atom[] {
    return [...this.#byId.values()];
  }

  addAtom(id: string, symbol: string, position: Point, charge = 0): Atom {
    const kind = elementOf(symbol);
    if (!kind) throw new Fault(`Atom ${id} is ${quoted(symbol)}, which is not an element.`);
    if (this.#byId.has(id)) throw new Fault(`Two atoms have the id ${quoted(id)}.`);
    if (!Number.isInteger(charge) || Math.abs(charge) > 15) throw new Fault(`Atom ${id} has a charge of ${charge}.`);
    if (kind.element !== 'H' && ++this.#heavyAtoms > LIMITS.heavyAtoms) {
      throw new Fault(`The molecule has more than ${formatCount(LIMITS.heavyAtoms)} heavy atoms.`);
    }
    if (this.#byId.size >= MOST_ATOMS) throw new Fault(`The molecule has more than ${formatCount(MOST_ATOMS)} atoms.`);
    const atom = { ...kind, position, charge, bonds: [] };
    this.#byId.set(id, atom);
    return atom;
  }

  atom(id: string): Atom {
    const atom = this.#byId.get(id);
    if (!atom) throw new Fault(`The record refers to an atom ${quoted(id)} that it does not list.`);
    return atom;
  }

  addBond(fromId: string, toId: string, order: number | 'open'): Bond {
    const [from, to] = [this.atom(fromId), this.atom(toId)];
    if (from === to) throw new Fault(`Atom ${fromId} is bonded to itself.`);
    if (neighbors(from).includes(to)) throw new Fault(`The bond of atoms ${fromId} and ${toId} is listed twice.`);
    const bond = { from, to, order: order === 'open' ? 1 : order, isOpen: order === 'open' };
    if (Math.max(from.bonds.push(bond), to.bonds.push(bond)) > MOST_BONDS) {
      throw new Fault(`Atom ${fromId} or ${toId} has more than ${MOST_BONDS} bonds.`);
    }
    this.bonds.push(bond);
    return bond;
  }
}

export const across = (bond: Bond, atom: Atom) => (bond.from === atom ? bond.to : bond.from);
export const neighbors = (atom: Atom) => atom.bonds.map((bond) => across(bond, atom));
export const isChalcogen = ({ element }: Atom) => element === 'O' || element === 'S' || element === 'Se';
export const isTerminalChalcogen = (atom: Atom) => isChalcogen(atom) && atom.bonds.length === 1;

/** Bonds to metals are left out, since files do not tell covalent ones from coordination. */
export function valenceOf(atom: Atom): number {
  const covalent = atom.bonds.filter((bond) => !isMetal(across(bond, atom).element));
  return covalent.reduce((sum, { order }) => sum + order, atom.hydrogens ?? 0);
}

export const spareValence = (atom: Atom) => usualValence(atom.element, atom.charge) - valenceOf(atom);

/** A ring of exactly this size through the atom, along the bonds that `follows` accepts. */
export function ringThrough(atom: Atom, size: number, follows: (bond: Bond) => boolean): Atom[] | undefined {
  const extend = (path: Atom[]): Atom[] | undefined => {
    const last = path[path.length - 1];
    for (const bond of last.bonds.filter(follows)) {
      const next = across(bond, last);
      if (path.length === size && next === atom) return path;
      const ring = path.length < size && !path.includes(next) && extend([...path, next]);
      if (ring) return ring;
    }
    return undefined;
  };
  return extend([atom]);
}

/** The connected groups of the items. */
export function components<T>(items: Iterable<T>, linked: (item: T) => Iterable<T>): T[][] {
  const unseen = new Set(items);
  const groups: T[][] = [];
  for (const start of unseen) {
    const group = [start];
    unseen.delete(start);
    for (const item of group) for (const next of linked(item)) if (unseen.delete(next)) group.push(next);
    groups.push(group);
  }
  return groups;
}
