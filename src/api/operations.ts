// The operations that the page and the script interface share.

import { project, type ProjectionRequest } from '../engine/methods.ts';
import { resolveFeatures, type Features } from '../methods/features/index.ts';
import { projectionOf } from '../methods/projections/index.ts';
import { unknownName } from '../model/errors.ts';
import { resolveParameters } from '../model/parameters.ts';
import type { Coordinates } from '../model/results.ts';
import { COLUMN_OPERATIONS, columnOf, withResult, type Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';

export { sortRows, type ProjectionRequest } from '../engine/methods.ts';
export { nearestTo } from '../engine/neighbors.ts';
export { cachedPicture, drawPicture } from '../engine/pictures.ts';
export { warmUp } from '../engine/pools.ts';

export type Options = Readonly<Record<string, unknown>>;

const METRICS = ['tanimoto'];

/** Takes the options that say how molecules are compared, and returns the others untouched. */
export function takeMeasure({ features = {}, metric = METRICS[0], ...rest }: Options): [Features, Options] {
  if (!METRICS.some((known) => known === metric)) throw unknownName('metric', metric, METRICS);
  if (typeof features !== 'object' || features === null) {
    throw new Error(`The option "features" must be an object such as { kind: 'morgan' }.`);
  }
  return [resolveFeatures(features as Options), rest];
}

/** Checks the options of a projection and fills in its defaults. */
export function projectionRequest(options: Options = {}): ProjectionRequest {
  const [features, { method, seed, ...given }] = takeMeasure(options);
  const { id, parameters } = projectionOf(method);
  // Any measure may carry a seed, also for a method that draws no random numbers.
  return {
    method: id,
    features,
    values: resolveParameters(parameters, 'seed' in parameters ? { ...given, seed } : given),
  };
}

/** The inverse of `projectionRequest`. */
export function mapOptions({ method, values, features }: ProjectionRequest): Options {
  return { method, ...values, features: { kind: features.kind, ...features.values } };
}

export function computeMap(space: Space, request: ProjectionRequest, task: Task): Promise<Coordinates> {
  return project(space.molecules, request, task);
}

/** The space with a map's coordinates as two columns, and the step that made them. */
export function withMap(space: Space, request: ProjectionRequest, { x, y }: Coordinates): Space {
  const { label } = projectionOf(request.method);
  return withResult(space, { operation: 'project', summary: `Mapped with ${label}`, parameters: { ...request } }, [
    { kind: 'number', name: `${label} 1`, values: x },
    { kind: 'number', name: `${label} 2`, values: y },
  ]);
}

export interface SpaceMap extends Coordinates {
  readonly request: ProjectionRequest;
}

/** The latest map made of this very space. A subset keeps its parent's coordinates as plain columns. */
export function mapOf(space: Space): SpaceMap | undefined {
  const step = space.steps.findLast(({ operation }) => !COLUMN_OPERATIONS.some((each) => each === operation));
  const [x, y] = (step?.columns ?? []).map((name) => columnOf(space, name));
  if (step?.operation !== 'project' || x.kind !== 'number' || y.kind !== 'number') return undefined;
  return { x: x.values, y: y.values, request: step.parameters as unknown as ProjectionRequest };
}
