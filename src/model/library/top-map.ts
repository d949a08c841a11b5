// A library's top map is an ordinary space, in which each molecule stands for its cluster.

import { sumOf } from '../arrays.ts';
import { memoize } from '../memoize.ts';
import type { Space } from '../space.ts';
import { countOf } from '../wording.ts';
import { CLUSTER_ID, CLUSTER_SIZE, originOf } from './library.ts';

/** Some clusters of a library, with the number of molecules in them all. */
export interface Clusters {
  readonly ids: readonly number[];
  readonly total: number;
}

/** "cluster 42", "3 clusters". */
export function clustersName(ids: readonly number[]): string {
  return ids.length === 1 ? `cluster ${ids[0]}` : countOf(ids.length, 'cluster');
}

const columnsOf = memoize((space: Space) => {
  const origin = originOf(space);
  if (!origin || origin.clusters) return undefined;
  const [ids, counts] = [CLUSTER_ID, CLUSTER_SIZE].map((name) => space.columns.find((column) => column.name === name));
  return ids?.kind === 'number' && counts?.kind === 'number' ? { ids: ids.values, counts: counts.values } : undefined;
});

/** Also of a part of one. */
export function isTopMap(space: Space): boolean {
  return columnsOf(space) !== undefined;
}

export function clusterAt(space: Space, row: number): { id: number; count: number } | undefined {
  const columns = columnsOf(space);
  return columns && { id: columns.ids[row], count: columns.counts[row] };
}

/** By ascending id. None, in a space that is no top map. */
export function clustersAt(space: Space, rows: Iterable<number>): Clusters {
  const columns = columnsOf(space);
  const counts = new Map<number, number>();
  if (columns) for (const row of rows) counts.set(columns.ids[row], columns.counts[row]);
  return {
    ids: [...counts.keys()].sort((a, b) => a - b),
    total: sumOf([...counts.values()]),
  };
}

/** The row of each cluster id. */
export function rowsOfClusters(space: Space): Map<number, number> {
  return new Map(Array.from(columnsOf(space)?.ids ?? [], (id, row) => [id, row]));
}
