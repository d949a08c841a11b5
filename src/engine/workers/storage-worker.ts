import { expose } from 'comlink';
import { isWorkspaceZip, readZip, writeZip, type Archive } from '../../storage/archive.ts';
import type { FieldTypes } from '../../storage/fields.ts';
import { readTable, writeTable } from '../../storage/parquet.ts';
import { moved } from '../transfer.ts';

let archive: Archive;

const worker = {
  writeTable,
  writeZip,
  isWorkspaceZip,
  readTable: async (blob: Blob, types: FieldTypes) => moved(await readTable(blob, types)),

  /** Returns the manifest. */
  openZip: async (zip: Blob) => (archive = await readZip(zip)).manifest,
  unzip: (path: string) => archive.table(path),
};

export type StorageWorker = typeof worker;
expose(worker);
