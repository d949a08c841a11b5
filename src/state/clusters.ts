import { assignSpace } from '../api/clustering/assigning.ts';
import {
  clusterSpace,
  descriptorAt,
  requestBehind,
  treeBehind,
  type ClusterTable,
} from '../api/clustering/cluster-columns.ts';
import { clusterRequest, type ClusterRequest } from '../api/clustering/clustering.ts';
import type { Measure } from '../api/operations.ts';
import { allRows } from '../model/arrays.ts';
import { ruleOf } from '../model/criteria.ts';
import { openFilter } from '../model/filter.ts';
import type { Options } from '../model/parameters.ts';
import { ranked } from '../model/ranking.ts';
import { NO_SELECTION } from '../model/selection.ts';
import { settingsFor, type Sheet } from '../model/sheet.ts';
import { columnOf, subsetOf, type Molecules, type Space } from '../model/space.ts';
import { nameOfPassing } from './derived.ts';
import { runJob } from './jobs.ts';
import { sortedRows } from './lookups.ts';
import { requestOf } from './maps.ts';
import { rowsOf } from './selection.ts';
import { list } from './spaces.ts';
import { runTool, showing } from './tools.ts';

export { clustersOf, lastClusterStep, mediansOf, type ClusterTable } from '../api/clustering/cluster-columns.ts';

/** So many are sorted in less time than a worker takes to start, which is seconds on a busy computer. */
const FEW_CLUSTERS = 20_000;

function run(space: Space, request: ClusterRequest, scan?: ClusterTable['scan']): Promise<void> {
  return runTool(space, 'cluster', async (task) => showing(await clusterSpace(space, request, task, scan)));
}

export function cluster(space: Space, options: Options, measure: Measure): Promise<void> {
  return run(space, { ...clusterRequest(space, options), measure });
}

/** Lists what passes the searches and filters as a space of its own, with its clusters, in one step of undo. */
export function clusterPassing(sheet: Sheet, options: Options, measure: Measure): Promise<void> {
  const rows = rowsOf(sheet);
  const part = subsetOf(sheet.space, rows.shown, nameOfPassing(sheet), ruleOf(sheet, rows, rows.shown));
  return runJob({ label: part.name, space: sheet.space, kind: 'cluster', undoable: true }, async (task) => {
    const add = await clusterSpace(part, { ...clusterRequest(part, options), measure }, task);
    task.signal.throwIfAborted();
    const filters = settingsFor(part, sheet).filters.map(({ column }) => openFilter(columnOf(part, column)));
    const plain = { space: part, filters, selection: NO_SELECTION };
    const sheets = [{ ...plain, ...showing(add)(plain) }];
    list({ sheets, active: 0 }, { label: 'cluster', request: requestOf(sheet.space) });
  });
}

/** What made the clusters, unless it could not be asked again, as when a link left the poses behind. */
export function settingsBehind(space: Space, table: ClusterTable): ClusterRequest | undefined {
  try {
    return requestBehind(space, table);
  } catch {
    return undefined;
  }
}

/** The labels, by a value for each. Clusters that lack it come last. */
export async function sortClusters(values: Float64Array, descending: boolean, signal: AbortSignal) {
  if (values.length <= FEW_CLUSTERS) return ranked(allRows(values.length), values, descending);
  return sortedRows({ kind: 'number', name: 'cluster', values }, descending, signal);
}

/** The same clustering with another number of clusters, or at another height. */
export function recut(space: Space, table: ClusterTable, cut: ClusterRequest['cut']): Promise<void> {
  return run(space, requestBehind(space, table, cut), table.scan);
}

export function assign(space: Space, table: ClusterTable, other: Space): Promise<void> {
  return runTool(other, 'assign to clusters', async (task) => showing(await assignSpace(space, table, other, task)));
}

export function findTree(space: Space, table: ClusterTable, signal: AbortSignal) {
  return runJob({ label: space.name }, (task) => treeBehind(space, table, task), { signal });
}

export function findDescriptor(molecules: Molecules, row: number, id: string, signal: AbortSignal): Promise<string> {
  return descriptorAt(molecules, row, id, { signal, report: () => {} });
}
