// The operations on libraries that the page and the script interface share. `held` molecules are in memory already.
// Their code loads when the first is called.

import type { ClustersFormat, FolderLayout, LibrarySource } from '../../engine/library/index.ts';
import { fullPathOf } from '../../model/file-paths.ts';
import {
  nameOfLibrary,
  type Library,
  type LibraryEntry,
  type LibraryName,
  type NearestClusters,
} from '../../model/library/library.ts';
import type { LibraryModel } from '../../model/library/quantizer.ts';
import { resolveParameters, seed } from '../../model/parameters.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { wholeNumber } from '../options.ts';

export type { ClustersFormat, FolderLayout, LibrarySource };

const engine = () => import('../../engine/library/index.ts');

/** The engine, and the library with the way to its files. It fails if the library has been deleted or changed since. */
async function reach(library: Library, task: Task) {
  const loaded = await engine();
  return [loaded, await loaded.libraryNamed(nameOfLibrary(library), task)] as const;
}

/** Whether dropped files are a library's. It costs nothing unless some are Parquet, and then one footer. */
export async function looksLikeLibrary(files: readonly File[]): Promise<boolean> {
  const mayBe = files.some((file) => /\.(parquet|parq|pq)$|cluster_id=/i.test(fullPathOf(file)));
  return mayBe && (await import('../../engine/library/recognize.ts')).isLibrary(files);
}

/** Newest first, with the unfinished. */
export async function listLibraries(): Promise<LibraryEntry[]> {
  return (await import('../../storage/library/registry.ts')).listLibraries();
}

/**
 * One of the list as its files now are, or one that came as files since the page loaded. Call it from a click, for a
 * folder's permission.
 */
export async function reopenLibrary(id: string, task: Task): Promise<Library> {
  return (await engine()).reopenLibrary(id, task);
}

/** Likewise, but quick once it is open. It refuses another edition, in which a cluster's id may mean something else. */
export async function libraryNamed(name: LibraryName, task: Task): Promise<Library> {
  return (await engine()).libraryNamed(name, task);
}

/** Nothing if this browser does not have it. None of its files is read. */
export async function currentName(id: string): Promise<string | undefined> {
  return (await engine()).currentName(id);
}

/** Lists it too, unless it came as files. The same source gets the same id. */
export async function openLibrary(source: LibrarySource, task: Task): Promise<Library> {
  return (await engine()).openLibrary(source, task);
}

export async function renameLibrary(id: string, name: string): Promise<void> {
  return (await engine()).renameLibrary(id, name);
}

/** Deletes the files of a library that was streamed here. Any other is only taken off the list. */
export async function deleteLibrary(id: string): Promise<void> {
  return (await engine()).deleteLibrary(id);
}

/** The representatives, with the columns `CLUSTER_ID`, `CLUSTER_SIZE` and then the averages. */
export async function topSpace(library: Library, held: number, task: Task): Promise<Space> {
  return (await engine()).topSpace(library, held, task);
}

export async function clusterSpace(library: Library, ids: ArrayLike<number>, held: number, task: Task): Promise<Space> {
  const [{ chosenSpace, choiceOf }, open] = await reach(library, task);
  return chosenSpace(open, choiceOf(open, ids), held, task);
}

/** `n` molecules drawn uniformly from the clusters together, or all if they have no more. */
export async function sampleSpace(
  library: Library,
  ids: ArrayLike<number>,
  given: { n: number; seed?: number },
  held: number,
  task: Task,
): Promise<Space> {
  const sample = {
    n: wholeNumber('The size of a sample', given.n),
    ...resolveParameters({ seed }, { seed: given.seed }),
  };
  const [{ chosenSpace, choiceOf }, open] = await reach(library, task);
  return chosenSpace(open, { ...choiceOf(open, ids), sample }, held, task);
}

export async function nearestClusters(
  library: Library,
  query: string | Space,
  n: number,
  task: Task,
): Promise<NearestClusters> {
  return (await engine()).nearestClusters(library, query, wholeNumber('The number of clusters', n), task);
}

export async function exportClusters(
  library: Library,
  ids: ArrayLike<number>,
  format: ClustersFormat,
  task: Task,
): Promise<Blob> {
  const [loaded, open] = await reach(library, task);
  return loaded.exportClusters(open, ids, format, task);
}

/** `hive` is a folder for each cluster, and `copy` the library's own files. Returns the name of any folder it made. */
export async function exportToDirectory(
  library: Library,
  layout: FolderLayout,
  directory: FileSystemDirectoryHandle,
  task: Task,
): Promise<string> {
  const [loaded, open] = await reach(library, task);
  return loaded.exportToDirectory(open, layout, directory, task);
}

export async function exportZip(library: Library, layout: FolderLayout, task: Task): Promise<Blob> {
  const [loaded, open] = await reach(library, task);
  return loaded.exportZip(open, layout, task);
}

export async function exportModel({ name, model }: Library): Promise<Blob> {
  if (!model) throw new Error(`"${name}" came without a model.`);
  return (await import('../../storage/library/model-file.ts')).writeModel(model);
}

export async function readModel(file: Blob): Promise<LibraryModel> {
  return (await import('../../storage/library/model-file.ts')).readModel(file);
}

export async function firstRejected(library: Library, most: number, task: Task) {
  const [loaded, open] = await reach(library, task);
  return loaded.firstRejected(open, most);
}

/** As CSV. */
export async function exportRejected(library: Library, task: Task): Promise<Blob> {
  const [loaded, open] = await reach(library, task);
  return loaded.exportRejected(open, task);
}
