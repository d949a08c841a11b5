import type { Column, TextColumn } from './column.ts';
import type { FeatureReadOptions, OwnFeatures } from './features/own-features.ts';

/** `reaction` is a reaction SMILES, and `rxn` an RXN block. */
export type Notation = 'smiles' | 'molblock' | 'idcode' | 'reaction' | 'rxn';

export function isForReactions(notation: Notation): boolean {
  return notation === 'reaction' || notation === 'rxn';
}

/** One record of a file, as far as it is known before any chemistry. */
export interface SourceRecord {
  /** In the notation of its batch. A molblock ends with its `M  END` line. Empty if the record has none. */
  readonly structure: string;
  /** The record as it stood in the file, to show if it is rejected. */
  readonly text: string;
  /** Why the record cannot be used, when the format alone shows that. */
  readonly fault?: string;
  /** Its lists of numbers, by column. They go no further than the reader. */
  readonly vectors?: ReadonlyMap<string, Float64Array>;
}

export interface RecordBatch {
  readonly notation: Notation;
  readonly records: SourceRecord[];
  /** The share of the input's bytes that has been read, from 0 to 1. */
  readonly progress: number;
}

export interface Rejection {
  /** Counts from 1, among all the records read. A header is not a record. */
  readonly record: number;
  readonly text: string;
  /** As far as the reader could tell it from the rest. */
  readonly structure: string;
  readonly reason: string;
}

/** `read` is always `loaded + rejected.length`. */
export interface Report {
  readonly read: number;
  readonly loaded: number;
  readonly rejected: readonly Rejection[];
  /** As in `Table`. */
  readonly rejectedCells?: readonly TextColumn[];
}

/** The user's choices, in place of the reader's guesses. */
export interface ReadOptions {
  readonly structureColumn?: string;
  readonly idColumn?: string;
  readonly activityColumn?: string;
  /** The sheet of a workbook. */
  readonly sheet?: string;
}

/** What is done to each structure as it loads. */
export interface CleanUp {
  readonly largestFragment?: boolean;
  readonly neutralize?: boolean;
}

export interface ImportOptions extends ReadOptions, CleanUp, FeatureReadOptions {
  /** False reads a table as ids and values alone. */
  readonly structures?: boolean;
}

/** How a file was understood, so that the user can check it. */
export interface Reading {
  /** For people, such as "SDF" or "semicolon-separated text". */
  readonly format: string;
  /** Every column that the input has, whatever its role. */
  readonly columnNames: readonly string[];
  /** Absent when structures are not a column, as in SDF. */
  readonly structureColumn?: string;
  /** Absent when ids are SDF titles or record numbers. */
  readonly idColumn?: string;
  /** The column that looks most like a measured activity. It colours the first map. */
  readonly activityColumn?: string;
  /** For a workbook: all its sheets, and the one that was read. */
  readonly sheetNames?: readonly string[];
  readonly sheet?: string;
  /** Whole sentences on anything that was doubtful or damaged but did not stop the load. */
  readonly warnings: readonly string[];
}

/** The column that names each record's file, where several were read as one. */
export const SOURCE_FILE = 'Source file';

/** A file among several that was skipped for having no structures, with the warning that says so. */
export interface Stray {
  readonly fileName: string;
  readonly warning: string;
}

/** All that a file says of its loaded records, apart from their structures. */
export interface Table {
  readonly reading: Reading;
  /** Never missing: a record without an id gets its record number. */
  readonly ids: TextColumn;
  /** Every column but the structure and the id. Names are unique, and differ from the name of `ids`. */
  readonly columns: readonly Column[];
  /** The records that were not loaded, in order, as untyped text: their ids, and then one for each of `columns`. */
  readonly rejectedCells: readonly TextColumn[];
  readonly strays?: readonly Stray[];
  /** The columns that hold vectors, which are not among `columns`. */
  readonly ownFeatures?: readonly OwnFeatures[];
}

/** A table that is read for its values alone, to be joined to a space. */
export interface PlainTable {
  readonly columns: readonly Column[];
  /** The same columns as they were written, since `007` and `7` are different ids. */
  readonly texts: readonly TextColumn[];
  readonly sheetNames?: readonly string[];
  readonly sheet?: string;
  readonly warnings: readonly string[];
}
