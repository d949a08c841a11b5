// A series is a cluster. Choosing one filters to it, so that the map, the list, the SAR tools and exports all follow.

import { clusterSpace, type ClusterTable } from '../api/clustering/cluster-columns.ts';
import { clusterRequest } from '../api/clustering/clustering.ts';
import { NO_SELECTION } from '../model/selection.ts';
import type { Sheet, Sort } from '../model/sheet.ts';
import { columnOf, type Space } from '../model/space.ts';
import { runTool } from './tools.ts';
import { changeActiveSheet } from './view.ts';

/** Unlike the Cluster tab, it leaves the map coloured by potency. */
export function findSeries(space: Space, similarity: number): Promise<void> {
  const request = clusterRequest(space, { method: 'butina', radius: Number((1 - similarity).toFixed(12)) });
  return runTool(space, 'find series', async (task) => {
    const add = await clusterSpace(space, request, task);
    return (sheet) => ({ space: add(sheet.space) });
  });
}

/** A table may have numbered the clusters afresh, and a filter goes by the codes of the space's own column. */
function codeOf(space: Space, { names, centers }: ClusterTable, label: number): number {
  const column = columnOf(space, names.name);
  return column.kind === 'text' ? column.codes[centers[label]] : -1;
}

export function isChosen({ space, filters }: Sheet, table: ClusterTable, label: number): boolean {
  const filter = filters.find(({ column }) => column === table.names.name);
  return filter?.kind === 'categories' && filter.chosen.includes(codeOf(space, table, label));
}

/** A list that has no order yet gets the most active first. */
export function chooseSeries(table: ClusterTable, label: number, bestFirst: Sort): void {
  const column = table.names.name;
  changeActiveSheet('choose a series', ({ space, filters, sort }) => ({
    filters: [
      ...filters.filter((filter) => filter.column !== column),
      { kind: 'categories', column, chosen: [codeOf(space, table, label)] },
    ],
    sort: sort ?? bestFirst,
    selection: NO_SELECTION,
  }));
}
