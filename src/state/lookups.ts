// What panels ask of the engine without changing the work.

import { nearestTo, projectionRequest, sortRows } from '../api/operations.ts';
import type { Column } from '../model/column.ts';
import type { Neighbor } from '../model/results.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';
import { currentMap } from './picture.ts';

export { cachedPicture, drawPicture, projectionRequest } from '../api/operations.ts';

/** The settings of the space's map, or the defaults while it has none. */
export function requestOf(space: Space) {
  return currentMap(space)?.request ?? projectionRequest();
}

/** By the same features as the map. */
export function findNeighbors(space: Space, row: number, k: number, signal: AbortSignal): Promise<Neighbor[]> {
  const { features } = requestOf(space);
  return runJob({ label: 'Nearest neighbours' }, (task) => nearestTo(space.molecules, features, row, k, task), {
    signal,
  });
}

export function sortedRows(column: Column, descending: boolean, signal: AbortSignal): Promise<Uint32Array> {
  return runJob({ label: `Sorting by ${column.name}` }, (task) => sortRows(column, descending, task), { signal });
}
