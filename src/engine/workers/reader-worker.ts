import { expose } from 'comlink';
import { readRecords, type AreStructures, type RecordReader } from '../../formats/read.ts';
import type { ReadOptions } from '../../model/records.ts';
import { moved } from '../transfer.ts';

let reader: RecordReader;

const worker = {
  open(files: File[], options: ReadOptions, areStructures: AreStructures) {
    reader = readRecords(files, options, (texts) => areStructures(texts));
  },
  next: () => reader.next(),
  finish: (loaded: Uint32Array) => moved(reader.finish(loaded)),
};

export type ReaderWorker = typeof worker;
expose(worker);
