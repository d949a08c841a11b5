import { NO_GRAPH } from '../model/search/typed-graph.ts';
import { skeletonOf } from './search/skeleton.ts';

/** C, N, O, F, P, S, Cl, Br and I. InChI breaks the bonds to a metal, so only bonds between these count. */
const BONDING = new Set([6, 7, 8, 9, 15, 16, 17, 35, 53]);
/** Bonds over which an atom learns of its surroundings. */
const REACH = 6;

function mixed(value: number): number {
  const half = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  return Math.imul(half ^ (half >>> 13), 0xc2b2ae35) + 1;
}

/**
 * A number that all SMILES with one InChI share, since it is blind to hydrogens, charges, bond orders, isotopes and
 * stereo. Few other molecules share it. Nothing if the SMILES cannot be read without RDKit.
 */
export function skeletonHash(smiles: string): number | undefined {
  const skeleton = skeletonOf(smiles);
  if (skeleton === NO_GRAPH) return undefined;
  const { atoms, links } = skeleton;
  const bonds = atoms.map((z) => BONDING.has(z));
  let hashes = atoms.map((z) => mixed(z) | 0);
  for (let round = 0; round < REACH; round++) {
    const earlier = hashes;
    hashes = earlier.map((hash, atom) => {
      let sum = Math.imul(hash, 31);
      if (bonds[atom]) for (const link of links[atom]) if (bonds[link >> 4]) sum = (sum + earlier[link >> 4]) | 0;
      return mixed(sum) | 0;
    });
  }
  return hashes.reduce((sum, hash, atom) => (atoms[atom] === 1 ? sum : (sum + hash) | 0), 0);
}
