import { vectorCount, type Compared } from '../../model/features/vectors.ts';
import type { Coordinates } from '../../model/results.ts';
import { dotWithShape } from './covariance.ts';
import type { Axis } from './pca.ts';

/** Places vectors on two fitted axes. They need not be the ones that the axes were fitted to. */
export function pcaScores(vectors: Compared, axes: readonly Axis[]): Coordinates {
  const [x, y] = axes.map((axis) => {
    const scores = new Float64Array(vectorCount(vectors));
    for (let row = 0; row < scores.length; row++) scores[row] = scoreOf(vectors, row, axis);
    return scores;
  });
  return { x, y };
}

function scoreOf(vectors: Compared, row: number, { loadings, center }: Axis): number {
  if (vectors.kind === 'shape') return dotWithShape(loadings, vectors, row) - center;
  let score = -center;
  if (vectors.kind === 'real') {
    const { width, values } = vectors;
    for (let i = 0; i < width; i++) score += loadings[i] * values[row * width + i];
  } else {
    const { offsets, bits } = vectors;
    const counts = vectors.kind === 'count' ? vectors.counts : undefined;
    for (let i = offsets[row]; i < offsets[row + 1]; i++) score += loadings[bits[i]] * (counts ? counts[i] : 1);
  }
  return score;
}
