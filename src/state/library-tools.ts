// Questions to a library, its exports, and this browser's list.

import {
  deleteLibrary,
  exportClusters,
  exportModel,
  exportRejected,
  exportToDirectory,
  exportZip,
  firstRejected,
  listLibraries,
  nearestClusters,
  renameLibrary,
  type ClustersFormat,
  type FolderLayout,
} from '../api/library/library.ts';
import { withNearestCluster, withNearestCounts } from '../api/library/library-nearest.ts';
import type { Library, LibraryEntry, LibraryName, NearestClusters } from '../model/library/library.ts';
import { rowsOfClusters } from '../model/library/top-map.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { commit, onSheet } from './history.ts';
import { noteLibraryChange } from './libraries.ts';
import { withLibrary } from './library-spaces.ts';
import { dismissTopic, notify } from './notices.ts';
import { select } from './selection.ts';
import { getState } from './store.ts';
import { showing } from './tools.ts';

export { currentName, type ClustersFormat, type FolderLayout } from '../api/library/library.ts';

/** The news of an export replaces that of the one before. */
const TOPIC = 'library export';

export async function finishedLibraries(): Promise<LibraryEntry[]> {
  return (await listLibraries()).filter(({ size }) => size);
}

export const rename = (id: string, name: string) => renameLibrary(id, name).finally(noteLibraryChange);
export const remove = (id: string) => deleteLibrary(id).finally(noteLibraryChange);

/** Also selects them, if the top map is still on the screen. */
export function findNearest(top: Space, name: LibraryName, smiles: string, n: number): Promise<NearestClusters> {
  async function work(library: Library, task: Task): Promise<NearestClusters> {
    const nearest = await nearestClusters(library, smiles, n, task);
    task.signal.throwIfAborted();
    const rows = rowsOfClusters(top);
    if (getState().work.activeId === top.id)
      select(
        [...nearest.ids].flatMap((id) => rows.get(id) ?? []),
        'replace',
        'selected',
      );
    return nearest;
  }
  return withLibrary(name, work, undefined, { space: top, kind: 'find the nearest clusters' });
}

/** Gives each molecule of a space its nearest cluster, and the top map their counts, in one step of undo. */
export function placeInClusters(top: Space, name: LibraryName, space: Space): Promise<NearestClusters> {
  async function work(library: Library, task: Task): Promise<NearestClusters> {
    const nearest = await nearestClusters(library, space, 1, task);
    task.signal.throwIfAborted();
    const onSpace = onSheet(
      space.id,
      showing((now) => withNearestCluster(now, library, nearest)),
    );
    const onTop = onSheet(
      top.id,
      showing((now) => withNearestCounts(now, space, nearest)),
    );
    commit(`find the nearest clusters of ${space.name}`, (now) => onTop(onSpace(now)));
    return nearest;
  }
  return withLibrary(name, work, undefined, { space: top, kind: 'place in clusters', undoable: true });
}

export function findRejected(name: LibraryName, most: number, signal: AbortSignal) {
  return withLibrary(
    name,
    async (library, task) => ({ count: library.rejected, first: await firstRejected(library, most, task) }),
    signal,
  );
}

export function clustersAsFile(name: LibraryName, ids: readonly number[], format: ClustersFormat): Promise<Blob> {
  return withLibrary(name, (library, task) => exportClusters(library, ids, format, task));
}

export const modelAsFile = (name: LibraryName) => withLibrary(name, exportModel);
export const rejectedAsFile = (name: LibraryName) => withLibrary(name, exportRejected);

export function libraryAsZip(name: LibraryName, layout: FolderLayout): Promise<Blob> {
  return withLibrary(name, (library, task) => exportZip(library, layout, task));
}

export async function writeLibrary(
  name: LibraryName,
  layout: FolderLayout,
  into: FileSystemDirectoryHandle,
): Promise<void> {
  const made = await withLibrary(name, (library, task) => exportToDirectory(library, layout, into, task));
  dismissTopic(TOPIC);
  notify({
    topic: TOPIC,
    kind: 'news',
    title: `Exported ${name.libraryName}`,
    message: `It is in the folder ${into.name}${made && `/${made}`}.`,
  });
}
