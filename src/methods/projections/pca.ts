import { pcaScores } from '../../kernels/pca-scores.ts';
import type { Projection } from './projection.ts';

export const pca: Projection = {
  id: 'pca',
  label: 'PCA',
  help: 'Shows the two directions in which the fingerprints vary most. Quick, but unlike molecules can overlap.',
  citation: 'Pearson, Phil. Mag. 1901, 2, 559',
  parameters: {},
  async run(inputs, _values, report) {
    const [{ principalAxes }, fingerprints] = await Promise.all([
      import('../../kernels/pca.ts'),
      inputs.fingerprints(),
    ]);
    const axes = principalAxes(fingerprints, (fraction) => report({ stage: 'PCA', fraction }));
    return pcaScores(fingerprints, axes);
  },
};
