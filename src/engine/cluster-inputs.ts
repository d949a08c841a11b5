import type { ClusterInputs, Cut } from '../methods/clusterings/clustering.ts';
import type { Measure } from '../methods/measure.ts';
import { contentsOf } from '../model/contents.ts';
import type { Geometry } from '../model/geometry.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { Cache } from './cache.ts';
import { geometryOf } from './geometry.ts';
import { onScaleOfFirst } from './placing/scale.ts';
import { quantizingCrew } from './quantizing.ts';
import { toolInputs, type Score } from './tool-inputs.ts';
import { featuresKey, vectorsOf } from './vectors/index.ts';
import { matrixOf } from './vectors/own.ts';

/** Trees and scans, which are small beside the work that makes them. */
const remembered = new Cache<unknown>(8);

export async function clusterInputs(
  space: Space,
  { measure, score, cut }: { measure: Measure; score?: Score; cut: Cut },
  task: Task,
): Promise<ClusterInputs> {
  const inputs = await toolInputs(space, { measure, score }, task);
  let geometry: Promise<Geometry> | undefined;
  return {
    ...inputs,
    ...cut,
    geometry: () => (geometry ??= inputs.geometry()),
    async vectors() {
      if (measure.features.kind === 'shape') {
        throw new Error('This method cannot compress shapes. Choose another method, such as k-medoids or Butina.');
      }
      if (!matrixOf([space], measure)) return vectorsOf(space, measure.features, task);
      throw new Error(
        `This method needs a vector for each ${contentsOf(space).one}, and a matrix of pairs has none. Choose another method, or other features.`,
      );
    },
    quantizingCrew,
    remember<T>(what: string, compute: () => Promise<T>) {
      const key = { what, ...measure, features: featuresKey(space, measure.features) };
      return remembered.get(space.molecules, key, compute) as Promise<T>;
    },
  };
}

/** The rows of `other` follow the space's own. They do not change the scale on which its clusters were made. */
export async function geometryBeside(space: Space, other: Space, measure: Measure, task: Task): Promise<Geometry> {
  const { spaces, features } = await onScaleOfFirst(other.size > 0 ? [space, other] : [space], measure.features, task);
  return geometryOf(spaces, { ...measure, features }, task);
}
