import { exportFormats } from '../../formats/write.ts';
import { unknownName } from '../../model/errors.ts';
import { OWN_FOLDER } from '../../model/file-paths.ts';
import { CLUSTER_ID } from '../../model/library/library.ts';
import type { Task } from '../../model/task.ts';
import { directoryFolder, emptyDirectoryIn, removeIfEmpty } from '../../storage/library/directory.ts';
import { UNFINISHED } from '../../storage/library/paths.ts';
import type { FolderPlan } from '../workers/library-worker.ts';
import { choiceOf } from './spaces.ts';
import { inOwnWorker, reading, type OpenLibrary } from './threads.ts';

const FORMATS = ['csv', 'parquet'] as const;
/** A folder for each cluster, or the library's own files. */
const LAYOUTS = ['hive', 'copy'] as const;

export type ClustersFormat = (typeof FORMATS)[number];
export type FolderLayout = (typeof LAYOUTS)[number];

export function exportClusters(
  library: OpenLibrary,
  ids: ArrayLike<number>,
  format: ClustersFormat,
  task: Task,
): Promise<Blob> {
  const type = FORMATS.includes(format) && exportFormats.find(({ id }) => id === format)?.mime;
  if (!type) throw unknownName('export format', format, FORMATS);
  const choice = choiceOf(library, ids);
  return inOwnWorker(
    task,
    reading(library, (remote, report) => remote.clustersFile(choice, format, type, report)),
  );
}

function planOf({ clusters: { ids, counts }, shares }: OpenLibrary, layout: FolderLayout): FolderPlan {
  if (!LAYOUTS.includes(layout)) throw unknownName('layout', layout, LAYOUTS);
  return layout === 'hive' ? { layout, sizes: { ids, counts } } : { layout, shares };
}

export function exportZip(library: OpenLibrary, layout: FolderLayout, task: Task): Promise<Blob> {
  const plan = planOf(library, layout);
  return inOwnWorker(
    task,
    reading(library, (remote, report) => remote.zip(plan, report)),
  );
}

/** The library's own folder would then hold each molecule twice. */
async function refuseWithin({ place, name }: OpenLibrary, chosen: FileSystemDirectoryHandle): Promise<void> {
  if (place.kind === 'directory' && (await place.handle.resolve(chosen)))
    throw new Error(`That folder is part of "${name}" itself. Choose one outside it.`);
}

/** Only what the export would write, or a draft of that, since the user may have put other files there since. */
async function undoExport({ clusters, layout }: OpenLibrary, directory: FileSystemDirectoryHandle): Promise<void> {
  const partitions = Array.from(clusters.ids, (id) => `${CLUSTER_ID}=${id}`);
  const ours = new Set([OWN_FOLDER, ...partitions, ...layout.parts.map(({ path }) => path.split('/')[0])]);
  const folder = directoryFolder(directory);
  // The last request of a worker that was ended may land after the first listing.
  for (let pass = 0; pass < 2; pass++) {
    const names: string[] = [];
    for await (const name of directory.keys()) if (ours.has(name.replace(/^\.(.*)\.draft$/, '$1'))) names.push(name);
    for (const name of names) await folder.remove(name);
  }
  await folder.remove(UNFINISHED);
}

/** Returns the name of the folder that it made within the chosen one, or '' if that was empty and took the files. */
export async function exportToDirectory(
  library: OpenLibrary,
  layout: FolderLayout,
  chosen: FileSystemDirectoryHandle,
  task: Task,
): Promise<string> {
  const plan = planOf(library, layout);
  await refuseWithin(library, chosen);
  const directory = await emptyDirectoryIn(chosen, library.name);
  const folder = directoryFolder(directory);
  // It also keeps a second export out of this folder.
  await folder.write(UNFINISHED, 'This export from Molscape has not finished, so molecules are missing from it.\n');
  try {
    await inOwnWorker(
      task,
      reading(library, (remote, report) => remote.writeInto(directory, plan, report)),
    );
  } catch (error) {
    await undoExport(library, directory).catch(() => {});
    if (directory !== chosen) await removeIfEmpty(directory);
    throw error;
  }
  await folder.remove(UNFINISHED);
  return directory === chosen ? '' : directory.name;
}

/** As CSV. */
export function exportRejected(library: OpenLibrary, task: Task): Promise<Blob> {
  const files = library.shares?.rejected ?? [];
  return inOwnWorker(
    task,
    reading(library, (remote, report) => remote.rejectedFile(files, report)),
  );
}
