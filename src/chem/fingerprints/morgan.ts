// Morgan fingerprints with counts or with other invariants, which the WASM build of RDKit lacks.

import { jsonOf, type Bond, type Graph } from '../graph.ts';
import type { Molecule, Toolkit } from '../toolkit.ts';
import { aromaticGraphOf } from './aromatic-graph.ts';
import { forEachEnvironment, type BareGraph } from './environments.ts';
import type { Invariants } from './invariants.ts';

export interface MorganOptions {
  readonly radius: number;
  readonly bits: number;
  readonly chirality: boolean;
}

const CENTRE_LABELS: Partial<Record<string, number>> = { R: 3, S: 2 };
const UNNAMED_CENTRE = 1;
/** RDKit's stereo atoms are those of highest priority, so cis is Z and trans is E. */
const DOUBLE_BOND_LABELS: Partial<Record<string, number>> = { either: 121, cis: 122, trans: 123 };

function bondLabel({ order, stereo }: Bond): number {
  return order === 2 ? (DOUBLE_BOND_LABELS[stereo] ?? order) : order;
}

function stereoLabels({ atoms, bonds }: Graph, molecule: Molecule): Pick<BareGraph, 'centres' | 'labels'> {
  const centres = new Map<number, number>();
  atoms.forEach(({ stereo }, atom) => stereo !== 'unspecified' && centres.set(atom, UNNAMED_CENTRE));
  if (centres.size > 0) {
    const extensions: readonly { name: string; cipCodes?: [number, string][] }[] = jsonOf(molecule).extensions;
    for (const [atom, code] of extensions.flatMap(({ cipCodes = [] }) => cipCodes)) {
      if (centres.has(atom)) centres.set(atom, CENTRE_LABELS[code] ?? UNNAMED_CENTRE);
    }
  }
  return { centres, labels: bonds.map(bondLabel) };
}

/** How many environments fall on each position. */
export function morganCounts(
  molecule: Molecule,
  invariants: Invariants,
  options: MorganOptions,
  toolkit: Toolkit,
): Uint32Array {
  const graph = aromaticGraphOf(molecule);
  const bare = {
    ids: invariants(graph, molecule, toolkit),
    ends: graph.bonds.flatMap(({ atoms }) => atoms),
    ...(options.chirality ? stereoLabels(graph, molecule) : { labels: graph.bonds.map(({ order }) => order) }),
  };
  const counts = new Uint32Array(options.bits);
  forEachEnvironment(bare, options.radius, options.bits, (position) => counts[position]++);
  return counts;
}
