// The lines of a PDB file. Columns are those of the wwPDB format, version 3.3.

import { covalentRadius, elementOf, isMetal } from './elements.ts';
import { numberIn } from './format.ts';
import { distance } from './geometry.ts';
import type { Point } from './graph.ts';

export interface PdbAtom {
  readonly line: string;
  readonly serial: string;
  readonly name: string;
  readonly residueName: string;
  /** Its name, chain and number, such as `STI A 201`. */
  readonly residue: string;
  readonly isHetero: boolean;
  readonly symbol: string;
  /** NaN where the line has no number. */
  readonly position: Point;
}

/** For each serial number, its partners as often as CONECT records repeat them. */
export type Connections = ReadonlyMap<string, readonly string[]>;

/** Of an atom or a CONECT record. */
export const serialOf = (line: string) => line.slice(6, 11).trim();
export const isAtomLine = (line: string) => line.startsWith('HETATM') || line.startsWith('ATOM ');

/** Without an element column, the name shows it: a symbol of one letter starts in the name's second column. */
function symbolOf(line: string): string {
  const stated = line.slice(76, 78).trim();
  if (/^[A-Za-z]+$/.test(stated)) return stated;
  const name = line.slice(12, 16);
  if (/^[ \d]/.test(name)) return name.charAt(1);
  const isIon = name.trim() === line.slice(17, 20).trim();
  const isTwoLetters = isIon || /^([A-Z][a-z]|CL|BR|FE|ZN|MG|MN|SI)/.test(name) || !elementOf(name[0] ?? '');
  return name.slice(0, isTwoLetters ? 2 : 1).trim();
}

function atomOf(line: string): PdbAtom {
  const coordinate = (start: number) => Number(line.slice(start, start + 8).trim() || NaN);
  const residueName = line.slice(17, 20).trim();
  return {
    line,
    serial: serialOf(line),
    name: line.slice(12, 16).trim(),
    residueName,
    residue: [residueName, line.charAt(21).trim(), line.slice(22, 27).trim()].filter(Boolean).join(' '),
    isHetero: line.startsWith('HETATM'),
    symbol: symbolOf(line),
    position: [coordinate(30), coordinate(38), coordinate(46)],
  };
}

export const alternateOf = ({ line }: PdbAtom) => line.charAt(16).trim();

/** Of a residue with alternate locations, only the first is kept. */
export function readAtoms(lines: readonly string[]): PdbAtom[] {
  const firstAlternates = new Map<string, string>();
  return lines
    .filter(isAtomLine)
    .map(atomOf)
    .filter((atom) => {
      const [alternate, place] = [alternateOf(atom), atom.line.slice(21, 27)];
      if (alternate && !firstAlternates.has(place)) firstAlternates.set(place, alternate);
      return !alternate || firstAlternates.get(place) === alternate;
    });
}

/** Written as `1-`, or by some programs as `-1`. */
export function chargeOf({ line }: PdbAtom): number {
  const text = line.slice(78, 80).trim();
  return /^(\d?[+-]|[+-]\d)$/.test(text)
    ? numberIn(/\d/.exec(text)?.[0] ?? '1', 'charge') * (text.includes('-') ? -1 : 1)
    : 0;
}

export function readConnections(lines: readonly string[]): Connections {
  const connections = new Map<string, string[]>();
  for (const line of lines.filter((each) => each.startsWith('CONECT'))) {
    // Later columns once held hydrogen bonds and salt bridges.
    const partners = [11, 16, 21, 26].map((start) => line.slice(start, start + 5).trim());
    const known = connections.get(serialOf(line)) ?? [];
    known.push(...partners.filter((serial) => serial !== '' && serial !== '0'));
    connections.set(serialOf(line), known);
  }
  return connections;
}

const elementIn = ({ symbol }: PdbAtom) => elementOf(symbol)?.element ?? '';
const isMetalAtom = (atom: PdbAtom) => isMetal(elementIn(atom));
export const isHydrogen = (atom: PdbAtom) => elementIn(atom) === 'H';

/** Å beyond the sum of the covalent radii. */
const BOND_TOLERANCE = 0.4;
/** Å. No bond between non-metals is longer. */
const LONGEST_BOND = 3.2;

/** Finds the non-metals within bonding distance of an atom, through a grid. */
export function contactsAmong(atoms: readonly PdbAtom[]): (atom: PdbAtom) => PdbAtom[] {
  const cellOf = ({ position: [x, y, z] }: PdbAtom) =>
    (Math.floor(x / LONGEST_BOND) * 8192 + Math.floor(y / LONGEST_BOND)) * 8192 + Math.floor(z / LONGEST_BOND);
  const steps = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z) => (x * 8192 + y) * 8192 + z)));
  const cells = new Map<number, PdbAtom[]>();
  for (const atom of atoms.filter((each) => !isMetalAtom(each))) {
    const cell = cells.get(cellOf(atom)) ?? [];
    // Real atoms cannot crowd a cell, and a file without coordinates must not take quadratic time.
    if (cell.length < 32) cells.set(cellOf(atom), [...cell, atom]);
  }
  const reach = (a: PdbAtom, b: PdbAtom) =>
    covalentRadius(elementIn(a)) + covalentRadius(elementIn(b)) + BOND_TOLERANCE;
  return (atom) =>
    isMetalAtom(atom)
      ? []
      : steps
          .flatMap((step) => cells.get(cellOf(atom) + step) ?? [])
          .filter((other) => other !== atom && distance(atom.position, other.position) < reach(atom, other));
}
