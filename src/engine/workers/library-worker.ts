import { expose } from 'comlink';
import type { Place } from '../../model/library/library.ts';
import { throttle, type Progress } from '../../model/task.ts';
import { directoryFolder } from '../../storage/library/directory.ts';
import { folderAt, type Folder } from '../../storage/library/folder.ts';
import type { Layout } from '../../storage/library/layout.ts';
import type { OwnFiles } from '../../storage/library/shares.ts';
import { indexFiles, surveyFolder, type LooseFiles } from '../library/indexing.ts';
import { collect } from '../library/collect.ts';
import { LibraryReader, type Choice } from '../library/reader.ts';
import type { Sizes } from '../library/export-files.ts';
import { moved } from '../transfer.ts';

type Report = (progress: Progress) => void;
export type FolderPlan = { layout: 'hive'; sizes: Sizes } | { layout: 'copy'; shares?: OwnFiles };

let current: { key: number; folder: Folder; reader: LibraryReader };

const writers = () => import('../library/export-files.ts');

function paced(report: Report): Report {
  const isDue = throttle('progress');
  return (progress) => {
    if (isDue()) report(progress);
  };
}

function during(stage: string, report: Report): (fraction: number) => void {
  const tell = paced(report);
  return (fraction) => tell({ stage, fraction });
}

const worker = {
  survey: async (place: Place, ownShare: string | undefined, report: Report) =>
    surveyFolder(await folderAt(place), ownShare, paced(report)),
  index: async (place: Place, files: LooseFiles, report: Report) =>
    indexFiles(await folderAt(place), files, paced(report)),

  /** The calls below read the library that was last given to `use`. */
  uses: (key: number) => current?.key === key,
  async use(key: number, place: Place, layout: Layout) {
    const folder = await folderAt(place);
    current = { key, folder, reader: new LibraryReader(folder, layout) };
  },

  async rows(choice: Choice, report: Report) {
    const { reader } = current;
    return moved(await collect(reader.heading, reader.batches(choice, during('Fetching molecules', report))));
  },

  async clustersFile(choice: Choice, format: 'csv' | 'parquet', type: string, report: Report) {
    const { blobOf, clustersFile } = await writers();
    return blobOf(clustersFile(current.reader, choice, format, during('Exporting', report)), type);
  },

  async rejectedFile(files: OwnFiles['rejected'], report: Report) {
    const { blobOf, rejectedFile } = await writers();
    return blobOf(rejectedFile(current.folder, files, during('Exporting', report)), 'text/csv');
  },

  zip: async (plan: FolderPlan, report: Report) => (await writers()).zipOf(await filesOf(plan, report)),

  async writeInto(directory: FileSystemDirectoryHandle, plan: FolderPlan, report: Report) {
    const target = directoryFolder(directory);
    for await (const [path, contents] of await filesOf(plan, report)) await target.write(path, contents);
  },
};

async function filesOf(plan: FolderPlan, report: Report) {
  const { hiveFiles, copiedFiles } = await writers();
  const { folder, reader } = current;
  const tell = during('Exporting', report);
  return plan.layout === 'hive' ? hiveFiles(reader, plan.sizes, tell) : copiedFiles(folder, reader, plan.shares, tell);
}

export type LibraryWorker = typeof worker;
expose(worker);
