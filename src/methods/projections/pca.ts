import { pcaScores } from '../../kernels/pca-scores.ts';
import type { Projection } from './projection.ts';

export const pca: Projection = {
  id: 'pca',
  label: 'PCA',
  help: 'Shows the two directions in which the features vary most, whatever the metric. Quick, but unlike molecules can overlap.',
  citation: 'Pearson, Phil. Mag. 1901, 2, 559',
  parameters: {},
  async run(inputs, _values, report) {
    const [{ principalAxes }, vectors] = await Promise.all([import('../../kernels/pca.ts'), inputs.vectors()]);
    const axes = principalAxes(vectors, (fraction) => report({ stage: 'PCA', fraction }));
    return pcaScores(vectors, axes);
  },
};
