import { MOST_SUB_VECTORS } from '../../model/library/quantizer.ts';
import { seed, type ParameterSet } from '../../model/parameters.ts';
import type { Clustering } from './clustering.ts';

const parameters = {
  m: {
    type: 'integer',
    label: 'Bytes a molecule',
    help: 'More are truer to the features, and slower. 0 chooses by the length of the features.',
    default: 0,
    min: 0,
    max: MOST_SUB_VECTORS,
  },
  seed,
} satisfies ParameterSet;

export const pqkmeans: Clustering<typeof parameters> = {
  id: 'pqkmeans',
  label: 'PQk-means',
  help: 'Makes many clusters quickly from features compressed to a few bytes, by squared Euclidean distance whatever the metric.',
  citation: 'Matsui, Ogaki, Yamasaki and Aizawa, Proc. ACM Multimedia 2017, 1725',
  parameters,
  cutsBy: ['k'],
  ownMetric: 'squared Euclidean distance',
  async run(inputs, values, task) {
    const { quantizedClusters } = await import('./quantized.ts');
    const options = { k: inputs.k, m: values.m || undefined, seed: values.seed };
    return quantizedClusters(await inputs.vectors(), options, { ...task, crew: inputs.quantizingCrew });
  },
};
