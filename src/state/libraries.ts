// What the first screen needs of libraries. The files beside this one, `library-*.ts`, are loaded on demand.

import { listLibraries } from '../api/library/library.ts';
import type { Page } from '../api/page.ts';
import { runJob } from './jobs.ts';
import { getState, setState, type LibraryDialog } from './store.ts';

export function showLibraryDialog(libraryDialog: LibraryDialog): void {
  setState({ libraryDialog });
}

export function closeLibraryDialog(): void {
  setState({ libraryDialog: undefined });
}

export function noteLibraryChange(): void {
  setState(({ libraryChanges }) => ({ libraryChanges: libraryChanges + 1 }));
}

/** Reads the list again, so that unfinished libraries are offered for resuming. */
export async function reviewLibraries(): Promise<void> {
  noteLibraryChange();
  try {
    const isAnyUnfinished = getState().runs.length > 0 || (await listLibraries()).some(({ size }) => !size);
    if (isAnyUnfinished) await (await import('./library-runs.ts')).refreshRuns();
  } catch {
    // Without storage there are no libraries, and the status bar says so.
  }
}

/** A script's library, in one job from its call to the listing of its top map. */
export const arriveLibrary: Page['library'] = (reach, { show = true, ...control }) =>
  runJob(
    { label: 'Library' },
    async (task, jobId) => {
      const library = await reach(task, async (run, files) =>
        (await import('./library-runs.ts')).carryOut(run, task, jobId, files),
      );
      noteLibraryChange();
      task.signal.throwIfAborted();
      if (show) await (await import('./library-spaces.ts')).showTop(library, { signal: task.signal });
      return library;
    },
    control,
  );
