import type { Fingerprints } from '../model/fingerprints.ts';
import type { Coordinates } from '../model/results.ts';
import type { Axis } from './pca.ts';

/** Places fingerprints on two fitted axes. They need not be the ones that the axes were fitted to. */
export function pcaScores({ offsets, bits }: Fingerprints, axes: readonly Axis[]): Coordinates {
  const [x, y] = axes.map(({ loadings, center }) => {
    const scores = new Float64Array(offsets.length - 1);
    for (let row = 0; row < scores.length; row++) {
      let score = -center;
      for (let i = offsets[row]; i < offsets[row + 1]; i++) score += loadings[bits[i]];
      scores[row] = score;
    }
    return scores;
  });
  return { x, y };
}
