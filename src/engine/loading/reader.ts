import { proxy, type Remote } from 'comlink';
import type { FeatureFile, FeatureReadOptions } from '../../model/features/own-features.ts';
import type { PlainTable, ReadOptions } from '../../model/records.ts';
import { unlessAborted } from '../../model/task.ts';
import { computePool, runRdkit } from '../pools.ts';
import { withThread } from '../thread.ts';
import type { ReaderWorker } from '../workers/reader-worker.ts';

export { pastedFile } from '../../formats/pasted.ts';

function inReaderWorker<T>(signal: AbortSignal, job: (reader: Remote<ReaderWorker>) => Promise<T>): Promise<T> {
  return withThread(
    new Worker(new URL('../workers/reader-worker.ts', import.meta.url), { type: 'module' }),
    signal,
    job,
  );
}

/** Lends the job a reader of the files' records, on a thread of its own. */
export function withReader<T>(
  files: readonly File[],
  options: ReadOptions,
  signal: AbortSignal,
  job: (reader: Remote<ReaderWorker>) => Promise<T>,
): Promise<T> {
  async function areStructures(texts: string[]): Promise<boolean[]> {
    const outcomes = await runRdkit(computePool, texts, (remote, batch) => remote.check(batch), signal);
    return outcomes.map((outcome) => 'value' in outcome);
  }
  return inReaderWorker(signal, async (reader) => {
    await reader.open([...files], options, proxy(areStructures));
    return job(reader);
  });
}

export function readEntries(file: File, options: ReadOptions, most: number, signal: AbortSignal) {
  return inReaderWorker(signal, (reader) => reader.entries(file, options, most));
}

export function readPlainTable(file: File, sheet: string | undefined, signal: AbortSignal): Promise<PlainTable> {
  return inReaderWorker(signal, (reader) => reader.table(file, { sheet }));
}

/** Reads embeddings, fingerprints or a matrix of pairs. `report` is told the share that has been read. */
export function readFeatureFile(
  file: File,
  options: FeatureReadOptions,
  signal: AbortSignal,
  report: (fraction: number) => void = () => {},
): Promise<FeatureFile> {
  return inReaderWorker(signal, (reader) => reader.features(file, options, proxy(report)));
}

/**
 * `features` if the file can be nothing else, and `table` if it is a table without structures that looks like an
 * embedding. Most files show this in their first lines, and so cost no worker.
 */
export async function featureFormatOf(file: File, signal: AbortSignal): Promise<'features' | 'table' | undefined> {
  const { glanceAt } = await import('../../formats/features/glance.ts');
  const seen = await unlessAborted(glanceAt(file), signal);
  return seen === 'container' ? inReaderWorker(signal, (reader) => reader.formatOfContainer(file)) : seen;
}
