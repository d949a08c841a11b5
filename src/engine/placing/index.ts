// New molecules on a finished map, by the map's own measure. docs/methods/maps.md describes it.

import type { Remote } from 'comlink';
import { isLookedUp } from '../../methods/metrics/index.ts';
import { allRows } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import type { Coordinates, Layout } from '../../model/results.ts';
import type { Space } from '../../model/space.ts';
import { quietly, type Task } from '../../model/task.ts';
import { geometryOf } from '../geometry.ts';
import type { ProjectionRequest } from '../methods.ts';
import { withThread } from '../thread.ts';
import { copied } from '../transfer.ts';
import { comparedOf } from '../vectors/compared.ts';
import type { PlacingWorker } from '../workers/placing-worker.ts';
import { onScaleOfFirst } from './scale.ts';
import { twinsOf } from './twins.ts';

const NEIGHBORS = 15;
/** A map's reach is the distance within which this share of a sample of its molecules have another. */
const [USUAL_SHARE, REACH_SAMPLE] = [0.95, 1000];
/** Molecules that are less than 0.3 alike by Tanimoto are far apart, however diverse the map. */
const TANIMOTO_REACH = 0.7;

export interface Placed extends Layout {
  /** To the nearest molecule on the map. 0 for a twin. */
  readonly distances: Float64Array;
  /** As in `Placement`. */
  readonly reach: number;
}

function inPlacingWorker(task: Task, job: (remote: Remote<PlacingWorker>) => Promise<Layout>) {
  task.report({ stage: 'Placing', fraction: 0 });
  const worker = new Worker(new URL('../workers/placing-worker.ts', import.meta.url), { type: 'module' });
  return withThread(worker, task.signal, job);
}

/** Duplicates are passed over, since they would make any map look dense. */
async function reachOf(geometry: Geometry, mapped: Uint32Array, task: Task): Promise<number> {
  const count = Math.min(REACH_SAMPLE, mapped.length);
  const sample = allRows(count).map((i) => Math.floor((i * mapped.length) / count));
  const { k, distances } = await geometry.nearest(sample, mapped, NEIGHBORS, quietly(task));
  const gaps = [...sample].flatMap((row, i) => {
    const own = geometry.distanceFrom(row)(row);
    return distances.subarray(i * k, (i + 1) * k).find((distance) => distance > own) ?? [];
  });
  return gaps.sort((a, b) => a - b)[Math.ceil(USUAL_SHARE * gaps.length) - 1] ?? 0;
}

/** `map` is that of all the molecules of `mapped`, made by `request`. */
export async function place(
  mapped: Space,
  map: Coordinates,
  request: ProjectionRequest,
  added: Space,
  task: Task,
): Promise<Placed> {
  const { spaces, features } = await onScaleOfFirst(
    added.size > 0 ? [mapped, added] : [mapped],
    request.features,
    task,
  );
  const geometry = await geometryOf(spaces, { ...request, features }, task);
  const all = allRows(mapped.size + added.size);
  const [old, fresh] = [all.slice(0, mapped.size), all.slice(mapped.size)];
  const graph = await geometry.nearest(fresh, old, NEIGHBORS, task);
  const twins = await twinsOf(mapped, added, geometry, graph, task);

  const hasAxes = request.method === 'pca' && !isLookedUp(request.metric);
  const { x, y, forest } = await inPlacingWorker(task, async (remote) =>
    hasAxes
      ? remote.onAxes(await copied(await comparedOf(spaces, features, task), task.signal), mapped.size)
      : remote[request.method === 'tree' ? 'onBranches' : 'byNeighbors'](
          { x: map.x, y: map.y },
          await copied(graph, task.signal),
        ),
  );
  const distances = new Float64Array(added.size);
  twins.forEach((twin, row) => {
    if (twin < 0) distances[row] = graph.distances[row * graph.k];
    // PCA ignores the metric, which may call different vectors alike.
    else if (!hasAxes) [x[row], y[row]] = [map.x[twin], map.y[twin]];
    if (twin >= 0 && forest) forest.parents[row] = twin;
  });
  const most = request.metric === 'tanimoto' || request.metric === 'jaccard' ? TANIMOTO_REACH : Infinity;
  return { x, y, forest, distances, reach: Math.min(most, await reachOf(geometry, old, task)) };
}
