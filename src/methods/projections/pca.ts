import { pcaScores } from '../../kernels/projecting/pca-scores.ts';
import type { Projection } from './projection.ts';

export const pca: Projection = {
  id: 'pca',
  label: 'PCA',
  help: 'Shows the two directions in which the features vary most, whatever the metric. Quick, but unlike molecules can overlap.',
  citation: 'Pearson, Phil. Mag. 1901, 2, 559',
  parameters: {},
  async run(inputs, _values, report) {
    const [{ principalAxes }, vectors] = await Promise.all([
      import('../../kernels/projecting/pca.ts'),
      inputs.vectors(),
    ]);
    if (vectors.kind === 'matrix') {
      const { classicalScaling } = await import('../../kernels/projecting/classical-scaling.ts');
      return classicalScaling(vectors, (fraction) => report({ stage: 'MDS', fraction }));
    }
    const axes = principalAxes(vectors, (fraction) => report({ stage: 'PCA', fraction }));
    return pcaScores(vectors, axes);
  },
};

/** What PCA is on a matrix of pairs, which has no features to vary. */
export const mds: Projection = {
  ...pca,
  label: 'MDS',
  help: 'Classical scaling: the flat picture that best keeps the large distances of the matrix. It stands in for PCA, which needs vectors.',
  citation: 'Torgerson, Psychometrika 1952, 17, 401',
};
