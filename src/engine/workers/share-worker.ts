import { expose } from 'comlink';
import type { LibraryEntry } from '../../model/library/library.ts';
import type { StreamRejection } from '../../model/library/streaming.ts';
import { writableFolderAt } from '../../storage/library/folder.ts';
import type { PartRows } from '../../storage/library/part-writer.ts';
import { ShareWriter, type Ending } from '../../storage/library/share-writer.ts';

let writer: ShareWriter;

const worker = {
  async start({ id, place }: LibraryEntry, modelFile: Blob) {
    writer = new ShareWriter(await writableFolderAt(place), id, modelFile);
  },
  part: (index: number, rows: PartRows) => writer.part(index, rows),
  rejected: (index: number, rejections: readonly StreamRejection[]) => writer.rejected(index, rejections),
  finish: (ending: Ending) => writer.finish(ending),
  tidy: () => writer.tidy(),
};

export type ShareWorker = typeof worker;
expose(worker);
