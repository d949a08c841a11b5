// BioCAD and Catalyst TPL: two header lines, optional NAME and PROP lines, the counts, the atoms, the bonds, and then
// further conformers, which are not read.

import { quoted } from '../warnings.ts';
import { hasPolarHydrogens, inferCharges } from './charges.ts';
import { checkCount, Fault, numberIn, wordsOf, type Doubt, type Format } from './format.ts';
import { Graph, valenceOf } from './graph.ts';
import { kekulize } from './kekulize.ts';
import { splitLines } from './split.ts';

const HEADER = /^\s*BioCAD format/;
const PICOMETERS_PER_ANGSTROM = 100;
const FLAT = 'The coordinates are flat, so the stereocentres that the file flags were left unspecified.';

function readGraph(lines: readonly string[], doubt: Doubt): Graph {
  const end = lines.findIndex((line) => line.startsWith('CONFS'));
  const table = lines.slice(2, end < 0 ? undefined : end).filter((line) => !/^(NAME|PROP|\s*$)/.test(line));
  const [counts = [], ...rows] = table.map(wordsOf);
  const atomRows = rows.filter((row) => Number.isNaN(Number(row[1])));
  checkCount('atoms', numberIn(counts[0], 'count of atoms'), atomRows.length);
  checkCount('bonds', numberIn(counts[1], 'count of bonds'), rows.length - atomRows.length);

  const graph = new Graph();
  const coordinate = (text?: string) => numberIn(text, 'coordinate') / PICOMETERS_PER_ANGSTROM;
  for (const [id, symbol = '', charge, , x, y, z] of atomRows) {
    graph.addAtom(id, symbol, [coordinate(x), coordinate(y), coordinate(z)], numberIn(charge, 'charge'));
  }
  for (const [, text, from = '', to = ''] of rows.slice(atomRows.length)) {
    const order = numberIn(text, 'bond order');
    if (![1, 1.5, 2, 3].includes(order)) throw new Fault(`The bond order ${quoted(text)} is not 1, 1.5, 2 or 3.`);
    graph.addBond(from, to, order === 1.5 ? 'open' : order);
  }
  const hydrogens = hasPolarHydrogens(graph, (atom) => valenceOf(atom) + +atom.bonds.some(({ isOpen }) => isOpen) < 4);
  kekulize(graph, { hydrogens, charges: true }, doubt);
  inferCharges(graph, false);
  const isFlat = graph.atoms.every(({ position }) => position[2] === 0);
  if (isFlat && atomRows.some((row) => /^(R|S|C?CW)$/.test(row[row.length - 1]))) doubt(FLAT);
  return graph;
}

export const TPL: Format = {
  name: 'TPL',
  recognizes: (sample) => HEADER.test(sample.find((line) => line.trim() !== '') ?? ''),
  split: (input) => splitLines(input, (line) => (HEADER.test(line) ? 0 : undefined)),
  entries(text) {
    const lines = text.split('\n');
    const title = lines[2]?.startsWith('NAME') ? lines[2].slice('NAME'.length).trim() : '';
    return [{ text, title, fields: new Map(), graph: (doubt) => readGraph(lines, doubt) }];
  },
};
