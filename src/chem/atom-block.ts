// The atoms and bonds of a molblock, read from its text. RDKit's WASM build would take fifty times as long.

import { ELEMENTS } from '../model/elements.ts';
import type { Pose } from '../model/poses/poses.ts';

export interface AtomBlock extends Pose {
  /** What the header says, if anything. */
  readonly dimensions: string;
  /** Read on demand. Atoms count from 0, and `type` is the molblock's own: 1 is single. */
  readonly bonds: () => { from: number; to: number; type: number }[];
}

const NUMBERS = new Map(ELEMENTS.map((symbol, z) => [symbol.toUpperCase(), z])).set('D', 1).set('T', 1);

function poseOf(atoms: readonly (readonly string[])[]): Pose {
  const [elements, positions] = [new Uint8Array(atoms.length), new Float64Array(3 * atoms.length)];
  atoms.forEach((fields, atom) => {
    elements[atom] = NUMBERS.get(fields[0].toUpperCase()) ?? 0;
    for (let axis = 0; axis < 3; axis++) positions[3 * atom + axis] = Number(fields[1 + axis]);
  });
  return { elements, positions };
}

function v2000(lines: readonly string[]): Omit<AtomBlock, 'dimensions'> {
  const field = (line: string, place: number) => Number(line.slice(3 * place, 3 * place + 3));
  const end = 4 + field(lines[3], 0);
  const atoms = lines
    .slice(4, end)
    .map((line) => [line.slice(31, 34).trim(), line.slice(0, 10), line.slice(10, 20), line.slice(20, 30)]);
  const bonds = () =>
    lines
      .slice(end, end + field(lines[3], 1))
      .map((line) => ({ from: field(line, 0) - 1, to: field(line, 1) - 1, type: field(line, 2) }));
  return { ...poseOf(atoms), bonds };
}

function v3000(molblock: string): Omit<AtomBlock, 'dimensions'> {
  const lines = molblock.replace(/-\r?\nM {2}V30 /g, '').split('\n');
  function block(name: string): string[][] {
    const [start, end] = ['BEGIN', 'END'].map((word) =>
      lines.findIndex((line) => line.includes(`V30 ${word} ${name}`)),
    );
    const wordsOf = (line: string) =>
      line
        .slice(7)
        .replace(/"?NOT +\[/, '[')
        .trim()
        .split(/\s+/);
    return start < 0 ? [] : lines.slice(start + 1, end).map(wordsOf);
  }
  const atoms = block('ATOM');
  function bonds() {
    const places = new Map(atoms.map(([label], place) => [label, place]));
    return block('BOND').map(([, type, from, to]) => ({
      from: places.get(from) ?? 0,
      to: places.get(to) ?? 0,
      type: Number(type),
    }));
  }
  return { ...poseOf(atoms.map((words) => words.slice(1))), bonds };
}

/** Of a molblock that RDKit has accepted. An atom that is no element, such as an R group, is number 0. */
export function atomBlockOf(molblock: string): AtomBlock {
  const lines = molblock.split('\n');
  const table = lines[3].includes('V3000') ? v3000(molblock) : v2000(lines);
  return { ...table, dimensions: lines[1].slice(20, 22).toUpperCase() };
}
