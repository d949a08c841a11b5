// The unfinished runs of this browser, each with its checkpoint. They have a database of their own. A run can hold
// days of work, so checkpoints and scratch files are a stored format.

import type { DBSchema } from 'idb';
import { DiskFull } from '../../model/errors.ts';
import type { LibraryModel } from '../../model/library/quantizer.ts';
import type { Bookmark, StreamOptions, StreamProgress, StreamRun } from '../../model/library/streaming.ts';
import { databaseLender, keysUnder } from '../browser.ts';
import type { ListedFile } from './manifest.ts';

/** A change to checkpoints or scratch files needs a new version, a migration and a new frozen fixture. */
export const RUN_VERSION = 1;

export interface Settings
  extends
    Required<Pick<StreamOptions, 'k' | 'm' | 'seed' | 'features'>>,
    Pick<StreamOptions, 'structureColumn' | 'idColumn'> {
  readonly version: number;
  readonly files: StreamRun['files'];
}

/** A scratch file of parsed records. */
export interface SegmentEntry {
  readonly records: number;
  readonly molecules: number;
  readonly bytes: number;
  readonly digest: string;
}

/** What is known of each cluster so far. */
export interface Tally {
  readonly counts: Float64Array;
  /** One array for each of `AVERAGED`. */
  readonly sums: Float64Array[];
  /** Of the member nearest to the centre. The distances are squared. */
  readonly distances: Float32Array;
  readonly smiles: string[];
  readonly ids: string[];
}

/** Each field is saved by itself, after the files that it names. */
export interface Checkpoint {
  readonly settings: Settings;
  readonly progress: StreamProgress;
  /** A copy of the input, if that is small. */
  readonly files?: readonly File[];
  readonly reading?: {
    readonly bookmark: Bookmark;
    readonly segments: readonly SegmentEntry[];
    /** Present once the input has ended. */
    readonly warnings?: readonly string[];
  };
  readonly model?: LibraryModel;
  readonly writing?: {
    /** How many segments have gone into parts. */
    readonly segments: number;
    readonly parts: readonly ListedFile[];
    readonly rejected: readonly ListedFile[];
    readonly tally: Tally;
  };
}

interface Schema extends DBSchema {
  fields: { key: [run: string, field: string]; value: unknown };
}

const withDatabase = databaseLender<Schema>('molscape-runs', 1, (fresh) => fresh.createObjectStore('fields'));

/** The fields that have been saved, among those asked for. */
export function readCheckpoint<Field extends keyof Checkpoint>(id: string, fields: readonly Field[]) {
  return withDatabase(async (database) => {
    const { store } = database.transaction('fields');
    const entries = await Promise.all(fields.map(async (field) => [field, await store.get([id, field])]));
    return Object.fromEntries(entries) as Partial<Pick<Checkpoint, Field>>;
  });
}

/** In one transaction, so a full disk or a killed tab leaves the checkpoint as it was. */
export async function saveCheckpoint(id: string, change: Partial<Checkpoint>): Promise<void> {
  await withDatabase(async (database) => {
    const { store, done } = database.transaction('fields', 'readwrite');
    await Promise.all([done, ...Object.entries(change).map(([field, value]) => store.put(value, [id, field]))]);
  }).catch((cause: unknown) => {
    const isFull = cause instanceof DOMException && cause.name === 'QuotaExceededError';
    throw isFull ? new DiskFull('There is no room on the disk for a checkpoint.', { cause }) : cause;
  });
}

export function eraseCheckpoint(id: string): Promise<void> {
  return withDatabase((database) => database.delete('fields', keysUnder(id)));
}
