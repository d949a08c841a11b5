// The atoms and bonds of a SMILES just as they are written, with no chemistry. Only the plainest grammar is read.
// Anything else, whether wrong or merely rare, is left to RDKit.

import { ELEMENTS } from '../../model/elements.ts';

export interface WrittenAtom {
  /** The same for all atoms that are written alike, but for their chirality. */
  readonly id: number;
  readonly z: number;
  readonly charge: number;
  readonly aromatic: boolean;
  /** Only an atom in brackets states them. */
  readonly hydrogens: number | undefined;
  readonly chiral: boolean;
}

export interface WrittenBond {
  readonly from: number;
  readonly to: number;
  /** A place in `MARKS`. */
  readonly mark: number;
  readonly closesRing: boolean;
}

export interface Written {
  readonly atoms: readonly WrittenAtom[];
  readonly bonds: readonly WrittenBond[];
}

/** The first stands for no mark, and the next three for their orders. */
const MARKS = ' -=#/\\';
const MOST_ATOMS = 250;
/** Without isotopes, atom maps, hydrogen atoms and stereocentres that are not tetrahedral. */
const BRACKETED = /^\[([A-Za-z][a-z]?)@{0,2}(H[1-4]?)?(?:([+-])([1-4])?)?]$/;

/** 0 where the bond is single or aromatic, as its atoms decide. */
export const orderOf = ({ mark }: WrittenBond) => (mark <= 3 ? mark : 0);

const atomsByText = new Map<string, WrittenAtom>();

function atomOf(text: string): WrittenAtom | undefined {
  const known = atomsByText.get(text);
  if (known) return known;
  const bracketed = text[0] === '[';
  const [, symbol = '*', hydrogens, sign, size = 1] = bracketed ? (BRACKETED.exec(text) ?? []) : [text, text];
  const z = ELEMENTS.indexOf(symbol[0].toUpperCase() + symbol.slice(1));
  if (z <= 1) return undefined;
  const chiral = text.includes('@');
  const atom = {
    id: (chiral && atomOf(text.replaceAll('@', ''))?.id) || atomsByText.size,
    z,
    charge: sign ? Number(sign + size) : 0,
    aromatic: symbol[0] >= 'a',
    hydrogens: bracketed ? Number(hydrogens && (hydrogens[1] ?? 1)) || 0 : undefined,
    chiral,
  };
  atomsByText.set(text, atom);
  return atom;
}

/** Indexed by character code. */
function tableOf<T>(characters: string, valueOf: (character: string, place: number) => T): (T | undefined)[] {
  const table = Array<T | undefined>(128).fill(undefined);
  characters.split('').forEach((character, place) => (table[character.charCodeAt(0)] = valueOf(character, place)));
  return table;
}

const BARE_ATOMS = tableOf('BCNOPSFIbcnops', atomOf);
const CARBON = atomOf('C') as WrittenAtom;
const MARK_PLACES = tableOf(MARKS, (_mark, place) => place);
const DIGITS = tableOf('0123456789', Number);

/**
 * A stereocentre needs brackets, but a carbon with its four bonds is then a carbon like any other. There is no answer
 * for a centre with a hydrogen and a wrong valence, as in `C[C@H]O`, whose hydrogens RDKit counts anew when it drops the centre.
 */
function withPlainCentres(atoms: WrittenAtom[], bonds: readonly WrittenBond[]): Written | undefined {
  const valences = atoms.map(({ hydrogens = 0 }) => hydrogens);
  for (const bond of bonds) {
    valences[bond.from] += orderOf(bond) || 1;
    valences[bond.to] += orderOf(bond) || 1;
  }
  for (const [i, { z, charge, aromatic, hydrogens, chiral }] of atoms.entries()) {
    if (!chiral) continue;
    const isLikeCarbon = z - charge === 6 && valences[i] === 4 && !aromatic;
    if (hydrogens && !isLikeCarbon) return undefined;
    if (isLikeCarbon && z === 6) atoms[i] = CARBON;
  }
  return { atoms, bonds };
}

export function readWritten(smiles: string): Written | undefined {
  const atoms: WrittenAtom[] = [];
  const bonds: WrittenBond[] = [];
  const branches: number[] = [];
  const openRings: ({ from: number; mark: number } | undefined)[] = [];
  let [last, mark, unclosed] = [-1, 0, 0];
  // What was read last, but for a bond's mark.
  let after: 'atom' | 'opening' | 'closing' = 'opening';

  for (let at = 0; at < smiles.length; at++) {
    const char = smiles[at];
    const code = smiles.charCodeAt(at);
    let atom = BARE_ATOMS[code];
    if (char === '[' || (char === 'C' && smiles[at + 1] === 'l') || (char === 'B' && smiles[at + 1] === 'r')) {
      const end = char === '[' ? smiles.indexOf(']', at) : at + 1;
      atom = end > at ? atomOf(smiles.slice(at, end + 1)) : undefined;
      if (!atom) return undefined;
      at = end;
    }

    if (atom) {
      if (last >= 0) bonds.push({ from: last, to: atoms.length, mark, closesRing: false });
      last = atoms.push(atom) - 1;
      mark = 0;
      after = 'atom';
    } else if (MARK_PLACES[code] && mark === 0 && last >= 0) {
      mark = MARK_PLACES[code];
    } else if (after === 'atom' && (char === '%' || DIGITS[code] !== undefined)) {
      const label =
        DIGITS[code] ?? 10 * (DIGITS[smiles.charCodeAt(++at)] || NaN) + (DIGITS[smiles.charCodeAt(++at)] ?? NaN);
      if (Number.isNaN(label)) return undefined;
      const open = openRings[label];
      if (open?.mark && mark && open.mark !== mark) return undefined;
      if (open) bonds.push({ from: open.from, to: last, mark: mark || open.mark, closesRing: true });
      openRings[label] = open ? undefined : { from: last, mark };
      unclosed += open ? -1 : 1;
      mark = 0;
    } else if (mark !== 0 || after === 'opening') {
      return undefined;
    } else if (char === '(') {
      branches.push(last);
      after = 'opening';
    } else if (char === ')' && branches.length > 0) {
      last = branches.pop() as number;
      after = 'closing';
    } else if (char === '.' && branches.length === 0 && unclosed === 0) {
      last = -1;
      after = 'opening';
    } else {
      return undefined;
    }
  }
  const isComplete = after !== 'opening' && mark === 0 && unclosed === 0 && branches.length === 0;
  if (!isComplete || atoms.length > MOST_ATOMS) return undefined;
  return smiles.includes('@') ? withPlainCentres(atoms, bonds) : { atoms, bonds };
}
