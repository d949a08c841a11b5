// Atom pairs and topological torsions, which describe their atoms alike. The WASM build of RDKit has no counts for
// them, and its atom pairs take time by the cube of the number of atoms.

import { AROMATIC, type Bond, type Graph } from '../graph.ts';
import type { Molecule, Toolkit } from '../toolkit.ts';
import { aromaticGraphOf } from './aromatic-graph.ts';
import { hashOf, mix } from './hash.ts';
import { matchingAtoms } from './matching-atoms.ts';
import { neighborLists } from './neighbors.ts';

/** Any other element takes the next place. */
const ELEMENTS = [5, 6, 7, 8, 9, 14, 15, 16, 17, 33, 34, 35, 51, 52, 53];
/** Bonds. */
const FURTHEST_PAIR = 30;
/** In a bit vector each feature has four bits, which say whether its count reaches these. */
const COUNT_STEPS = [1, 2, 4, 8];

function piOrder({ order }: Bond): number {
  if (order === AROMATIC) return 0.5;
  return order >= 2 && order <= 6 ? order - 1 : 0;
}

/** Nine bits an atom: its element, its π electrons and its number of neighbours. */
function atomCodes({ atoms, bonds }: Graph, molecule: Molecule, toolkit: Toolkit): number[] {
  const pi = atoms.map((atom) =>
    atom.aromatic ? 1 : Math.round(atom.bonds.reduce((sum, bond) => sum + piOrder(bonds[bond]), 0)),
  );
  // An sp³ atom has none, whatever its bonds: the sulfur of a sulfone, for example.
  for (const atom of matchingAtoms(molecule, '[^3;A;$(*!-*)]', toolkit)) pi[atom] = 0;
  return atoms.map(({ z, bonds: { length: degree } }, atom) => {
    const element = ELEMENTS.includes(z) ? ELEMENTS.indexOf(z) : ELEMENTS.length;
    return (element << 5) | ((pi[atom] % 3) << 3) | (degree % 7);
  });
}

/** How many pairs of atoms, each with the distance between them, fall on each position. */
export function atomPairCounts(molecule: Molecule, length: number, toolkit: Toolkit): Uint32Array {
  const graph = aromaticGraphOf(molecule);
  const codes = atomCodes(graph, molecule, toolkit);
  const neighbors = neighborLists(graph);
  const counts = new Uint32Array(length);
  const distances = codes.map(() => 0);
  const reachedFrom = codes.map(() => -1);
  codes.forEach((code, start) => {
    distances[start] = 0;
    reachedFrom[start] = start;
    const queue = [start];
    for (const atom of queue) {
      const distance = distances[atom] + 1;
      if (distance > FURTHEST_PAIR) break;
      for (const next of neighbors[atom]) {
        if (reachedFrom[next] === start) continue;
        reachedFrom[next] = start;
        distances[next] = distance;
        queue.push(next);
        if (next < start) continue;
        counts[mix(mix(mix(0, Math.min(code, codes[next])), distance), Math.max(code, codes[next])) % length]++;
      }
    }
  });
  return counts;
}

/** The same from either end. */
function torsionHash(a: number, b: number, c: number, d: number): number {
  return hashOf((a - d || b - c) > 0 ? [d, c, b, a] : [a, b, c, d]);
}

/** How many paths of three bonds between heavy atoms fall on each position. */
export function torsionCounts(molecule: Molecule, length: number, toolkit: Toolkit): Uint32Array {
  const graph = aromaticGraphOf(molecule);
  const isHeavy = (atom: number) => graph.atoms[atom].z !== 1;
  const neighbors = neighborLists(graph).map((list) => list.filter(isHeavy));
  // The bonds of the path are not counted as neighbours: two for an inner atom, and one for an end.
  const inner = atomCodes(graph, molecule, toolkit).map((code) => ((code - 2) >>> 0) % 511);
  const counts = new Uint32Array(length);
  for (const { atoms: ends } of graph.bonds) {
    if (!ends.every(isHeavy)) continue;
    const [b, c] = ends;
    for (const a of neighbors[b]) {
      for (const d of neighbors[c]) {
        // A ring of three is one path, which starts and ends at the ring's first atom.
        if (a === c || d === b || (a === d && a > Math.min(b, c))) continue;
        counts[torsionHash(inner[a] + 1, inner[b], inner[c], inner[d] + 1) % length]++;
      }
    }
  }
  return counts;
}

/** RDKit's bit vector for either kind of counts, as ones and zeros. Up to three bits at the end stay unused. */
export function steppedBits(bits: number, countsAt: (length: number) => Uint32Array): Uint8Array {
  const stepped = new Uint8Array(bits);
  countsAt(Math.floor(bits / COUNT_STEPS.length)).forEach((count, position) => {
    for (let step = 0; count >= COUNT_STEPS[step]; step++) stepped[COUNT_STEPS.length * position + step] = 1;
  });
  return stepped;
}
