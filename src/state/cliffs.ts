import { exportCliffs } from '../api/sar/cliff-table.ts';
import {
  cliffsAgain,
  cliffsAmong,
  heldCliffs,
  withCliffs,
  type CliffRequest,
  type FoundCliffs,
} from '../api/sar/cliffs.ts';
import { withRule } from '../model/criteria.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';
import { takenRows } from './sar.ts';
import { runTool } from './tools.ts';

export { recordedRequest, type CliffRequest, type FoundCliffs } from '../api/sar/cliffs.ts';

/** Also switches their lines on. */
export function searchCliffs(from: Sheet, request: CliffRequest, among?: Uint32Array): Promise<void> {
  const { space } = from;
  const { rows, rule } = takenRows(from, among);
  return runTool(space, 'find cliffs', async (task) => {
    const found = await cliffsAmong(space, request, rows, task);
    await heldCliffs(space, found.counts, () => Promise.resolve(found));
    return (sheet) => ({
      space: withRule(withCliffs(sheet.space, found), rule),
      layers: { ...sheet.layers, cliffs: true },
    });
  });
}

let latest: Promise<unknown> = Promise.resolve();

/** The pairs behind the space's column of `counts`. The map and the list take turns, so that one search serves both. */
export function cliffsOf(space: Space, counts: Float64Array, signal: AbortSignal): Promise<FoundCliffs> {
  const find = () => runJob({ label: space.name }, (task) => cliffsAgain(space, task), { signal });
  const answer = latest.then(() => heldCliffs(space, counts, find));
  latest = answer.then(
    () => {},
    () => {},
  );
  return answer;
}

export function cliffsAsCsv(space: Space, found: FoundCliffs): Promise<Blob> {
  return runJob({ label: 'Cliffs' }, (task) => exportCliffs(space, found, task));
}
