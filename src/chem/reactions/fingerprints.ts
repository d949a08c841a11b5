// RDKit's two reaction fingerprints, which its WASM build lacks, from the fingerprints of the molecules.

import { templatesOf, type Role } from '../../model/reactions/reaction.ts';
import { atomPairCounts, steppedBits, torsionCounts } from '../fingerprints/atom-pairs.ts';
import { builtInPathBits, builtInPatternBits, morganBits } from '../fingerprints/built-in.ts';
import { connectivityInvariants } from '../fingerprints/invariants.ts';
import { morganCounts } from '../fingerprints/morgan.ts';
import type { Molecule, Outcome, Toolkit } from '../toolkit.ts';
import { eachComponent, mapOutcome } from './components.ts';

type Counter = (molecule: Molecule, length: number, toolkit: Toolkit) => Uint32Array;
/** Gives the positions of the set bits. */
type Setter = (molecule: Molecule, length: number, toolkit: Toolkit) => Iterable<number>;

const morganOf = (bits: number) => ({ radius: 2, bits, chirality: false });

const COUNTERS: Readonly<Record<string, Counter>> = {
  atompair: atomPairCounts,
  torsion: torsionCounts,
  morgan: (molecule, length, toolkit) => morganCounts(molecule, connectivityInvariants, morganOf(length), toolkit),
};

const stepped =
  (count: Counter): Setter =>
  (molecule, length, toolkit) => {
    const ones = steppedBits(length, (steps) => count(molecule, steps, toolkit));
    return [...ones.keys()].filter((bit) => ones[bit]);
  };

const SETTERS: Readonly<Record<string, Setter>> = {
  pattern: builtInPatternBits,
  morgan: (molecule, length) => morganBits(molecule, morganOf(length)),
  rdkit: builtInPathBits,
  atompair: stepped(atomPairCounts),
  torsion: stepped(torsionCounts),
};

interface Settings {
  /** Of the molecules' fingerprint. */
  readonly type: string;
  readonly bits: number;
  readonly agents: boolean;
  readonly sanitize: boolean;
}

function visit(
  toolkit: Toolkit,
  reaction: string,
  { agents, sanitize }: Settings,
  use: (molecule: Molecule, role: Role) => void,
) {
  return eachComponent(reaction, templatesOf, (smiles, role) =>
    role === 'agents' && !agents
      ? { value: undefined }
      : toolkit.withMolecule(smiles, { stereo: false, asWritten: !sanitize }, (molecule) => use(molecule, role)),
  );
}

/** The products' counts less the reactants'. Only with agents are they weighted, and the agents' own added. */
export function differenceCounts(
  toolkit: Toolkit,
  reaction: string,
  settings: Settings & { readonly weight: number; readonly agentWeight: number },
): Outcome<Int32Array> {
  const { type, bits, agents, agentWeight } = settings;
  const weight = agents ? settings.weight : 1;
  const weights = { reactants: -weight, agents: agentWeight, products: weight };
  const sums = new Int32Array(bits);
  const outcome = visit(toolkit, reaction, settings, (molecule, role) => {
    const [counts, factor] = [COUNTERS[type](molecule, bits, toolkit), weights[role]];
    for (let i = 0; i < bits; i++) sums[i] += factor * counts[i];
  });
  return mapOutcome(outcome, () => sums);
}

/** Ones and zeros, in three stretches: the reactants' bits, the products', and then the agents'. */
export function structuralBits(
  toolkit: Toolkit,
  reaction: string,
  settings: Settings & { readonly agentShare: number },
): Outcome<Uint8Array> {
  const { type, bits, agents, agentShare } = settings;
  const wanted = agents ? Math.ceil(bits * agentShare) : 0;
  const side = Math.floor((bits - wanted + (wanted % 2)) / 2);
  const starts = { reactants: 0, products: side, agents: 2 * side };
  const lengths = { reactants: side, products: side, agents: bits - 2 * side };
  const ones = new Uint8Array(bits);
  const outcome = visit(toolkit, reaction, { ...settings, agents: agents && lengths.agents > 0 }, (molecule, role) => {
    for (const bit of SETTERS[type](molecule, lengths[role], toolkit)) ones[starts[role] + bit] = 1;
  });
  return mapOutcome(outcome, () => ones);
}
