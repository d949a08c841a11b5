import { plainGeometry } from '../kernels/fixtures/plain-geometry.ts';
import { metricFor, type Measure } from '../methods/measure.ts';
import { comparisonOf } from '../methods/metrics/index.ts';
import type { Geometry } from '../model/geometry.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { vectorsOf } from './vectors/index.ts';

/** The rows of several spaces follow one another, and their features are on one scale. */
export async function geometryOf([space]: readonly Space[], measure: Measure, task: Task): Promise<Geometry> {
  const vectors = await vectorsOf(space, measure.features, task);
  return plainGeometry(vectors, comparisonOf(metricFor(measure, vectors.kind), vectors.width));
}
