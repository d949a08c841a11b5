// Libraries in the making. A run is a job, and cancelling that job pauses it.

import { reopenLibrary } from '../api/library/library.ts';
import { continueRun, createRun, discardRun, planStream, unfinishedRuns } from '../api/library/streaming.ts';
import { isCancellation, messageOf } from '../model/errors.ts';
import type { Library } from '../model/library/library.ts';
import { NeedsFiles, type StreamOptions, type StreamPlan, type StreamRun } from '../model/library/streaming.ts';
import type { Task } from '../model/task.ts';
import { countOf } from '../model/wording.ts';
import { runJob } from './jobs.ts';
import { noteLibraryChange } from './libraries.ts';
import { openTop, showTop } from './library-spaces.ts';
import { notify, showError } from './notices.ts';
import { getState, setState, type Run } from './store.ts';

export { readModel } from '../api/library/library.ts';

const FRESH = { fault: undefined, needsFiles: false, isPutAway: false };

function changeRun(id: string, change: Partial<Run>): void {
  setState(({ runs }) => ({ runs: runs.map((run) => (run.id === id ? { ...run, ...change } : run)) }));
}

/** Reads the unfinished libraries again. What this tab knows of them stays, as do those that it is running. */
export async function refreshRuns(endedId?: string): Promise<void> {
  const stored = await unfinishedRuns();
  const { runs } = getState();
  const started = runs.filter(
    ({ id, jobId }) => jobId !== undefined && id !== endedId && !stored.some((run) => run.id === id),
  );
  setState({ runs: [...started, ...stored.map((run) => ({ ...runs.find(({ id }) => id === run.id), ...run }))] });
}

export function planRun(files: readonly File[], options: StreamOptions, signal: AbortSignal): Promise<StreamPlan> {
  return planStream(files, options, { signal, report: () => {} });
}

/** Takes a run to its end within a job, with its progress or its fault in the bar of runs. */
export async function carryOut(run: StreamRun, task: Task, jobId: number, files?: readonly File[]): Promise<Library> {
  const others = () => getState().runs.filter(({ id }) => id !== run.id);
  setState({ runs: [{ ...run, ...FRESH, jobId }, ...others()].sort((a, b) => b.startedAt - a.startedAt) });
  try {
    await continueRun(run.id, task, files);
  } catch (error) {
    const fault = isCancellation(error) ? undefined : messageOf(error);
    await refreshRuns(run.id).catch(() => {});
    // One that can never finish has been discarded.
    if (!getState().runs.some(({ id }) => id === run.id)) showError(`Could not stream ${run.name}`)(error);
    changeRun(run.id, { jobId: undefined, fault, needsFiles: error instanceof NeedsFiles });
    throw error;
  }
  setState({ runs: others() });
  noteLibraryChange();
  return reopenLibrary(run.id, task);
}

/** The top map takes the screen at the end only if the user has done nothing else meanwhile. */
export function resumeRun(run: StreamRun, files?: readonly File[]): void {
  const before = getState().work;
  async function work(task: Task, jobId: number): Promise<void> {
    const library = await carryOut(run, task, jobId, files);
    const { work: now, jobs } = getState();
    const isLoading = jobs.some((job) => job.target === 'load');
    if (!isLoading && (now.sheets.length === 0 || now === before)) showTop(library).catch(() => {});
    else announce(library);
  }
  // The bar of runs shows why one stopped.
  runJob({ label: run.name }, work).catch(() => {});
}

function announce({ id, name, total, clusters }: Library): void {
  notify({
    kind: 'news',
    topic: id,
    title: `${name} is ready`,
    message: `${countOf(total, 'molecule')} in ${countOf(clusters.ids.length, 'cluster')}.`,
    action: { label: 'Show its map', run: () => openTop({ library: id, libraryName: name }) },
  });
}

/** Resolves once the run has started. Rejects if it cannot, as for lack of space. */
export function startRun(files: readonly File[], options: StreamOptions): Promise<void> {
  return runJob({ label: 'Library' }, async (task) => {
    const run = await createRun(files, options, task);
    if (task.signal.aborted) await discardRun(run.id);
    else resumeRun(run, files);
  });
}

export async function discard({ id }: Run): Promise<void> {
  await discardRun(id).catch((error: unknown) => changeRun(id, { fault: messageOf(error) }));
  await refreshRuns();
}

export function putAway({ id }: Run): void {
  changeRun(id, { isPutAway: true });
}
