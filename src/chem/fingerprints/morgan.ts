// Morgan fingerprints with counts or with other invariants, which the WASM build of RDKit lacks.

import { jsonOf, otherEnd, type Bond, type Graph } from '../graph.ts';
import type { Molecule, Toolkit } from '../toolkit.ts';
import { aromaticGraphOf } from './aromatic-graph.ts';
import { mix } from './hash.ts';
import type { Invariants } from './invariants.ts';

export interface MorganOptions {
  readonly radius: number;
  readonly bits: number;
  readonly chirality: boolean;
}

/** An atom and all that lies within some radius of it. */
interface Environment {
  readonly id: number;
  /** A bit for each bond that it covers. */
  readonly bonds: bigint;
  /** Once a stereocentre's neighbours differ, its label is part of the id at every larger radius. */
  readonly chiral: boolean;
}

/** What stereochemistry adds to the ids. */
interface Labels {
  /** Only stereocentres have one. */
  readonly centres: ReadonlyMap<number, number>;
  readonly bonds: readonly number[];
}

const CENTRE_LABELS: Partial<Record<string, number>> = { R: 3, S: 2 };
const UNNAMED_CENTRE = 1;
/** RDKit's stereo atoms are those of highest priority, so cis is Z and trans is E. */
const DOUBLE_BOND_LABELS: Partial<Record<string, number>> = { either: 121, cis: 122, trans: 123 };

function bondLabel({ order, stereo }: Bond): number {
  return order === 2 ? (DOUBLE_BOND_LABELS[stereo] ?? order) : order;
}

function stereoLabels({ atoms, bonds }: Graph, molecule: Molecule): Labels {
  const centres = new Map<number, number>();
  atoms.forEach(({ stereo }, atom) => stereo !== 'unspecified' && centres.set(atom, UNNAMED_CENTRE));
  if (centres.size > 0) {
    const extensions: readonly { name: string; cipCodes?: [number, string][] }[] = jsonOf(molecule).extensions;
    for (const [atom, code] of extensions.flatMap(({ cipCodes = [] }) => cipCodes)) {
      if (centres.has(atom)) centres.set(atom, CENTRE_LABELS[code] ?? UNNAMED_CENTRE);
    }
  }
  return { centres, bonds: bonds.map(bondLabel) };
}

/** An atom's environment one bond further out than `inner`, whose radius is `radius`. */
function grow(graph: Graph, labels: Labels, inner: readonly Environment[], radius: number, atom: number): Environment {
  let { bonds, chiral } = inner[atom];
  const branches = graph.atoms[atom].bonds.map((bond) => {
    const neighbor = inner[otherEnd(graph.bonds[bond], atom)];
    bonds |= radius === 0 ? 1n << BigInt(bond) : neighbor.bonds;
    return { label: labels.bonds[bond], id: neighbor.id };
  });
  branches.sort((a, b) => a.label - b.label || a.id - b.id);

  let id = mix(radius, inner[atom].id);
  for (const branch of branches) id = mix(id, mix(mix(0, branch.label), branch.id));

  const centre = labels.centres.get(atom);
  if (centre === undefined) return { id, bonds, chiral };
  chiral ||= branches.every((branch, i) => branch.label === 1 && (i === 0 || branch.id !== branches[i - 1].id));
  return { id: chiral ? mix(id, centre) : id, bonds, chiral };
}

/** How many environments fall on each position. */
export function morganCounts(
  molecule: Molecule,
  invariants: Invariants,
  options: MorganOptions,
  toolkit: Toolkit,
): Uint32Array {
  const graph = aromaticGraphOf(molecule);
  const labels = options.chirality
    ? stereoLabels(graph, molecule)
    : { centres: new Map<number, number>(), bonds: graph.bonds.map(({ order }) => order) };

  const counts = new Uint32Array(options.bits);
  let environments: Environment[] = invariants(graph, molecule, toolkit).map((id) => ({
    id,
    bonds: 0n,
    chiral: false,
  }));
  for (const { id } of environments) counts[id % options.bits]++;

  // As text, since V8 hashes a bigint by its lowest 64 bits only.
  const seen = new Set<string>();
  const isNew = ({ bonds }: Environment) => seen.size < seen.add(bonds.toString(32)).size;
  let growing = [...graph.atoms.keys()].filter((atom) => graph.atoms[atom].bonds.length > 0);
  for (let radius = 0; radius < options.radius; radius++) {
    // To its neighbours, an atom that has stopped growing has the id 0.
    const outer = environments.map((environment) => ({ ...environment, id: 0 }));
    for (const atom of growing) outer[atom] = grow(graph, labels, environments, radius, atom);
    // Of the environments that cover the same bonds, the one with the least radius and id counts. The others stop.
    growing.sort((a, b) => outer[a].id - outer[b].id || a - b);
    growing = growing.filter((atom) => isNew(outer[atom]));
    for (const atom of growing) counts[outer[atom].id % options.bits]++;
    environments = outer;
  }
  return counts;
}
