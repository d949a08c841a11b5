import type { Measure } from '../api/operations.ts';
import {
  coverage,
  pickRequest,
  pickRows,
  picksOf,
  withPicks,
  type Coverage,
  type CoverageRequest,
} from '../api/picking.ts';
import { allRows } from '../model/arrays.ts';
import { contentsOf } from '../model/contents.ts';
import { criteriaOf } from '../model/criteria.ts';
import type { Options } from '../model/parameters.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';
import { listSelectionOf, rowsOf } from './selection.ts';
import { runTool } from './tools.ts';

export { pickedRows, picksOf, type Coverage } from '../api/picking.ts';

const eligible = new WeakMap<Float64Array, Uint32Array>();

/** The rows that a column of picks was chosen from. After a reload that is not known, and all rows stand in. */
export function pickedAmong(places: Float64Array): Uint32Array {
  return eligible.get(places) ?? allRows(places.length);
}

/** Picks among the molecules that pass the filters. The picks become the selection, listed in their order. */
export async function pick(sheet: Sheet, options: Options, measure: Measure, owned: Space | undefined): Promise<void> {
  const { space } = sheet;
  const request = { ...pickRequest(space, options, owned), measure };
  const { shown } = rowsOf(sheet);
  await runTool(space, `pick ${contentsOf(space).many}`, async (task) => {
    const rows = await pickRows(space, request, shown, task);
    return (now) => {
      const picked = withPicks(now.space, request, rows, shown.length, criteriaOf(sheet));
      const { column, places } = picksOf(picked) ?? {};
      if (places) eligible.set(places, shown);
      return {
        space: picked,
        selection: rows.toSorted(),
        sort: column === undefined ? now.sort : { column, descending: false },
      };
    };
  });
  listSelectionOf(space);
}

export function findCoverage(space: Space, request: CoverageRequest, signal: AbortSignal): Promise<Coverage> {
  return runJob({ label: space.name }, (task) => coverage(space, request, task), { signal });
}
