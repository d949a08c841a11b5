// Ever simpler versions of a tree, by Miller and Reif's two moves: rake a leaf, and compress a node that has one child.
// Either can be undone in a drawing without making a crossing, which is why the layout uses no others.

import { ROOT, type Parents } from '../../model/maps/forest.ts';

/** A parent comes before its children, and node 0 is the root. */
export interface Level {
  readonly parents: Parents;
  /** How many molecules each node stands for. */
  readonly masses: Float64Array;
  /** How many edges of the whole tree the edge to each node's parent stands for. */
  readonly hops: Uint32Array;
}

/** A level, with the way to the next simpler one. */
export interface Reduction extends Level {
  /** Each node's number there, or `RAKED` or `COMPRESSED`. */
  readonly fates: Int32Array;
}

export const [RAKED, COMPRESSED] = [-1, -2];

/** Only nodes up to this many times the mean mass go, which keeps the masses even. */
const LIGHT = 1.2;
/** That limit rises until this share of the nodes goes. */
const LEAST_GAIN = 0.15;

function fatesOf({ parents, masses }: Level, heaviest: number): { fates: Int32Array; kept: number } {
  const fates = new Int32Array(parents.length);
  // A child that goes counts twice, so that its parent stays.
  const children = new Uint32Array(parents.length);
  for (let node = parents.length - 1; node > 0; node--) {
    if (masses[node] <= heaviest && children[node] < 2) fates[node] = children[node] === 0 ? RAKED : COMPRESSED;
    children[parents[node]] += fates[node] < 0 ? 2 : 1;
  }
  let kept = 0;
  for (let node = 0; node < fates.length; node++) if (fates[node] === 0) fates[node] = kept++;
  return { fates, kept };
}

function reduced({ parents, masses, hops, fates }: Reduction, size: number): Level {
  const next = { parents: new Int32Array(size), masses: new Float64Array(size), hops: new Uint32Array(size) };
  [next.parents[0], next.masses[0]] = [ROOT, masses[0]];
  for (let node = 1; node < parents.length; node++) {
    const [own, parent] = [fates[node], parents[node]];
    if (own === RAKED) next.masses[fates[parent]] += masses[node];
    if (own < 0) continue;
    const skips = fates[parent] === COMPRESSED;
    const half = skips ? masses[parent] / 2 : 0;
    next.parents[own] = fates[skips ? parents[parent] : parent];
    next.hops[own] = hops[node] + (skips ? hops[parent] : 0);
    next.masses[own] += masses[node] + half;
    next.masses[next.parents[own]] += half;
  }
  return next;
}

/** From the level that reduces to the root alone, to the tree itself. */
export function levelsOf(parents: Parents): Reduction[] {
  const total = parents.length;
  const levels: Reduction[] = [];
  let level: Level = { parents, masses: new Float64Array(total).fill(1), hops: new Uint32Array(total).fill(1) };
  for (let size = total; size > 1; size = level.parents.length) {
    let heaviest = (LIGHT * total) / size;
    let { fates, kept } = fatesOf(level, heaviest);
    while (kept > (1 - LEAST_GAIN) * size && heaviest < total) ({ fates, kept } = fatesOf(level, (heaviest *= LIGHT)));
    levels.unshift({ ...level, fates });
    level = reduced(levels[0], kept);
  }
  return levels;
}
