// The building of a library from files that are larger than memory. One such build is a run.

import type { Reading, RecordBatch, Rejection } from '../records.ts';
import type { Progress } from '../task.ts';
import type { LibraryModel } from './quantizer.ts';

export interface StreamOptions {
  /** The number of clusters. Needed unless there is a `model`. */
  readonly k?: number;
  readonly seed?: number;
  readonly features?: LibraryModel['features'];
  /** The bytes of a molecule's code. The default depends on the features. */
  readonly m?: number;
  readonly structureColumn?: string;
  readonly idColumn?: string;
  readonly name?: string;
  /** Where the library is written. Without it, the browser's private file system. */
  readonly folder?: FileSystemDirectoryHandle;
  /** A trained model, which settles `k`, `seed`, `features` and `m`. */
  readonly model?: LibraryModel;
}

export type StreamReading = Pick<Reading, 'format' | 'columnNames' | 'structureColumn' | 'idColumn' | 'warnings'>;

/** What a run would take, judged by the start of its input. */
export interface StreamPlan {
  readonly name: string;
  readonly reading: StreamReading;
  /** An estimate, unless `isCounted`. */
  readonly records: number;
  readonly isCounted: boolean;
  /** Estimates, in bytes: the finished library, and the most that the run holds on disk at a time. */
  readonly libraryBytes: number;
  readonly neededBytes: number;
  /** Absent for a chosen folder, of which the browser tells nothing. */
  readonly freeBytes?: number;
}

/** With a given model there is no `training`, and `reading` writes the parts. */
export type StreamPhase = 'reading' | 'training' | 'writing';

export interface StreamProgress extends Progress {
  readonly phase: StreamPhase;
  /** Records read so far, and how many of those were rejected. */
  readonly read: number;
  readonly rejected: number;
  /** Records a second and the time left, both of this stage. Absent until its pace is known. */
  readonly rate?: number;
  readonly secondsLeft?: number;
}

/** Aborting the signal pauses the run. A plain `Task` will do. */
export interface StreamTask {
  readonly signal: AbortSignal;
  readonly report: (progress: StreamProgress) => void;
}

/** A run that has not finished. Its library will have the same id. */
export interface StreamRun {
  readonly id: string;
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly startedAt: number;
  readonly files: readonly { readonly name: string; readonly size: number }[];
  /** As far as its last checkpoint. */
  readonly progress: StreamProgress;
  /** In this tab or another. */
  readonly isRunning: boolean;
}

/** The run cannot go on until it is given its files again. */
export class NeedsFiles extends Error {
  override name = 'NeedsFiles';
}

/** A place in the input: how many records lie before it, and a hash of their structures and ids. */
export interface Bookmark {
  readonly read: number;
  readonly digest: number;
}

/** Records of one file. The bookmark is at their end. */
export interface NamedBatch extends RecordBatch {
  readonly ids: string[];
  readonly fileName: string;
  readonly bookmark: Bookmark;
}

export interface Survey extends Pick<StreamPlan, 'records' | 'isCounted'> {
  /** The mean length of a SMILES and an id together. */
  readonly charactersEach: number;
}

export interface StreamRejection extends Omit<Rejection, 'structure'> {
  readonly file: string;
}
