import type { Notation, ReadOptions, SourceRecord } from '../model/records.ts';
import type { Sheet } from './table/sheet.ts';
import type { Warnings } from './warnings.ts';

/** Which of the texts are SMILES with at least one atom. It is slow, so only samples are put to it. */
export type AreStructures = (texts: string[]) => Promise<boolean[]>;

/** What a reader needs to know besides the bytes. */
export interface Context {
  readonly fileName: string;
  readonly options: ReadOptions;
  /** Absent when a table is read for its values alone, so that no structures are looked for. */
  readonly areStructures?: AreStructures;
  /** The file came along with others and may be a README, so a word that happens to be SMILES is not enough. */
  readonly isStray?: boolean;
  readonly warnings: Warnings;
}

/** One opened file. Reading its batches fills its sheet, a row for each record. */
export interface Source {
  readonly notation: Notation;
  readonly sheet: Sheet;
  readonly batches: AsyncIterable<SourceRecord[]>;
  /** From 0 to 1, for a format in which the bytes that were read do not tell. */
  readonly progress?: () => number;
}

export const CUT_OFF = 'The file is truncated in the middle of this record.';
