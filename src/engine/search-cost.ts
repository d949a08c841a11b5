// Whether molecules can be compared without the user's asking: only if nobody will notice the work.

import { pairCost } from '../kernels/neighbors/exact-search.ts';
import { defaultMeasure, metricFor, type Measure } from '../methods/measure.ts';
import { comparisonOf } from '../methods/metrics/index.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { comparedOf } from './vectors/compared.ts';
import { featuresFault, hasVectors } from './vectors/index.ts';
import { matrixOf } from './vectors/own.ts';

/** RDKit computes any fingerprint or descriptors of this many in under half a second. */
const FEW = 300;
/** Seconds. */
const LOOK_UP = 10e-9;

function areAtHand(space: Space, { features }: Measure): boolean {
  if (featuresFault(space, features) || features.kind === 'shape') return false;
  if (hasVectors(space, features) || features.kind === 'own' || features.kind === 'columns') return true;
  const isLoaded = JSON.stringify(features) === JSON.stringify(defaultMeasure().features);
  return isLoaded || (space.size <= FEW && features.kind !== 'custom');
}

/** About the seconds that one core takes for a pair. Infinite if the features would first have to be computed at length. */
export async function secondsAPair(space: Space, measure: Measure, task: Task): Promise<number> {
  if (!areAtHand(space, measure)) return Infinity;
  if (matrixOf([space], measure)) return LOOK_UP;
  const vectors = await comparedOf([space], measure.features, task);
  return pairCost(vectors, comparisonOf(metricFor(measure, vectors.kind), vectors.width));
}
