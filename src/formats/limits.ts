import { countOf } from '../model/wording.ts';
import { LIMITS } from '../model/limits.ts';
import type { SourceRecord } from '../model/records.ts';

/** It ends the load even among several files, where other errors cost only their own file. */
export class OverLimit extends Error {}

export function checkColumnCount(fileName: string, count: number): void {
  if (count <= LIMITS.columns) return;
  throw new OverLimit(
    `"${fileName}" goes past the limit of ${countOf(LIMITS.columns, 'column')}. Keep only the columns that you need.`,
  );
}

/** SDF packs about 10-fold, one record repeated about 200-fold, and one byte repeated 1,030-fold. */
const MOST_EXPANSION = 500;
const HARMLESS_BYTES = 100_000_000;

/** How many bytes so many packed ones may become. */
export function allowanceFor(packedBytes: number): number {
  return Math.max(HARMLESS_BYTES, MOST_EXPANSION * packedBytes);
}

export function checkExpansion(fileName: string, unpackedBytes: number, allowance: number): void {
  if (unpackedBytes <= allowance) return;
  throw new OverLimit(
    `"${fileName}" expands to more than ${MOST_EXPANSION} times its size, which is beyond reason for molecules. ` +
      'If you trust it, unpack it yourself and open what is inside.',
  );
}

const KEPT_CHARACTERS = 1000;
/** DOS's end-of-file mark, which `Lines` removes from all text, so that no file can bring its own. */
const CUT_MARK = '\x1a';

/** The start of a text that is too long to keep, marked so that its record will be rejected. */
export function cutShort(text: string): string {
  // A slice alone would keep the whole text in memory.
  return text.slice(0, KEPT_CHARACTERS).split('').join('') + CUT_MARK;
}

function isTooLarge(text: string): boolean {
  if (text.length > LIMITS.recordBytes || text.includes(CUT_MARK)) return true;
  return text.length > LIMITS.recordBytes / 3 && new TextEncoder().encode(text).length > LIMITS.recordBytes;
}

/** The text itself, or its start if it is over the limit of a record. */
export function shortened(text: string): string {
  return isTooLarge(text) ? `${cutShort(text).replaceAll(CUT_MARK, '')}…` : text;
}

export function withinLimit(record: SourceRecord): SourceRecord {
  if (!isTooLarge(record.text)) return record;
  const fault = `The record is larger than the limit of ${LIMITS.recordBytes / 1e6} MB.`;
  return { structure: '', text: shortened(record.text), fault };
}
