import type { Remote } from 'comlink';
import { totalOf } from '../../model/arrays.ts';
import type { LibraryEntry } from '../../model/library/library.ts';
import type { StreamRejection } from '../../model/library/streaming.ts';
import type { ListedFile } from '../../storage/library/manifest.ts';
import type { PartRows } from '../../storage/library/part-writer.ts';
import { updateEntry } from '../../storage/library/registry.ts';
import type { Ending } from '../../storage/library/share-writer.ts';
import { withThread } from '../thread.ts';
import { moved } from '../transfer.ts';
import type { ShareWorker } from '../workers/share-worker.ts';

/** What `part` and `rejected` return is JSON, to be kept in a checkpoint and given to `finish`. */
export interface LibraryWriter {
  /** The caller loses the arrays. */
  part(index: number, rows: PartRows): Promise<ListedFile>;
  rejected(index: number, rejections: readonly StreamRejection[]): Promise<ListedFile>;
  /** Writes the model, the clusters and the manifest, lists the library as finished, and removes its scratch files. */
  finish(ending: Omit<Ending, 'name'>): Promise<void>;
}

/** Lends the job a writer of the library's files, on a thread of its own. */
export function withLibraryWriter<T>(
  entry: LibraryEntry,
  modelFile: Blob,
  signal: AbortSignal,
  job: (writer: LibraryWriter) => Promise<T>,
): Promise<T> {
  const worker = new Worker(new URL('../workers/share-worker.ts', import.meta.url), { type: 'module' });
  return withThread(worker, signal, async (remote: Remote<ShareWorker>) => {
    await remote.start(entry, modelFile);
    return job({
      part: (index, rows) => remote.part(index, moved(rows)),
      rejected: (index, rejections) => remote.rejected(index, rejections),
      async finish(ending) {
        const { parts, clusters } = ending;
        await remote.finish({ name: entry.name, ...ending });
        const size = {
          molecules: totalOf(parts, 'rows'),
          clusters: clusters.ids.length,
          bytes: totalOf(parts, 'bytes'),
        };
        await updateEntry(entry.id, { size });
        await remote.tidy();
      },
    });
  });
}
