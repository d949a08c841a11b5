import type { Measure } from '../api/operations.ts';
import { coverage, pickRequest, pickRows, picksOf, withPicks, type Coverage } from '../api/picking.ts';
import type { Options } from '../model/parameters.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';
import { rowsOf, setListing } from './selection.ts';
import { runTool } from './tools.ts';

export { pickedRows, picksOf, type Coverage } from '../api/picking.ts';

/** Picks among the molecules that pass the filters. The picks become the selection, listed in their order. */
export async function pick(sheet: Sheet, options: Options, measure: Measure, owned: Space | undefined): Promise<void> {
  const { space } = sheet;
  const request = { ...pickRequest(space, options, owned), measure };
  const { shown } = rowsOf(sheet);
  await runTool(space, 'pick molecules', async (task) => {
    const rows = await pickRows(space, request, shown, task);
    return (now) => {
      const picked = withPicks(now.space, request, rows, shown.length);
      const column = picksOf(picked)?.column;
      return {
        space: picked,
        selection: rows.toSorted(),
        sort: column === undefined ? now.sort : { column, descending: false },
      };
    };
  });
  setListing('selected');
}

export function findCoverage(
  space: Space,
  measure: Measure,
  picks: Uint32Array,
  radius: number | undefined,
  signal: AbortSignal,
): Promise<Coverage> {
  return runJob({ label: space.name }, (task) => coverage(space, measure, picks, radius, task), { signal });
}
