// The pool's requests that describe molecules by vectors, and compare those.

import { searchShards } from '../../kernels/bit-columns.ts';
import { principalAxes } from '../../kernels/pca.ts';
import type { Shard } from '../../kernels/shards.ts';
import { featurizerOf, type Features } from '../../methods/features/index.ts';
import type { Fingerprints } from '../../model/fingerprints.ts';
import { moved } from '../transfer.ts';
import { each, toolkit } from './rdkit.ts';

export const measuring = {
  fingerprints(structures: string[], { kind, values }: Features) {
    const featurizer = featurizerOf(kind);
    return each(
      structures,
      (molecule) => featurizer.run(molecule, values, toolkit).bits,
      featurizer.needsStereo(values),
    );
  },

  principalAxes: (fingerprints: Fingerprints) => principalAxes(fingerprints),

  searchShards(shards: Shard[]) {
    searchShards(shards);
    return moved(shards);
  },
};
