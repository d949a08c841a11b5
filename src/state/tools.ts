import { defaultMeasure, featuresFault, type Measure } from '../api/operations.ts';
import { openFilter, type Filter } from '../model/filter.ts';
import type { Sheet } from '../model/sheet.ts';
import { allColumns, columnOf, type Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { commit, onSheet } from './history.ts';
import { runJob } from './jobs.ts';
import { requestOf } from './maps.ts';
import { getState, setState } from './store.ts';

export function openTool(name: string): void {
  setState({ openedTools: [name, ...getState().openedTools.filter((each) => each !== name)] });
}

/** What a tool compares by at first: as the map does, if that can still be done. */
export function measureOf(space: Space): Measure {
  const { features, metric, metricValues } = requestOf(space);
  return featuresFault(space, features) ? defaultMeasure(space) : { features, metric, metricValues };
}

/** A filter on a column that a tool has replaced has lost its meaning, and is opened. */
function withFreshFilters(before: Sheet, after: Sheet): Sheet {
  const isStale = ({ column }: Filter) => !allColumns(before.space).includes(columnOf(after.space, column));
  const stale = after.filters.filter((filter) => before.filters.includes(filter) && isStale(filter));
  if (stale.length === 0) return after;
  const refresh = (filter: Filter) =>
    stale.includes(filter) ? openFilter(columnOf(after.space, filter.column)) : filter;
  return { ...after, filters: after.filters.map(refresh) };
}

/**
 * Runs a tool on a listed space as a job, and then changes its sheet, as it is by then, in one step of undo. Undo, closing
 * the space, or a newer job of the same `kind` cancels it. `label` is for that step, as in "pick molecules".
 */
export function runTool(
  space: Space,
  label: string,
  work: (task: Task) => Promise<(sheet: Sheet) => Partial<Sheet>>,
  { signal, kind = label }: { signal?: AbortSignal; kind?: string } = {},
): Promise<void> {
  async function apply(task: Task): Promise<void> {
    const change = await work(task);
    task.signal.throwIfAborted();
    commit(
      label,
      onSheet(space.id, (sheet) => withFreshFilters(sheet, { ...sheet, ...change(sheet) })),
    );
  }
  return runJob({ label: space.name, space, kind, undoable: true }, apply, { signal });
}

/** Colours the map by the first column that a tool adds. */
export function showing(add: (space: Space) => Space): (sheet: Sheet) => Partial<Sheet> {
  return (sheet) => {
    const space = add(sheet.space);
    const [column] = space.steps.at(-1)?.columns ?? [];
    return { space, color: { column, log: false } };
  };
}
