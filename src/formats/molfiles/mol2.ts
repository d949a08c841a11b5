// Tripos MOL2. Its charge column holds partial charges, so formal ones come from UNITY_ATOM_ATTR, the Sybyl atom
// types and the valences.

import { quoted } from '../warnings.ts';
import { hasPolarHydrogens, inferCharges, settleOxoGroup } from './charges.ts';
import { isMetal } from './elements.ts';
import { checkCount, Fault, numberIn, wordsOf, type Doubt, type Entry, type Format } from './format.ts';
import { across, Graph, isTerminalChalcogen, neighbors, valenceOf, type Atom } from './graph.ts';
import { kekulize } from './kekulize.ts';
import { splitLines, type Boundary } from './split.ts';

type Sections = ReadonlyMap<string, string[]>;
type Types = ReadonlyMap<Atom, string>;

const MOLECULE = /^\s*@<TRIPOS>MOLECULE/i;
const SECTION = /^\s*@<TRIPOS>(\w+)/i;
/** As DOCK writes its scores: `##########   Grid_Score:   -32.1`. */
const COMMENT_FIELD = /^\s*#+\s*([A-Za-z][^:]{0,60}):\s*(\S.*)/;
const NOT_AN_ATOM = /^(lp|du)(\.|$)/i;
/** Types of force fields, which would pass for metals: GAFF's `ca`, `na` and `os` are carbon, nitrogen and oxygen. */
const FORCE_FIELD_TYPE = /^[a-z][a-z\d]?$|^(CA|CD|CM|NA|NB|OS|HO|HS)$/;
const ORDERS = new Map<string, number | 'open'>([
  ['1', 1],
  ['2', 2],
  ['3', 3],
  ['am', 1],
  ['ar', 'open'],
]);
const BONDS_OF_CARBON: Partial<Record<string, number>> = { 'c.3': 4, 'c.2': 3, 'c.ar': 3, 'c.1': 2 };

const NET_CHARGE =
  'The partial charges do not add up to the formal charges that the atom types and bonds imply. Check the charges.';
const IONIZED = 'The file has no hydrogens, so an acid or amidine was read as the ion that its atom types stand for.';
const METAL = 'The file gives no formal charge for a metal, so it was left neutral.';
const UNSATURATED = 'A carbon is typed as unsaturated but has only single bonds, which were kept. Check the structure.';

const isComment = (line: string) => /^\s*#/.test(line);
const isFiller = (line: string) => isComment(line) || line.trim() === '';

/** The comments above a molecule are about it. */
function boundary(): Boundary {
  let molecules = 0;
  return (line, before) =>
    line.includes('@') && MOLECULE.test(line) && molecules++ > 0
      ? before.length - 1 - before.findLastIndex((each) => !isFiller(each))
      : undefined;
}

function sectionsOf(lines: readonly string[]): Sections {
  const sections = new Map<string, string[]>();
  let current: string[] = [];
  for (const line of lines) {
    const name = SECTION.exec(line)?.[1].toUpperCase();
    if (name) sections.set(name, (current = sections.get(name) ?? []));
    // The name of a molecule may be blank, or start with a hash.
    else if (!isFiller(line) || (current === sections.get('MOLECULE') && current.length === 0)) current.push(line);
  }
  return sections;
}

const rowsOf = (sections: Sections, name: string) => (sections.get(name) ?? []).map(wordsOf);

function readTable(sections: Sections): { graph: Graph; types: Types } {
  const [atomRows, bondRows] = [rowsOf(sections, 'ATOM'), rowsOf(sections, 'BOND')];
  const [atomCount, bondCount] = rowsOf(sections, 'MOLECULE')[1] ?? [];
  checkCount('atoms', numberIn(atomCount, 'count of atoms'), atomRows.length);
  if (bondCount) checkCount('bonds', numberIn(bondCount, 'count of bonds'), bondRows.length);
  if (atomRows.length > 2 && bondRows.length === 0) throw new Fault('The record lists no bonds.');

  const graph = new Graph();
  const types = new Map<Atom, string>();
  const skipped = new Set<string>();
  const isSybyl = atomRows.some((row) => row[5]?.includes('.'));
  for (const [id, , x, y, z, type = ''] of atomRows) {
    if (!isSybyl && FORCE_FIELD_TYPE.test(type)) {
      throw new Fault(`The atom type ${quoted(type)} is from a force field. Save the file with Sybyl atom types.`);
    }
    const position = [numberIn(x, 'coordinate'), numberIn(y, 'coordinate'), numberIn(z, 'coordinate')] as const;
    if (NOT_AN_ATOM.test(type)) skipped.add(id);
    else types.set(graph.addAtom(id, type.split('.')[0], position), type.toLowerCase());
  }
  const dummies = new Set(atomRows.filter((row) => /^du/i.test(row[5])).map(([id]) => id));
  for (const [, from = '', to = '', type = ''] of bondRows) {
    const order = ORDERS.get(type.toLowerCase());
    if (order && dummies.has(from) !== dummies.has(to)) {
      throw new Fault('A dummy atom is bonded to the molecule, and the file does not say what it stands for.');
    }
    if (skipped.has(from) || skipped.has(to) || type.toLowerCase() === 'nc') continue;
    if (!order) throw new Fault(`The bond of atoms ${from} and ${to} has the type ${quoted(type)}, which is no order.`);
    graph.addBond(from, to, order);
  }
  return { graph, types };
}

