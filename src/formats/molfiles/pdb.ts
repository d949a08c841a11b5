// Ligands in PDB files. The format has no bond orders, but many programs repeat a partner in CONECT to give them.

import { LIMITS } from '../../model/limits.ts';
import { hasPolarHydrogens, inferCharges } from './charges.ts';
import { isMetal } from './elements.ts';
import { Fault, faultyEntry, type Doubt, type Entry, type Format } from './format.ts';
import { lengthOf } from './geometry.ts';
import { Graph, neighbors, valenceOf } from './graph.ts';
import { ligandsOf, type Ligand } from './pdb-ligands.ts';
import {
  alternateOf,
  chargeOf,
  contactsAmong,
  isAtomLine,
  isHydrogen,
  readAtoms,
  readConnections,
  serialOf,
  type Connections,
  type PdbAtom,
} from './pdb-records.ts';
import { perceiveBondOrders } from './perceive.ts';
import { splitLines, type Boundary } from './split.ts';

const SIGN = /^(ATOM  |HETATM)[ \d]{5} .{18}[ \d-]{4}\.\d{3}/;
const HEADER = /^(HEADER|TITLE |COMPND|SOURCE|KEYWDS|EXPDTA|AUTHOR|REVDAT|JRNL  |REMARK|SEQRES|CRYST1) /;
/** Å. Even H–H is longer. */
const SHORTEST_BOND = 0.6;

const NO_CONECT = 'CONECT records are missing, so atoms were bonded by their distances.';
const FROM_VALENCES =
  'No CONECT records give bond orders, so they were worked out from the hydrogens and the geometry.';
const FROM_GEOMETRY =
  'No CONECT records give bond orders, so they were guessed from bond lengths and angles. ' +
  'Check the structures, or open the ligands as SDF.';
const ALTERNATES = 'Of alternate locations, the first was read.';
const COVALENT = 'A ligand is bonded to the protein. It was read without that bond, so it is not the free compound.';
const METAL = 'The file does not settle the bonds and charge of a metal. Check the structure.';
const LOST_ATOM = 'A CONECT record names an atom that the file lacks, so the molecule may be incomplete.';
const PDBQT = 'This is PDBQT, which has lost its bond orders and most hydrogens. Export the poses as SDF.';
const NO_LIGAND = 'The file holds a protein or nucleic acid, but no ligand. Molscape reads small molecules.';

/** A part runs to END, so that models can share the CONECT records after them. A model with its own is a part. */
function boundary(): Boundary {
  let [hasConect, hasAtoms, isEnded, isModelEnded] = [false, false, false, false];
  return (line, _, size) => {
    const isNextModel = isModelEnded && line.startsWith('MODEL') && (hasConect || size > LIMITS.recordBytes / 2);
    const isNextFile = hasConect && (isAtomLine(line) || /^(HEADER|COMPND)/.test(line));
    const isCut = hasAtoms && (isEnded || isNextModel || isNextFile);
    if (isCut) [hasConect, hasAtoms, isModelEnded] = [false, false, false];
    hasAtoms ||= isAtomLine(line);
    hasConect ||= hasAtoms && line.startsWith('CONECT');
    isModelEnded ||= line.startsWith('ENDMDL');
    isEnded = /^END\s*$/.test(line);
    return isCut ? 0 : undefined;
  };
}

function bondByConect(graph: Graph, atoms: readonly PdbAtom[], connections: Connections): void {
  const serials = new Set(atoms.map(({ serial }) => serial));
  const times = (from: string, to: string) => connections.get(from)?.filter((each) => each === to).length ?? 0;
  for (const from of serials) {
    for (const to of new Set(connections.get(from))) {
      if (!serials.has(to) || neighbors(graph.atom(from)).includes(graph.atom(to))) continue;
      const order = Math.max(times(from, to), times(to, from));
      if (order > 3) throw new Fault(`CONECT records repeat the bond of atoms ${from} and ${to} ${order} times.`);
      graph.addBond(from, to, order);
    }
  }
}

/** Adds the bonds that CONECT leaves out: all of them, or those of standard residues or of added hydrogens. */
function bondByDistance(graph: Graph, atoms: readonly PdbAtom[]): boolean {
  const isComplete = (atom: PdbAtom) => graph.atom(atom.serial).bonds.length > 0;
  if (atoms.every(isComplete)) return false;
  const contacts = contactsAmong(atoms);
  // An ion of a salt rightly has no bonds, wherever it was put.
  const isIon = (atom: PdbAtom) => graph.bonds.length > 0 && chargeOf(atom) !== 0 && /^(F|Cl|Br|I)$/i.test(atom.symbol);
  const loose = new Set(atoms.filter((atom) => !isComplete(atom) && !isIon(atom)));
  const before = graph.bonds.length;
  const residues = new Set(
    [...loose].filter((atom) => !isHydrogen(atom) && contacts(atom).length > 0).map(({ residue }) => residue),
  );
  for (const atom of atoms.filter((each) => loose.has(each) || residues.has(each.residue))) {
    for (const other of contacts(atom)) {
      const isBonded = neighbors(graph.atom(atom.serial)).includes(graph.atom(other.serial));
      if (isBonded || (isHydrogen(atom) && isHydrogen(other))) continue;
      if (lengthOf(graph.addBond(atom.serial, other.serial, 1)) < SHORTEST_BOND) {
        throw new Fault('Atoms overlap, and no CONECT records give their bonds.');
      }
    }
  }
  return graph.bonds.length > before;
}

