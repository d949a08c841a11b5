import { expose } from 'comlink';
import { readEntries } from '../../formats/read-entries.ts';
import { readRecords, type AreStructures, type RecordReader } from '../../formats/read.ts';
import { readTable } from '../../formats/read-table.ts';
import { RecordStream } from '../../formats/stream.ts';
import type { FeatureReadOptions } from '../../model/features/own-features.ts';
import type { ReadOptions } from '../../model/records.ts';
import { moved } from '../transfer.ts';

let reader: RecordReader;
let stream: RecordStream;

const worker = {
  open(files: File[], options: ReadOptions, areStructures: AreStructures) {
    // Neither reads until it is asked to.
    reader = readRecords(files, options, (texts) => areStructures(texts));
    stream = new RecordStream(files, options, (texts) => areStructures(texts));
  },
  nextNamed: () => stream.next(),
  skipTo: (read: number) => stream.skipTo(read),
  survey: () => stream.survey(),
  reading: () => stream.reading(),
  next: () => reader.next(),
  /** Reads on without handing the records over, until there are `most`. */
  async count(most: number) {
    let count = 0;
    for (let batch = await reader.next(); batch && count < most; batch = await reader.next())
      count += batch.records.length;
    return count;
  },
  table: async (file: File, options: { sheet?: string }) => moved(await readTable(file, options)),
  entries: async (file: File, options: ReadOptions, most: number) => moved(await readEntries(file, options, most)),
  async features(file: File, options: FeatureReadOptions, report: (fraction: number) => void) {
    const { readFeatures } = await import('../../formats/features/read.ts');
    return moved(await readFeatures(file, options, (fraction) => report(fraction)));
  },
  formatOfContainer: async (file: File) => (await import('../../formats/features/read.ts')).formatOfContainer(file),
  finish: (loaded: Uint32Array) => moved(reader.finish(loaded)),
};

export type ReaderWorker = typeof worker;
expose(worker);
