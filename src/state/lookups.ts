// What panels ask of the engine without changing the work.

import { nearestTo, sortRows } from '../api/operations.ts';
import type { Column } from '../model/column.ts';
import type { Neighbor } from '../model/results.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';
import { requestOf } from './maps.ts';

export { cachedPicture, drawPicture } from '../api/operations.ts';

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