function readGraph({ atoms, isCovalent }: Ligand, connections: Connections, doubt: Doubt): Graph {
  const graph = new Graph();
  for (const atom of atoms) {
    if (!atom.position.every(Number.isFinite)) throw new Fault(`Atom ${atom.serial} has no valid coordinates.`);
    graph.addAtom(atom.serial, atom.symbol, atom.position, chargeOf(atom));
  }
  bondByConect(graph, atoms, connections);
  const hasOrders = graph.bonds.some(({ order }) => order > 1);
  if (bondByDistance(graph, atoms)) doubt(NO_CONECT);

  if (hasOrders)
    inferCharges(
      graph,
      hasPolarHydrogens(graph, (carbon) => valenceOf(carbon) < 4 && carbon.charge === 0),
    );
  else {
    if (graph.bonds.some((bond) => lengthOf(bond) < SHORTEST_BOND)) {
      throw new Fault('The file gives neither bond orders nor coordinates from which to tell them.');
    }
    const hasHydrogens = perceiveBondOrders(graph);
    inferCharges(graph, hasHydrogens);
    if (!hasHydrogens) doubt(FROM_GEOMETRY);
    else if (
      graph.bonds.some(({ order }) => order > 1) ||
      graph.atoms.some((atom) => atom.element === 'C' && valenceOf(atom) < 4)
    )
      doubt(FROM_VALENCES);
  }
  if (atoms.some(alternateOf)) doubt(ALTERNATES);
  if (isCovalent) doubt(COVALENT);
  if (graph.atoms.some(({ element, charge }) => isMetal(element) && charge === 0)) doubt(METAL);
  return graph;
}

/** The lines of each model that has atoms. */
function modelsOf(lines: readonly string[]): string[][] {
  const models: string[][] = [[]];
  for (const line of lines) {
    if (line.startsWith('MODEL') && models[models.length - 1].some(isAtomLine)) models.push([]);
    models[models.length - 1].push(line);
  }
  return models.filter((model) => model.some(isAtomLine));
}

function titleOf(lines: readonly string[]): string {
  const code = lines
    .find((line) => line.startsWith('HEADER'))
    ?.slice(62, 66)
    .trim();
  const name =
    lines
      .find((line) => line.startsWith('COMPND'))
      ?.slice(10)
      .trim() ?? '';
  return code || (/^(UNNAMED$|MOL_ID:)/.test(name) ? '' : name);
}

function entries(part: string, warn: Doubt): Entry[] {
  if (/^TORSDOF/m.test(part)) return [faultyEntry(part, PDBQT)];
  const lines = part.split('\n');
  const models = modelsOf(lines);
  const conects = lines.filter((line) => line.startsWith('CONECT'));
  const connections = readConnections(conects);
  return models.flatMap((model) => {
    const name = titleOf(model) || titleOf(models[0]);
    const number = model
      .find((line) => line.startsWith('MODEL'))
      ?.slice(5)
      .trim();
    const ligands = ligandsOf(readAtoms(model), connections, warn);
    if (ligands.length === 0) return { ...faultyEntry(model.slice(0, 20).join('\n'), NO_LIGAND), title: name };
    const listed = new Set(model.filter(isAtomLine).map(serialOf));
    return ligands.map((ligand): Entry => {
      const serials = new Set(ligand.atoms.map(({ serial }) => serial));
      const ownLines = () => [
        ...ligand.atoms.map(({ line }) => line),
        ...conects.filter((line) => serials.has(serialOf(line))),
      ];
      return {
        text: models.length === 1 && !ligand.residue ? part : ownLines().join('\n'),
        title: [name, ligand.residue].filter(Boolean).join(' '),
        fields: new Map(number ? [['Model', number]] : []),
        graph(doubt) {
          const lost = ligand.atoms
            .flatMap(({ serial }) => connections.get(serial) ?? [])
            .find((serial) => !listed.has(serial));
          if (lost) doubt(LOST_ATOM);
          return readGraph(ligand, connections, doubt);
        },
      };
    });
  });
}

export const PDB: Format = {
  name: 'PDB',
  // The header of a deposited structure runs to hundreds of lines.
  recognizes: (sample) =>
    (sample.some((line) => SIGN.test(line)) && !sample.some((line) => line.startsWith('M  END'))) ||
    (sample.length > 10 && sample.slice(0, 10).filter((line) => HEADER.test(line)).length > 5),
  split: (input) => splitLines(input, boundary()),
  entries,
};
