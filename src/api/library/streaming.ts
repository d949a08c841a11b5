// Builds libraries from files of any size. See docs/methods/libraries.md.

import { withLibraryWriter } from '../../engine/library/writing.ts';
import { build } from '../../engine/streaming/build.ts';
import { plan } from '../../engine/streaming/plan.ts';
import { withStreamReader } from '../../engine/streaming/reading.ts';
import { Hopeless, Run } from '../../engine/streaming/run.ts';
import { listOf, sameFiles } from '../../engine/streaming/same-files.ts';
import { totalOf } from '../../model/arrays.ts';
import { DiskFull, messageOf } from '../../model/errors.ts';
import type { LibraryEntry } from '../../model/library/library.ts';
import {
  NeedsFiles,
  type StreamOptions,
  type StreamPlan,
  type StreamRun,
  type StreamTask,
} from '../../model/library/streaming.ts';
import type { Task } from '../../model/task.ts';
import { formatBytes } from '../../model/wording.ts';
import { writableFolderAt } from '../../storage/library/folder.ts';
import { writeModel } from '../../storage/library/model-file.ts';
import * as registry from '../../storage/library/registry.ts';
import { eraseCheckpoint, readCheckpoint, RUN_VERSION, saveCheckpoint } from '../../storage/library/runs.ts';
import { settingsOf } from './stream-settings.ts';

/** The browser copies a file that it is asked to keep, so a larger input is asked for again after a reload. */
const MOST_KEPT_BYTES = 100_000_000;
const NOT_BEGUN = { phase: 'reading', stage: 'Reading', fraction: 0, read: 0, rejected: 0 } as const;

/** The files of this page's runs, and their latest attempts. */
const inputs = new Map<string, readonly File[]>();
const attempts = new Map<string, { readonly signal: AbortSignal; readonly ended: Promise<unknown> }>();

/** Reads the start of the files, in about a second. `k` may be left out. */
export function planStream(files: readonly File[], options: StreamOptions, task: Task): Promise<StreamPlan> {
  task.report({ stage: 'Looking at the files', fraction: 0 });
  return plan(files, options, task.signal);
}

/** Checks the options and the free space, and lists a run that has yet to start. */
export async function createRun(files: readonly File[], options: StreamOptions, task: Task): Promise<StreamRun> {
  const settings = { ...settingsOf(options), files: listOf(files), version: RUN_VERSION };
  const { name, neededBytes, freeBytes = Infinity } = await planStream(files, options, task);
  if (neededBytes > freeBytes) {
    throw new DiskFull(
      `This library needs about ${formatBytes(neededBytes)} while it is built, and the browser has ${formatBytes(freeBytes)} free. Delete a library, or write this one to a folder.`,
    );
  }
  // Not awaited, since a browser may ask the user. A refusal only means that it may clear the library to make room.
  navigator.storage.persist().catch(() => {});
  const { id, createdAt } = await registry.createLibrary(name, options.folder);
  try {
    await saveCheckpoint(id, { settings, progress: NOT_BEGUN, model: options.model });
    // Without the copy the run still works, and asks for its files.
    if (totalOf(files, 'size') <= Math.min(MOST_KEPT_BYTES, freeBytes - neededBytes))
      await saveCheckpoint(id, { files }).catch(() => {});
    task.signal.throwIfAborted();
  } catch (error) {
    await discardRun(id);
    throw error;
  }
  inputs.set(id, [...files]);
  return { id, name, startedAt: createdAt, files: settings.files, progress: NOT_BEGUN, isRunning: false };
}

async function attempt(entry: LibraryEntry, task: StreamTask, given?: readonly File[]): Promise<void> {
  const { id, name, place } = entry;
  const { settings, progress, ...rest } = await readCheckpoint(id, [
    'settings',
    'progress',
    'reading',
    'model',
    'writing',
  ]);
  if (!progress || settings?.version !== RUN_VERSION)
    throw new Error(`"${name}" has no checkpoint that this version of Molscape can use. Discard it, and start again.`);
  const folder = await writableFolderAt(place);
  const run = new Run({ settings, progress, ...rest }, folder, (change) => saveCheckpoint(id, change), task);
  await build(run, {
    async withReader(job) {
      const known = given ?? inputs.get(id) ?? (await readCheckpoint(id, ['files'])).files;
      if (!known) throw new NeedsFiles(`Choose the files of "${name}" again, so that it can go on.`);
      const files = sameFiles(settings.files, known);
      inputs.set(id, files);
      await withStreamReader(files, settings, task.signal, job);
    },
    // A pause lets the file in hand be finished, since a worker that is ended may leave it locked.
    withWriter: (model, job) => withLibraryWriter(entry, writeModel(model), new AbortController().signal, job),
  });
}

/** A paused attempt needs a moment to put its files in order. */
async function afterPause(id: string): Promise<void> {
  const last = attempts.get(id);
  if (last?.signal.aborted) await last.ended;
}

function forget(id: string): void {
  inputs.delete(id);
  attempts.delete(id);
}

/**
 * Starts or resumes a run, and resolves with the id of its library. After any failure, such as a pause or a full disk,
 * it can be called again. If it rejects with `NeedsFiles`, ask the user for the files and pass them. Call it from a
 * click, since the browser may have to ask for leave to write to a chosen folder.
 */
export async function continueRun(id: string, task: StreamTask, files?: readonly File[]): Promise<string> {
  const entry = await registry.findEntry(id);
  if (!entry) throw new Error(`There is no unfinished library with the id "${id}".`);
  await registry.requirePermission(entry, 'readwrite');
  await afterPause(id);
  try {
    const locked: Promise<void> = registry.withLibraryLock(entry, async () => {
      attempts.set(id, { signal: task.signal, ended: locked.catch(() => {}) });
      // Another tab may have finished it since.
      if (!(await registry.findEntry(id))?.size) await attempt(entry, task, files);
    });
    await locked;
  } catch (error) {
    if (error instanceof Hopeless) await discardRun(id);
    if (error instanceof NeedsFiles) inputs.delete(id);
    throw explained(error, entry);
  }
  forget(id);
  await eraseCheckpoint(id);
  return id;
}

/** Only an error's name survives the way from a worker. */
function explained(error: unknown, { name }: LibraryEntry): unknown {
  const kind = error instanceof Error && error.name;
  if (kind === 'Unreadable') return new NeedsFiles(messageOf(error), { cause: error });
  if (kind !== 'DiskFull') return error;
  return new DiskFull(`The disk is full, so "${name}" is paused. Nothing is lost: free some space, and resume it.`, {
    cause: error,
  });
}

/** Newest first. */
export async function unfinishedRuns(): Promise<StreamRun[]> {
  await Promise.all([...attempts.keys()].map(afterPause));
  const [entries, running] = await Promise.all([registry.listLibraries(), registry.librariesInUse()]);
  const runs = entries
    .filter(({ isOwn, size }) => isOwn && !size)
    .map(async ({ id, name, createdAt }) => {
      const { settings, progress = NOT_BEGUN } = await readCheckpoint(id, ['settings', 'progress']);
      return { id, name, startedAt: createdAt, files: settings?.files ?? [], progress, isRunning: running.has(id) };
    });
  return Promise.all(runs);
}

/** Removes a run that is not running, with all that it wrote. */
export async function discardRun(id: string): Promise<void> {
  await afterPause(id);
  if ((await registry.findEntry(id))?.size)
    throw new Error('This library is finished. Delete it from the list of libraries.');
  await registry.eraseLibrary(id);
  forget(id);
}
