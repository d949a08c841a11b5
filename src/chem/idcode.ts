// OpenChemLib decodes the idcode, but its own SMILES writer drops the E/Z of many trisubstituted double bonds and the
// centres of a racemate. So the SMILES is written here, in the simplest form there is: every atom by itself, in order,
// and every bond as a ring closure. It is meant for RDKit to rewrite, not for people to read.

import { Canonizer, Molecule } from 'openchemlib';
import { LIMITS } from '../model/limits.ts';
import { formatCount } from '../model/wording.ts';
import type { Outcome } from './toolkit.ts';

const INVALID = { reason: 'Not a valid DataWarrior idcode.' };
const LAST_ELEMENT = 118;
const BOND_SYMBOLS = ['', '', '=', '#', '$'];

interface Link {
  readonly neighbor: number;
  readonly bond: number;
}

/** For each atom, its bonds in ascending order of the neighbour, which is the order that parities refer to. */
function linksOf(molecule: Molecule): Link[][] {
  const links = Array.from({ length: molecule.getAllAtoms() }, (): Link[] => []);
  for (let bond = 0; bond < molecule.getAllBonds(); bond++) {
    const [a, b] = [molecule.getBondAtom(0, bond), molecule.getBondAtom(1, bond)];
    links[a].push({ neighbor: b, bond });
    links[b].push({ neighbor: a, bond });
  }
  return links.map((each) => each.sort((a, b) => a.neighbor - b.neighbor));
}

/** Parity 1 is clockwise, with the last neighbour or the hydrogen at the back. SMILES looks from the first. */
function chirality(molecule: Molecule, atom: number, degree: number): string {
  const parity = molecule.getAtomParity(atom);
  // Two neighbours are the middle of an allene, whose twist RDKit does not keep.
  if (degree < 3 || (parity !== Molecule.cAtomParity1 && parity !== Molecule.cAtomParity2)) return '';
  return (parity === Molecule.cAtomParity1) === molecule.getImplicitHydrogens(atom) > 0 ? '@' : '@@';
}

function atomText(molecule: Molecule, atom: number, degree: number): string {
  const element = molecule.getAtomicNo(atom);
  const symbol = element > 0 && element <= LAST_ELEMENT ? molecule.getAtomLabel(atom) : '*';
  const hydrogens = symbol === '*' ? 0 : molecule.getImplicitHydrogens(atom);
  const charge = molecule.getAtomCharge(atom);
  const signed = charge > 0 ? `+${charge}` : charge || '';
  const mass = molecule.getAtomMass(atom) || '';
  return `[${mass}${symbol}${chirality(molecule, atom, degree)}H${hydrogens}${signed}]`;
}

/** For the single bonds around each E or Z bond: 1 if it rises from its earlier atom to its later, −1 if it falls. */
function slopesOf(molecule: Molecule, links: readonly Link[][]): Map<number, number> {
  const ties = new Map<number, [bond: number, sign: number][]>();
  for (let bond = 0; bond < molecule.getAllBonds(); bond++) {
    const parity = molecule.getBondParity(bond);
    const isE = parity === Molecule.cBondParityEor1;
    if (molecule.getBondOrder(bond) !== 2 || !(isE || parity === Molecule.cBondParityZor2)) continue;
    // The slopes that put the first neighbour of the first atom above the double bond.
    const around = ([0, 1] as const).flatMap((end) => {
      const atom = molecule.getBondAtom(end, bond);
      const side = end === 1 && isE ? -1 : 1;
      return links[atom]
        .filter((link) => link.bond !== bond)
        .map((link, rank) => [link.bond, side * (rank === 0 ? 1 : -1) * Math.sign(link.neighbor - atom)] as const);
    });
    for (const [single, slope] of around) {
      ties.set(single, [
        ...(ties.get(single) ?? []),
        ...around.map(([other, its]): [number, number] => [other, slope * its]),
      ]);
    }
  }
  const slopes = new Map<number, number>();
  const settle = (bond: number, slope: number) => {
    if (slopes.has(bond)) return;
    slopes.set(bond, slope);
    for (const [other, sign] of ties.get(bond) ?? []) settle(other, slope * sign);
  };
  for (const bond of ties.keys()) settle(bond, 1);
  return slopes;
}

/** The CXSMILES block of the racemic (`&`) and the either-or (`o`) centres. */
function stereoGroups(molecule: Molecule, links: readonly Link[][]): string {
  const groups = new Map<string, number[]>();
  links.forEach(({ length }, atom) => {
    const type = molecule.getAtomESRType(atom);
    if (type === Molecule.cESRTypeAbs || chirality(molecule, atom, length) === '') return;
    const name = `${type === Molecule.cESRTypeAnd ? '&' : 'o'}${molecule.getAtomESRGroup(atom) + 1}`;
    groups.set(name, [...(groups.get(name) ?? []), atom]);
  });
  return groups.size > 0 ? ` |${Array.from(groups, ([name, atoms]) => `${name}:${atoms.join()}`).join()}|` : '';
}

function writeSmiles(molecule: Molecule): string {
  molecule.ensureHelperArrays(Molecule.cHelperParities);
  const links = linksOf(molecule);
  const slopes = slopesOf(molecule, links);
  const symbolOf = (bond: number, atom: number) => {
    const order = molecule.getBondOrder(bond);
    if (order === 0) return molecule.isMetalAtom(atom) ? '<-' : '->';
    return order === 1 && slopes.has(bond) ? (slopes.get(bond) === 1 ? '/' : '\\') : BOND_SYMBOLS[order];
  };
  const atoms = links.map((own, atom) => {
    const closures = own.map(({ neighbor, bond }) => `${neighbor > atom ? symbolOf(bond, atom) : ''}%(${bond + 1})`);
    return atomText(molecule, atom, own.length) + closures.join('');
  });
  return atoms.join('.') + stereoGroups(molecule, links);
}

/** The isomeric SMILES of a DataWarrior idcode. Many strings decode to something, so it must also encode back. */
export function smilesOfIdcode(idcode: string): Outcome<string> {
  try {
    if (Molecule.fromIDCode(idcode, false).getAllAtoms() > LIMITS.heavyAtoms) {
      return { reason: `The idcode is not valid, or has more than ${formatCount(LIMITS.heavyAtoms)} heavy atoms.` };
    }
    // The encoder reads stereochemistry from coordinates, so they are made.
    const molecule = Molecule.fromIDCode(idcode, true);
    if (new Canonizer(molecule).getIDCode() !== idcode) return INVALID;
    if (molecule.isFragment()) return { reason: 'The idcode is a substructure query, not a molecule.' };
    return { value: writeSmiles(molecule) };
  } catch {
    return INVALID;
  }
}