/** A line with an atom's id and its number of attributes comes before those attributes. */
function readCharges(graph: Graph, rows: readonly string[][]): void {
  let id = '';
  for (const [key, value] of rows) {
    if (/^\d+$/.test(key)) id = key;
    else if (key === 'charge') graph.atom(id).charge = Math.trunc(numberIn(value, 'charge'));
  }
}

/** Programs write the equal bonds of a carboxylate, nitro group or phosphate as aromatic, all single or all double. */
function settleOxoGroups(types: Types, hasCharges: boolean): void {
  for (const center of types.keys()) {
    const oxo = center.bonds.filter((bond) => {
      const end = across(bond, center);
      const isTyped = types.get(end) === 'o.co2' || (types.get(end) === 'o.2' && center.element !== 'C');
      return isTerminalChalcogen(end) && (bond.isOpen || isTyped);
    });
    if (oxo.length === 0 || center.bonds.some((bond) => bond.isOpen && !oxo.includes(bond))) continue;
    const ends = settleOxoGroup(center, oxo).map((bond) => across(bond, center));
    if (!hasCharges) for (const end of ends) if (types.get(end) === 'o.co2') end.charge = -1;
  }
}

/** C.cat is the carbon of an amidinium or guanidinium ion, whose charge is written on a nitrogen. */
function settleAmidinium(carbon: Atom, hasCharges: boolean): void {
  const bonds = carbon.bonds.filter((bond) => across(bond, carbon).element === 'N');
  const nitrogens = bonds.map((bond) => across(bond, carbon));
  if (nitrogens.some((atom) => atom.bonds.some((bond) => bond.isOpen && !bonds.includes(bond)))) return;
  const heavyBonds = (atom: Atom) => neighbors(atom).filter(({ element }) => element !== 'H').length;
  const isDoubled = (atom: Atom) => Number(bonds[nitrogens.indexOf(atom)].order === 2);
  const [cation] = nitrogens.toSorted(
    (a, b) => b.charge - a.charge || isDoubled(b) - isDoubled(a) || heavyBonds(a) - heavyBonds(b),
  );
  if (!cation) return;
  bonds.forEach((bond, at) => Object.assign(bond, { isOpen: false, order: nitrogens[at] === cation ? 2 : 1 }));
  if (!hasCharges || carbon.charge > 0) cation.charge = 1;
  carbon.charge = 0;
}

/** Only a sum that is a whole number other than zero says anything: some schemes neutralise every molecule. */
function contradictsPartialCharges({ atoms }: Graph, sections: Sections): boolean {
  const sum = rowsOf(sections, 'ATOM').reduce((total, row) => total + Number(row[8]), 0);
  const net = Math.round(sum);
  return net !== 0 && Math.abs(sum - net) < 0.05 && net !== atoms.reduce((total, { charge }) => total + charge, 0);
}

const isAcidAnion = (oxygen: Atom) => oxygen.charge < 0 && neighbors(oxygen).every(({ charge }) => charge === 0);

function readGraph(sections: Sections, doubt: Doubt): Graph {
  const { graph, types } = readTable(sections);
  const typed = (type: string) => graph.atoms.filter((atom) => types.get(atom) === type);
  readCharges(graph, rowsOf(sections, 'UNITY_ATOM_ATTR'));
  const charges = graph.atoms.some(({ charge }) => charge !== 0);
  const hydrogens = hasPolarHydrogens(
    graph,
    (atom) => atom.bonds.length < (BONDS_OF_CARBON[types.get(atom) ?? ''] ?? 0),
  );

  settleOxoGroups(types, charges);
  for (const carbon of typed('c.cat')) settleAmidinium(carbon, charges || hydrogens);
  if (!hydrogens) for (const atom of typed('n.4')) atom.charge = 1;
  kekulize(graph, { hydrogens, charges }, doubt, [...typed('n.pl3'), ...typed('n.am')]);
  inferCharges(graph, hydrogens);

  const isSaturated = (atom: Atom) => atom.charge === 0 && valenceOf(atom) === atom.bonds.length;
  if ([...typed('c.2'), ...typed('c.ar'), ...typed('c.1')].some(isSaturated)) doubt(UNSATURATED);
  if (!charges && !hydrogens && (typed('o.co2').some(isAcidAnion) || typed('c.cat').length > 0)) doubt(IONIZED);
  if (!charges && graph.atoms.some(({ element }) => isMetal(element))) doubt(METAL);
  if (!charges && contradictsPartialCharges(graph, sections)) doubt(NET_CHARGE);
  return graph;
}

function entryOf(text: string): Entry {
  const lines = text.split('\n');
  const sections = sectionsOf(lines);
  const fields = new Map<string, string>();
  for (const line of lines.filter(isComment)) {
    const [, name, value] = COMMENT_FIELD.exec(line) ?? [];
    if (name) fields.set(name.trim(), value.trim());
  }
  // Asterisks stand for an empty string.
  const title = (sections.get('MOLECULE')?.[0] ?? '').trim().replace(/^\*+$/, '');
  return { text, title, fields, graph: (doubt) => readGraph(sections, doubt) };
}

export const MOL2: Format = {
  name: 'MOL2',
  recognizes: (sample) =>
    sample.some((line) => MOLECULE.test(line)) && !sample.some((line) => line.startsWith('M  END')),
  split: (input) => splitLines(input, boundary()),
  entries: (part) => [entryOf(part)],
};
