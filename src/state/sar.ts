import { allRows } from '../model/arrays.ts';
import { ruleOf } from '../model/criteria.ts';
import type { Sheet } from '../model/sheet.ts';
import { rowsOf } from './selection.ts';

export { cachedPair, drawPair } from '../api/sar/sar.ts';

/** The rows that an analysis takes, all unless some are given, and the rule that its step records for them. */
export function takenRows(sheet: Sheet, among?: Uint32Array) {
  return { rows: among ?? allRows(sheet.space.size), rule: among && ruleOf(sheet, rowsOf(sheet), among) };
}
