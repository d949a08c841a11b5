// RDKit's path fingerprint. Each connected set of bonds sets two bits. RDKit's own code first lists all the sets,
// which is slower, and takes hundreds of megabytes for a metal cluster.

import { AROMATIC, type Graph } from '../graph.ts';
import { mix } from './hash.ts';
import { forEachSubgraph, insertSorted, MOST_BONDS } from './subgraphs.ts';

/**
 * The first 31-bit number from a Mersenne Twister with this seed. RDKit's has four words of state, a middle word of
 * 2, and otherwise the constants of MT19937 (Matsumoto and Nishimura, ACM Trans. Model. Comput. Simul. 1998, 8, 3).
 */
function firstRandom(seed: number): number {
  const second = Math.imul(1812433253, seed ^ (seed >>> 30)) + 1;
  const third = Math.imul(1812433253, second ^ (second >>> 30)) + 2;
  const joined = (seed & 0x80000000) | (second & 0x7fffffff);
  let word = third ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return (word ^ (word >>> 18)) >>> 1;
}

/** The fingerprint as ones and zeros. */
export function pathBits(graph: Graph, bits: number): Uint8Array {
  const types = graph.atoms.map(({ z, aromatic }) => (z << 1) | Number(aromatic));
  const bonds = graph.bonds.map(({ atoms: [a, b], order, aromatic }) => ({
    first: types[a] < types[b] ? b : a,
    second: types[a] < types[b] ? a : b,
    order: aromatic ? AROMATIC : order,
  }));

  const fingerprint = new Uint8Array(bits);
  const codes = new Uint32Array(MOST_BONDS);
  forEachSubgraph(graph, { hydrogens: true }, (members, degrees, atomCount) => {
    for (let i = 0; i < members.length; i++) {
      const { first, second, order } = bonds[members[i]];
      const adjacent = degrees[first] + degrees[second] - 2;
      const degree = types[first] === types[second] ? Math.max(degrees[first], degrees[second]) : degrees[first];
      const start = mix(mix(mix(adjacent, order), types[first]), degree);
      insertSorted(codes, 0, i, mix(mix(start, types[second]), adjacent + 2 - degree));
    }
    let hash = 0;
    for (let i = 0; i < members.length; i++) hash = mix(hash, codes[i]);
    const id = members.length === 1 ? codes[0] : mix(hash, atomCount);
    fingerprint[id % bits] = 1;
    fingerprint[firstRandom(id) % bits] = 1;
  });
  return fingerprint;
}
