import type { Notation, SourceRecord } from '../model/records.ts';
import type { Sheet } from './table/sheet.ts';

/** Which of the texts are SMILES with at least one atom. It is slow, so only samples are put to it. */
export type AreStructures = (texts: string[]) => Promise<boolean[]>;

/** One opened file. Reading its batches fills its sheet, a row for each record. */
export interface Source {
  readonly notation: Notation;
  readonly sheet: Sheet;
  readonly batches: AsyncIterable<SourceRecord[]>;
}

export const CUT_OFF = 'The file is truncated in the middle of this record.';
