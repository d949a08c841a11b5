// Reading a space's files in another way, or one of its records again. The result takes the space's place.

import { deriveAll, derivationsIn } from '../api/derivations.ts';
import { correct, nameOf, open, preview, type Correction } from '../api/opening.ts';
import { carriedFeatures } from '../model/features/join-features.ts';
import type { ImportOptions } from '../model/records.ts';
import { askedAgain } from '../model/search/search.ts';
import { settingsFor, workspaceOf, type Sheet, type Workspace } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { quietly, type Task } from '../model/task.ts';
import { textCount } from '../model/texts.ts';
import { changeJob, runJob } from './jobs.ts';
import { requestOf } from './maps.ts';
import { moleculesHeld, REPLACING, show } from './opening.ts';
import { list } from './spaces.ts';

/** Reads a space's files again in another way. */
export function reopen(space: Space, options: ImportOptions): void {
  const { files } = space.molecules.source;
  const listing = { replacing: space.id, request: requestOf(space) };
  async function read(task: Task): Promise<Workspace> {
    const [sheet] = (await open(files, { ...options, expand: false }, moleculesHeld(space.id), task)).sheets;
    return workspaceOf({ ...sheet.space, ownFeatures: carriedFeatures(space, sheet.space) });
  }
  show(nameOf(files), read, {}, listing).catch(() => {});
}

export function previewFiles(files: readonly File[], options: ImportOptions, signal: AbortSignal): Promise<Space> {
  return runJob({ label: 'Preview' }, (task) => preview(files, options, quietly(task)), { signal });
}

/** Rejects with the reason if the record still cannot be loaded. */
export async function correctRecord(sheet: Sheet, correction: Correction): Promise<void> {
  const { space } = sheet;
  const label = `correct record ${correction.record}`;
  await runJob({ label: space.name, space, kind: REPLACING, undoable: true }, async (task, jobId) => {
    const { space: corrected } = await deriveAll(
      await correct(space, correction, task.signal),
      derivationsIn(space.steps),
      task,
    );
    task.signal.throwIfAborted();
    changeJob(jobId, { space: undefined });
    const searches = sheet.searches?.map(askedAgain);
    // The new molecule is the last of its source.
    const added = corrected.molecules.rows.indexOf(textCount(space.molecules.source.smiles));
    const selection = sheet.selection.map((row) => (row < added ? row : row + 1));
    list(
      { sheets: [{ space: corrected, selection, searches, ...settingsFor(corrected, sheet) }], active: 0 },
      { label, replacing: space.id, request: requestOf(space) },
    );
  });
}
