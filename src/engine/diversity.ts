// Chooses between the exact figures of diversity and their estimates, and remembers them.

import { meanOfTrials, type Estimate } from '../methods/comparing/estimate.ts';
import { estimatedInternalDistance, internalDistance, QUICK_SUM } from '../methods/comparing/internal-distance.ts';
import { rowsOfEach } from '../methods/comparing/overlap.ts';
import { NO_VENDI_OF_MATRIX, VENDI_LIMITS, vendiFault } from '../methods/comparing/vendi.ts';
import { defaultMetric, type Measure } from '../methods/measure.ts';
import { isLookedUp } from '../methods/metrics/index.ts';
import { countIn } from '../model/contents.ts';
import type { Geometry } from '../model/geometry.ts';
import { shuffled } from '../model/random.ts';
import type { Space } from '../model/space.ts';
import { quietly, type Task } from '../model/task.ts';
import { formatCount } from '../model/wording.ts';
import { Cache } from './cache.ts';
import { geometryOf } from './geometry.ts';
import { featuresKey } from './vectors/index.ts';
import { vendiScore } from './vendi.ts';

export interface Effort {
  readonly seed: number;
  /** Never to estimate. */
  readonly exact: boolean;
}

/** Of one space that is not empty. Vendi scores are raw, and NaN for a matrix that turns out to have none. */
export interface Diversity {
  internalDistance(): Promise<Estimate>;
  /** Of the whole space, or of samples of a size. Ask this first. */
  whyNoVendi(sample?: number): string | undefined;
  vendi(): Promise<Estimate>;
  /** The mean over random samples. */
  vendiOfSamples(size: number): Promise<Estimate>;
}

const SAMPLES = 8;
const cache = new Cache<Estimate>(12);

async function meanOfSamples(geometry: Geometry, rows: Uint32Array, size: number, seed: number, task: Task) {
  const scores = [];
  for (let i = 0; i < SAMPLES; i++) {
    task.report({ stage: 'Scoring samples', fraction: i / SAMPLES });
    const sample = shuffled(rows, seed * SAMPLES + i).subarray(0, size);
    scores.push((await vendiScore(geometry, sample, undefined, quietly(task))).value);
  }
  return meanOfTrials(scores);
}

/** The features of all the spaces are on one scale. */
export async function diversityOf(
  spaces: readonly Space[],
  measure: Measure,
  { seed, exact }: Effort,
  task: Task,
): Promise<Diversity[]> {
  const geometry = await geometryOf(spaces, measure, task);
  // Only a script's function leaves the metric open.
  const metric = measure.metric ?? defaultMetric(measure.features.kind, geometry.isBounded ? 'bit' : 'real');
  const isMatrix = isLookedUp(metric);
  const fault = isMatrix ? (geometry.isBounded ? undefined : NO_VENDI_OF_MATRIX) : vendiFault({ ...measure, metric });
  // An estimate would not notice a matrix that has no score.
  const isExact = exact || isMatrix;
  const limit = isExact ? VENDI_LIMITS.exact : VENDI_LIMITS.estimate;
  const tooLarge = `The ${isExact ? 'exact ' : ''}Vendi score of a whole space takes at most ${countIn(spaces[0], limit)}.`;
  const inputs = spaces.map((space) => [space.id, featuresKey(space, measure.features)]);

  return rowsOfEach(spaces).map((rows, i) => {
    const remembered = (figure: unknown, compute: () => Promise<Estimate>) =>
      cache.get(spaces[i].molecules, [figure, i, inputs, metric, measure.metricValues, seed, exact], compute);
    const vendi = () =>
      remembered('vendi', () =>
        vendiScore(geometry, rows, isExact || rows.length <= VENDI_LIMITS.quick ? undefined : seed, task),
      );
    return {
      internalDistance: () =>
        remembered('distance', () =>
          exact || rows.length <= QUICK_SUM
            ? internalDistance(geometry, rows, task)
            : estimatedInternalDistance(geometry, rows, seed, task),
        ),
      whyNoVendi: (sample) => fault ?? (sample === undefined && rows.length > limit ? tooLarge : undefined),
      vendi,
      async vendiOfSamples(size) {
        if (size > rows.length)
          throw new Error(`A sample of ${formatCount(size)} cannot be drawn from ${countIn(spaces[i], rows.length)}.`);
        return size === rows.length ? vendi() : remembered(size, () => meanOfSamples(geometry, rows, size, seed, task));
      },
    };
  });
}
