import { expose } from 'comlink';
import { depict, type DepictionOptions } from '../../chem/depiction.ts';
import { canonicalSmiles, isMolblock, toMolblock } from '../../chem/notations.ts';
import { Toolkit, type Molecule } from '../../chem/toolkit.ts';
import { searchShards } from '../../kernels/bit-columns.ts';
import { principalAxes } from '../../kernels/pca.ts';
import type { Shard } from '../../kernels/shards.ts';
import { featurizerOf, type Features } from '../../methods/features/index.ts';
import type { Fingerprints } from '../../model/fingerprints.ts';
import { moved } from '../transfer.ts';

let toolkit: Toolkit;

function each<T>(structures: string[], compute: (molecule: Molecule) => T, stereo = true) {
  return structures.map((structure) => toolkit.withMolecule(structure, { stereo }, compute));
}

const worker = {
  async start(rdkit: WebAssembly.Module) {
    toolkit = await Toolkit.load(rdkit);
  },

  fingerprints(structures: string[], { kind, values }: Features, withSmiles = false) {
    const featurizer = featurizerOf(kind);
    const compute = (molecule: Molecule) => ({
      bits: featurizer.run(molecule, values),
      smiles: withSmiles ? canonicalSmiles(molecule) : undefined,
    });
    return each(structures, compute, withSmiles || featurizer.needsStereo(values));
  },

  check: (structures: string[]) => each(structures, () => true, false),
  smiles: (structures: string[]) => each(structures, canonicalSmiles),
  /** A molblock stays as it came, with its coordinates and hydrogens. */
  molblocks: (structures: string[]) =>
    structures.flatMap((structure) => (isMolblock(structure) ? [{ value: structure }] : each([structure], toMolblock))),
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
