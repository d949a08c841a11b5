// The libraries that this browser knows. They have a database of their own, so that older releases can still open the
// autosave's.

import type { DBSchema } from 'idb';
import { OWN_FOLDER } from '../../model/file-paths.ts';
import type { LibraryEntry, Place } from '../../model/library/library.ts';
import { databaseLender, heldLocks } from '../browser.ts';
import { browserLibraries, directoryFolder, emptyDirectoryIn, removeIfEmpty, unlessMissing } from './directory.ts';
import type { Index } from './layout.ts';
import { CONTENTS, SCRATCH } from './manifest.ts';
import { eraseCheckpoint } from './runs.ts';

interface Schema extends DBSchema {
  libraries: { key: string; value: LibraryEntry };
  /** What was learnt of a folder from another program. It can be found again, so it is no lasting format. */
  indexes: { key: string; value: { readonly signature: string; readonly index: Index } };
}

const LOCK = 'molscape-library ';

const withDatabase = databaseLender<Schema>('molscape-libraries', 1, (fresh) => {
  fresh.createObjectStore('libraries', { keyPath: 'id' });
  fresh.createObjectStore('indexes');
});

/** Newest first, with the unfinished. */
export async function listLibraries(): Promise<LibraryEntry[]> {
  return (await withDatabase((database) => database.getAll('libraries'))).sort((a, b) => b.createdAt - a.createdAt);
}

export function findEntry(id: string): Promise<LibraryEntry | undefined> {
  return withDatabase((database) => database.get('libraries', id));
}

export async function putEntry(entry: LibraryEntry): Promise<void> {
  await withDatabase((database) => database.put('libraries', entry));
}

export function updateEntry(id: string, change: Partial<Pick<LibraryEntry, 'name' | 'size'>>): Promise<void> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('libraries', 'readwrite');
    const entry = await store.get(id);
    await Promise.all([entry && store.put({ ...entry, ...change }), done]);
  });
}

/** Nothing if the folder's files have changed since. */
export async function findIndex(id: string, signature: string): Promise<Index | undefined> {
  const kept = await withDatabase((database) => database.get('indexes', id));
  return kept?.signature === signature ? kept.index : undefined;
}

export async function putIndex(id: string, signature: string, index: Index): Promise<void> {
  await withDatabase((database) => database.put('indexes', { signature, index }, id));
}

/** Lists a new, unfinished library: in the browser's storage, or in a directory that the user chose. */
export async function createLibrary(name: string, chosen?: FileSystemDirectoryHandle): Promise<LibraryEntry> {
  const id = crypto.randomUUID().replaceAll('-', '').slice(0, 12);
  const handle = chosen && (await emptyDirectoryIn(chosen, name));
  // This claims the directory, which is then no longer empty for the next library.
  await handle?.getDirectoryHandle(OWN_FOLDER, { create: true });
  if (!handle) await (await browserLibraries()).getDirectoryHandle(id, { create: true });
  const place: Place = handle ? { kind: 'directory', handle } : { kind: 'browser', id };
  const entry = { id, name, place, createdAt: Date.now(), isOwn: true, ownsFolder: handle !== chosen };
  await putEntry(entry);
  return entry;
}

/** After a reload, the browser asks the user again for a chosen directory, and only in answer to a click. */
export async function requirePermission({ name, place }: LibraryEntry, mode: 'read' | 'readwrite'): Promise<void> {
  if (place.kind !== 'directory' || !('queryPermission' in place.handle)) return;
  if ((await place.handle.queryPermission({ mode })) === 'granted') return;
  if ((await place.handle.requestPermission({ mode }).catch(() => 'denied')) === 'granted') return;
  throw new Error(
    `Molscape needs your permission to use the folder "${place.handle.name}". Open "${name}" from the list of libraries, and allow it.`,
  );
}

/** Runs a job that writes or deletes a library, unless another is at it in any tab. */
export function withLibraryLock<T>({ id, name }: LibraryEntry, job: () => Promise<T>): Promise<T> {
  return navigator.locks.request(LOCK + id, { ifAvailable: true }, (lock) => {
    if (!lock) throw new Error(`"${name}" is being written, perhaps in another tab. Pause it there first.`);
    return job();
  });
}

/** The ids of those that some tab is writing or deleting. */
export function librariesInUse(): Promise<Set<string>> {
  return heldLocks(LOCK);
}

/** Only the files that carry the library's id, since the user may have put others beside them. */
async function removeShare(root: FileSystemDirectoryHandle, id: string): Promise<void> {
  const folder = directoryFolder(root);
  const ours = new RegExp(`^(\\.?part-\\d+|${OWN_FOLDER}/\\.?(manifest|clusters|rejected-\\d+))-${id}\\.`);
  const paths = (await folder.list().catch(unlessMissing)) ?? [];
  for (const path of paths.filter((each) => ours.test(each))) await folder.remove(path);
  await folder.remove(SCRATCH);
  const left = paths.filter(
    (path) => path.startsWith(`${OWN_FOLDER}/`) && !path.startsWith(SCRATCH) && !ours.test(path),
  );
  const isCommon = (path: string) => path === CONTENTS || /\/model-[\da-f]+\.bin$/.test(path);
  if (left.every(isCommon)) await folder.remove(OWN_FOLDER);
}

/** Deletes the files of a library that was streamed here. Any other is only taken off the list. */
export async function eraseLibrary(id: string): Promise<void> {
  const entry = await findEntry(id);
  if (!entry) return;
  const { place, isOwn, ownsFolder } = entry;
  if (isOwn) await requirePermission(entry, 'readwrite');
  await withLibraryLock(entry, async () => {
    if (isOwn && place.kind === 'directory') await removeShare(place.handle, id);
    if (ownsFolder && place.kind === 'directory') await removeIfEmpty(place.handle);
    if (place.kind === 'browser') await directoryFolder(await browserLibraries()).remove(id);
    await eraseCheckpoint(id);
    await withDatabase((database) => Promise.all([database.delete('indexes', id), database.delete('libraries', id)]));
  });
}
