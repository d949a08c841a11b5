// The clusters of a library that lie nearest to the molecules of a space, as columns on both sides.

import type { Library, NearestClusters } from '../../model/library/library.ts';
import { rowsOfClusters } from '../../model/library/top-map.ts';
import { withResult, type Space } from '../../model/space.ts';

/** `nearest` has one cluster for each molecule. */
export function withNearestCluster(
  space: Space,
  { id, name }: Library,
  { by, ids, distances }: NearestClusters,
): Space {
  const summary = `Found the nearest cluster of ${name}`;
  return withResult(space, { operation: 'compare', summary, parameters: { library: id, by } }, [
    { kind: 'number', name: `Distance to ${name}`, values: distances },
    { kind: 'number', name: `Cluster in ${name}`, values: ids },
  ]);
}

/** A top map, with how many molecules of another space lie nearest to each of its clusters. */
export function withNearestCounts(top: Space, { name }: Space, { by, ids }: NearestClusters): Space {
  const rows = rowsOfClusters(top);
  const values = new Float64Array(top.size);
  for (const id of ids) {
    const row = rows.get(id);
    if (row !== undefined) values[row]++;
  }
  const summary = `Counted the molecules of ${name} that are nearest to each cluster`;
  return withResult(top, { operation: 'compare', summary, parameters: { other: name, by } }, [
    { kind: 'number', name: `Nearest from ${name}`, values },
  ]);
}
