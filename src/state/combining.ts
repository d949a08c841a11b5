// The page's actions that make one space out of others. Each is one step of undo, and leaves the others as they are.

import { combine, differenceOf, type Combination, type Difference } from '../api/comparing/combining.ts';
import { withPlaced } from '../api/comparing/placing.ts';
import { nameOf, open } from '../api/opening.ts';
import { concatenationOf } from '../model/combination.ts';
import { contentsOf, reworded } from '../model/contents.ts';
import type { Options } from '../model/parameters.ts';
import { settingsFor, type Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { countOf } from '../model/wording.ts';
import { listDerived } from './derived.ts';
import { gazeOf, setGaze } from './gaze.ts';
import { runJob } from './jobs.ts';
import { notify } from './notices.ts';
import { moleculesHeld } from './opening.ts';
import { listedSpaces } from './store.ts';

export { identityParameters, type Difference } from '../api/comparing/combining.ts';

/** `add` keeps the sheet's colours. `together` and `place` colour by source, and `place` keeps the map. */
export type Joining = 'add' | 'together' | 'place';

const LABELS: Record<Joining, string> = { add: 'add molecules', together: 'map together', place: 'place molecules' };
const MOST_REASONS = 5;

function asJob<T>({ space }: Sheet, work: (task: Task) => Promise<T>, signal?: AbortSignal): Promise<T> {
  return runJob({ label: space.name, space, undoable: true }, work, { signal });
}

async function join(sheet: Sheet, others: readonly Space[], how: Joining, task: Task): Promise<void> {
  const listed = listedSpaces();
  const joined =
    how === 'place'
      ? await withPlaced(sheet.space, others, task, listed)
      : await combine('concat', [sheet.space, ...others], {}, task, listed);
  task.signal.throwIfAborted();
  const column = concatenationOf(joined)?.sourceColumn;
  const color =
    (how === 'add' && settingsFor(joined, sheet).color) || (column === undefined ? undefined : { column, log: false });
  listDerived({ ...sheet, color }, [joined], reworded(sheet.space, LABELS[how]));
  if (how === 'place' && !sheet.axes) setGaze(joined, { pose: gazeOf(sheet.space).pose });
}

export function joinSpaces(sheet: Sheet, others: readonly Space[], how: Joining): Promise<void> {
  return asJob(sheet, (task) => join(sheet, others, how, task));
}

function reasonsIn({ report: { rejected } }: Space): string[] {
  const reasons = rejected.slice(0, MOST_REASONS).map(({ record, reason }) => `Record ${record}: ${reason}`);
  return rejected.length > MOST_REASONS ? [...reasons, 'Open them by themselves to see and correct all.'] : reasons;
}

/** The new molecules are cleaned up as the space's own were. */
export function addFiles(sheet: Sheet, files: readonly File[], how: Joining, signal: AbortSignal): Promise<void> {
  const { largestFragment, neutralize } = sheet.space.molecules.source.options;
  async function work(task: Task): Promise<void> {
    const { sheets } = await open(files, { largestFragment, neutralize, expand: false }, moleculesHeld(), task);
    const added = sheets.map(({ space }) => space);
    const reasons = added.flatMap(reasonsIn);
    if (added.every(({ size }) => size === 0))
      throw new Error([`No ${contentsOf(sheet.space).one} could be read.`, ...reasons].join('\n'));
    await join(sheet, added, how, task);

    const rejected = added.reduce((sum, { report }) => sum + report.rejected.length, 0);
    const doubts = [...reasons, ...added.flatMap(({ molecules }) => molecules.source.reading.warnings)];
    const title =
      rejected > 0 ? `Left out ${countOf(rejected, 'record')} of ${nameOf(files)}` : `Check ${nameOf(files)}`;
    if (doubts.length > 0) notify({ kind: 'warning', title, message: doubts.join('\n') });
  }
  return asJob(sheet, work, signal);
}

/** Resolves to how many molecules are kept. If that is none or all, no space is listed. */
export function keepMolecules(
  sheet: Sheet,
  how: Exclude<Combination, 'concat'>,
  others: readonly Space[],
  options: Options,
  signal?: AbortSignal,
): Promise<number> {
  async function work(task: Task): Promise<number> {
    const kept = await combine(how, [sheet.space, ...others], options, task);
    task.signal.throwIfAborted();
    if (kept.size > 0 && kept.size < sheet.space.size) listDerived(sheet, [kept], how);
    return kept.size;
  }
  return asJob(sheet, work, signal);
}

export function findDifference(space: Space, other: Space, options: Options): Promise<Difference> {
  return runJob({ label: space.name, space }, (task) => differenceOf(space, other, options, task));
}
