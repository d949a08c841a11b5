// R-groups and matched pairs.

import type { Control } from '../api/page.ts';
import { pairSeries, recordedPairs } from '../api/sar/matched-pairs.ts';
import { decompose, withDecomposition } from '../api/sar/r-groups.ts';
import { csvOf, type CsvLine } from '../api/sar/sar.ts';
import { withRule } from '../model/criteria.ts';
import type { Options } from '../model/parameters.ts';
import { settingsFor, type Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';
import { takenRows } from './sar.ts';
import { runTool } from './tools.ts';

export { smilesOfDrawing } from '../api/sar/r-groups.ts';

export function findRGroups(sheet: Sheet, options: Options, among?: Uint32Array): Promise<void> {
  const { rows, rule } = takenRows(sheet, among);
  return runTool(sheet.space, 'find R-groups', async (task) => {
    const found = await decompose(sheet.space, rows, options, task);
    return (now) => {
      const space = withRule(withDecomposition(now.space, found), rule);
      return { space, ...settingsFor(space, now) };
    };
  });
}

export function findPairs(sheet: Sheet, options: Options, among?: Uint32Array): Promise<void> {
  const { rows, rule } = takenRows(sheet, among);
  return runTool(sheet.space, 'find matched pairs', async (task) => {
    const add = await pairSeries(sheet.space, rows, options, task);
    return (now) => ({ space: withRule(add(now.space), rule) });
  });
}

export function pairsOf(space: Space, control: Control) {
  return recordedPairs(space, (work) => runJob({ label: 'Matched pairs' }, work, control));
}

export function writeCsv(lines: Iterable<CsvLine>): Promise<Blob> {
  return runJob({ label: 'Export' }, ({ signal }) => csvOf(lines, signal));
}
