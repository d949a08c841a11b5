// The operations that the page and the script interface share.

import { project, type Projected, type ProjectionRequest } from '../engine/methods.ts';
import { searchOf } from '../engine/neighbors.ts';
import { measureOptions, takeMeasure } from '../methods/measure.ts';
import { projectionOf } from '../methods/projections/index.ts';
import { forestIn, mapColumns } from '../model/maps/map-columns.ts';
import { resolveParameters, type Options } from '../model/parameters.ts';
import { columnOf, lastOwnStep, withResult, type Space, type Step } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { areNoneGiven } from './options.ts';

export { project as computeMap, sortRows, type ProjectionRequest } from '../engine/methods.ts';
export { cachedPicture, drawPicture, forgetPictures } from '../engine/pictures.ts';
export { warmUp } from '../engine/pools.ts';
export { nearestTo } from '../engine/scan.ts';
export { featuresFault, featuresKey } from '../engine/vectors/index.ts';
export { defaultMeasure, suitedMeasure, isComparable, type Measure } from '../methods/measure.ts';
export type { Options } from '../model/parameters.ts';

/** Checks the options of a projection and fills in its defaults. */
export function projectionRequest(options: Options = {}, space?: Space): ProjectionRequest {
  const [measure, { method, seed, search = 'auto', ...given }] = takeMeasure(options, space);
  const { id, parameters } = projectionOf(method);
  // Any measure may carry a seed, also for a method that draws no random numbers.
  const values = resolveParameters(parameters, 'seed' in parameters ? { ...given, seed } : given);
  return { method: id, values, ...measure, search: searchOf(search) };
}

/** The inverse of `projectionRequest`, as JSON. */
export function mapOptions({ method, values, search, ...measure }: ProjectionRequest): Options {
  return { method, ...values, ...measureOptions(measure), ...(search !== 'auto' && { search }) };
}

/** The space with a map's coordinates as two columns, and the step that made them. */
export function withMap(space: Space, request: ProjectionRequest, projected: Projected): Space {
  const { metric, recall } = projected;
  const { label } = projectionOf(request.method, metric);
  const isExact = recall === undefined;
  const summary = `Mapped with ${label}${isExact ? '' : ', on approximate neighbours'}`;
  const parameters = { ...request, metric, ...(!isExact && { recall }) };
  return withResult(space, { operation: 'project', summary, parameters }, mapColumns(label, projected));
}

export interface SpaceMap extends Omit<Projected, 'metric'> {
  readonly request: ProjectionRequest;
}

/** The latest map made of this very space. A subset keeps its parent's coordinates as plain columns. */
export function mapOf(space: Space): SpaceMap | undefined {
  const step = lastOwnStep(space, 'project');
  const [x, y] = (step?.columns ?? []).map((name) => columnOf(space, name));
  if (!step || x.kind !== 'number' || y.kind !== 'number') return undefined;
  const { recall } = step.parameters;
  return {
    x: x.values,
    y: y.values,
    forest: forestIn(space, step),
    recall: typeof recall === 'number' ? recall : undefined,
    request: recordedRequest(step),
  };
}

/** The space's own map. With options, or if it has none, the map that they give. */
export async function mapFor(space: Space, options: Options, task: Task): Promise<SpaceMap> {
  const own = areNoneGiven(options) && mapOf(space);
  if (own) return own;
  const request = projectionRequest(options, space);
  return { ...(await project(space, request, task)), request };
}

/** The request behind a map. A step from an earlier version lacks the options that came later. They get their defaults. */
export function recordedRequest({ parameters }: Step): ProjectionRequest {
  const recorded = parameters as unknown as ProjectionRequest;
  const request = projectionRequest(mapOptions(recorded));
  return recorded.features.kind === 'custom' ? { ...request, features: recorded.features } : request;
}
