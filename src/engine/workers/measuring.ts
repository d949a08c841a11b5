// The pool's requests that describe molecules by vectors, and compare those.

import { pairsIn } from '../../kernels/geometry/pairs.ts';
import { answerTile, type Tile } from '../../kernels/geometry/tiles.ts';
import { searchShards } from '../../kernels/neighbors/search-shards.ts';
import type { Shard } from '../../kernels/neighbors/shards.ts';
import { principalAxes } from '../../kernels/projecting/pca.ts';
import { featurizerOf, type Features } from '../../methods/features/index.ts';
import { comparisonOf, type ChosenMetric } from '../../methods/metrics/index.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import { moved } from '../transfer.ts';
import { each, toolkit } from './rdkit.ts';

export const measuring = {
  sparseRows(structures: string[], { kind, values }: Features) {
    const featurizer = featurizerOf(kind);
    return each(structures, (molecule) => featurizer.run(molecule, values, toolkit), featurizer.needsStereo(values));
  },

  principalAxes: (vectors: Vectors) => principalAxes(vectors),

  searchShards(shards: Shard[], metric: ChosenMetric) {
    searchShards(shards, comparisonOf(metric, shards[0].vectors.width));
    return moved(shards);
  },

  pairsIn: (shards: Shard[], metric: ChosenMetric) =>
    moved(pairsIn(shards, comparisonOf(metric, shards[0].vectors.width))),

  answerTile: (tile: Tile, metric: ChosenMetric) => moved(answerTile(tile, comparisonOf(metric, tile.queries.width))),
};
