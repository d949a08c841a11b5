// Placing molecules on a map without moving it.

import { projectionOf } from '../../methods/projections/index.ts';
import { allocateLike, allRows, type TypedArray } from '../../model/arrays.ts';
import { placementOf } from '../../model/combination.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import { mapColumns } from '../../model/maps/map-columns.ts';
import type { Options } from '../../model/parameters.ts';
import type { Coordinates, Layout } from '../../model/results.ts';
import { columnOf, lastOwnStep, subsetOf, withResult, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { computeMap, featuresFault, mapOf, projectionRequest, withMap } from '../operations.ts';
import { areNoneGiven } from '../options.ts';
import { combine } from './combining.ts';

const DISTANCE_COLUMN = 'Distance to map';

/** Only the molecules that made the map have a say, so a place does not depend on what was placed before. */
async function placeOnMap(space: Space, other: Space, task: Task) {
  const map = mapOf(space);
  if (!map || space.size === 0) throw new Error(`${space.name} has no map to place ${contentsOf(space).many} on.`);
  for (const each of other.size > 0 ? [space, other] : [space]) {
    // Own features may go by another name there, and explain themselves.
    const fault = map.request.features.kind !== 'own' && featuresFault(each, map.request.features);
    if (fault) throw new Error(`The features of the map cannot be had for ${each.name}. ${fault}`);
  }
  const fitted = placementOf(space)?.fitted ?? space.size;
  const mapped = fitted < space.size ? subsetOf(space, allRows(fitted), space.name) : space;
  const coordinates = { x: map.x.slice(0, fitted), y: map.y.slice(0, fitted) };
  const { place } = await import('../../engine/placing/index.ts');
  return { map, fitted, placed: await place(mapped, coordinates, map.request, other, task) };
}

/** On the space's own map. With options, or if it has none, on the map that `project` gives for them. */
export async function placeRows(space: Space, other: Space, options: Options, task: Task): Promise<Coordinates> {
  const isOwn = mapOf(space) && areNoneGiven(options);
  const request = projectionRequest(options, space);
  const mapped = isOwn ? space : withMap(space, request, await computeMap(space, request, task));
  const { x, y } = (await placeOnMap(mapped, other, task)).placed;
  return { x, y };
}

function followedBy<T extends TypedArray>(old: T, added: T): T {
  const values = allocateLike(old, old.length + added.length);
  values.set(old);
  values.set(added, old.length);
  return values;
}

function extended(old: Layout, added: Layout): Layout {
  const forest = old.forest &&
    added.forest && {
      parents: followedBy(old.forest.parents, added.forest.parents),
      distances: followedBy(old.forest.distances, added.forest.distances),
    };
  return { x: followedBy(old.x, added.x), y: followedBy(old.y, added.y), forest };
}

/** The concatenation of the spaces, on the first one's map. `listed` is as for `combine`. */
export async function withPlaced(space: Space, others: readonly Space[], task: Task, listed: readonly Space[]) {
  const step = lastOwnStep(space, 'project');
  const unmapped = { ...space, columns: space.columns.filter(({ name }) => !step?.columns?.includes(name)) };
  const joined = await combine('concat', [unmapped, ...others], {}, task, listed);
  const added = others.length === 1 ? others[0] : await combine('concat', others, {}, task);
  const { map, fitted, placed } = await placeOnMap(space, added, task);

  const placement = placementOf(space);
  const earlier = placement && columnOf(space, placement.column);
  const distances = earlier?.kind === 'number' ? earlier.values : new Float64Array(space.size).fill(NaN);
  const { label } = projectionOf(map.request.method, map.request.metric);
  const summary = `Placed ${countIn(space, added.size)} on the ${label} map of ${space.name}`;
  const parameters = { ...step?.parameters, fitted, reach: placed.reach };
  const distance = { kind: 'number', name: DISTANCE_COLUMN, values: followedBy(distances, placed.distances) } as const;
  const columns = mapColumns(label, extended(map, placed), distance);
  return withResult(joined, { operation: 'project', summary, parameters }, columns);
}
