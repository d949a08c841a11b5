import { expose } from 'comlink';
import { depict, type DepictionOptions } from '../../chem/depiction.ts';
import { drawnMolblock, undrawnMolblock } from '../../chem/molblock.ts';
import { canonicalSmiles, isMolblock } from '../../chem/notations.ts';
import { Toolkit, type Molecule } from '../../chem/toolkit.ts';
import { searchShards } from '../../kernels/bit-columns.ts';
import { principalAxes } from '../../kernels/pca.ts';
import type { Shard } from '../../kernels/shards.ts';
import { featurizerOf, type Features } from '../../methods/features/index.ts';
import type { Fingerprints } from '../../model/fingerprints.ts';
import type { CleanUp, Notation } from '../../model/records.ts';
import { moved } from '../transfer.ts';
import { admit } from './admit.ts';

let toolkit: Toolkit;

function each<T>(structures: string[], compute: (molecule: Molecule) => T, stereo = true) {
  return structures.map((structure) => toolkit.withMolecule(structure, { stereo }, compute));
}

const worker = {
  async start(rdkit: WebAssembly.Module) {
    toolkit = await Toolkit.load(rdkit);
  },

  admit: (structures: string[], notation: Notation, cleanUp?: CleanUp) => admit(toolkit, structures, notation, cleanUp),

  fingerprints(structures: string[], { kind, values }: Features) {
    const featurizer = featurizerOf(kind);
    return each(structures, (molecule) => featurizer.run(molecule, values), featurizer.needsStereo(values));
  },

  check: (structures: string[]) => each(structures, () => true, false),
  smiles: (structures: string[]) => each(structures, canonicalSmiles),
  /** A molblock stays as it came, with its coordinates and hydrogens. */
  molblocks: (structures: string[]) =>
    structures.map((structure) => (isMolblock(structure) ? { value: structure } : drawnMolblock(toolkit, structure))),
  undrawnMolblocks: (structures: string[]) => each(structures, undrawnMolblock),
  pictures: (structures: string[], options: DepictionOptions) =>
    each(structures, (molecule) => depict(molecule, options)),
  principalAxes: (fingerprints: Fingerprints) => principalAxes(fingerprints),

  searchShards(shards: Shard[]) {
    searchShards(shards);
    return moved(shards);
  },
};

export type PoolWorker = typeof worker;
expose(worker);
