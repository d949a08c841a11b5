// RDKit's layered fingerprint. Each connected set of bonds sets a bit for each of six layers. A layer packs its own
// view of each bond into a code, and the bit is a hash of the sorted codes.

import { AROMATIC, ringBonds, type Graph } from '../graph.ts';
import { mix } from './hash.ts';
import { forEachSubgraph, insertSorted, MOST_BONDS } from './subgraphs.ts';

const [TOPOLOGY, BOND_ORDERS, ELEMENTS, RINGS, RING_SIZES, AROMATICITY] = [0, 1, 2, 3, 4, 5];
const LAYERS = 6;

/** The size of each bond's smallest ring, or 0. */
function smallestRings(graph: Graph): number[] {
  const sizes = graph.bonds.map(() => 0);
  for (const ring of graph.rings) {
    for (const bond of ringBonds(graph, ring)) sizes[bond] = Math.min(sizes[bond] || Infinity, ring.length);
  }
  return sizes;
}

/** What the layers need to know of each bond. */
function describeBonds(graph: Graph) {
  const ringSizes = smallestRings(graph);
  const aromaticAtoms = graph.atoms.map(
    ({ aromatic, bonds }) => aromatic || bonds.some((bond) => graph.bonds[bond].order === AROMATIC),
  );
  return graph.bonds.map(({ atoms: ends, order, aromatic, inRing }, bond) => {
    const [heavier, lighter] = graph.atoms[ends[0]].z < graph.atoms[ends[1]].z ? [ends[1], ends[0]] : ends;
    const [a, b] = [graph.atoms[heavier], graph.atoms[lighter]];
    return {
      heavier,
      lighter,
      alike: a.z === b.z,
      isQuery: order === 0,
      order: aromatic || order === AROMATIC ? 1 : order % 8,
      elements: a.z | (b.z << 7),
      inRing,
      ringSize: ringSizes[bond] % 8,
      aromaticity: (1 << ends.filter((atom) => aromaticAtoms[atom]).length) - 1,
    };
  });
}

/** The fingerprint as ones and zeros. */
export function layeredBits(graph: Graph, bits: number): Uint8Array {
  const bonds = describeBonds(graph);
  const fingerprint = new Uint8Array(bits);
  const codes = new Uint32Array(LAYERS * MOST_BONDS);
  const insert = (layer: number, count: number, code: number) => insertSorted(codes, layer * MOST_BONDS, count, code);

  forEachSubgraph(graph, { hydrogens: false }, (members, degrees, atomCount) => {
    let inRings = 0;
    let hasQuery = false;
    for (let i = 0; i < members.length; i++) {
      const bond = bonds[members[i]];
      const a = degrees[bond.heavier];
      const b = degrees[bond.lighter];
      const adjacent = a + b - 2;
      const sortedDegrees = Math.max(a, b) | (Math.min(a, b) << 3);
      const topology = adjacent | (sortedDegrees << 3);
      hasQuery ||= bond.isQuery;
      insert(TOPOLOGY, i, topology);
      insert(BOND_ORDERS, i, bond.order | (topology << 3));
      insert(ELEMENTS, i, bond.elements | ((bond.alike ? sortedDegrees : a | (b << 3)) << 14) | (adjacent << 20));
      if (bond.inRing) insert(RINGS, inRings++, 1);
      insert(RING_SIZES, i, bond.ringSize);
      insert(AROMATICITY, i, bond.aromaticity | (adjacent << 5));
    }
    for (let layer = 0; layer < LAYERS; layer++) {
      const count = layer === RINGS ? inRings : members.length;
      if (count === 0 || (layer === BOND_ORDERS && hasQuery)) continue;
      let hash = 0;
      for (let i = 0; i < count; i++) hash = mix(hash, codes[layer * MOST_BONDS + i]);
      fingerprint[mix(mix(hash, atomCount), layer + 1) % bits] = 1;
    }
  });
  return fingerprint;
}
