// Spaces that are made at once from a listed one: parts of it, and copies.

import { allRows, batchesOf } from '../model/arrays.ts';
import { ruleOf, type Rule } from '../model/criteria.ts';
import { openFilter } from '../model/filter.ts';
import { NO_SELECTION } from '../model/selection.ts';
import { settingsFor, type Sheet } from '../model/sheet.ts';
import { columnOf, createSpace, subsetOf, type Space } from '../model/space.ts';
import { gazeOf, setGaze } from './gaze.ts';
import { requestOf } from './maps.ts';
import { rowsOf } from './selection.ts';
import { list } from './spaces.ts';

/** Lists spaces that come from a listed one, as one step of undo. They are shown and mapped in the same way as it. */
export function listDerived(
  from: Sheet,
  spaces: readonly Space[],
  label: string,
  request = requestOf(from.space),
): void {
  const sheets = spaces.map((space) => {
    const { color, size } = settingsFor(space, from);
    const filters = color ? [openFilter(columnOf(space, color.column))] : [];
    return { space, color, size, filters, selection: NO_SELECTION };
  });
  list({ sheets, active: 0 }, { label, request });
}

/** For a space of what passes the searches and filters. */
export function nameOfPassing({ space, searches }: Sheet): string {
  return `${searches?.length ? 'Hits in' : 'Filtered from'} ${space.name}`;
}

export function makeSpace(
  sheet: Sheet,
  rows: Uint32Array,
  name = rows === rowsOf(sheet).shown ? nameOfPassing(sheet) : `Selection from ${sheet.space.name}`,
  rule = ruleOf(sheet, rowsOf(sheet), rows),
): void {
  listDerived(sheet, [subsetOf(sheet.space, rows, name, rule)], 'make a space');
}

/** Cuts a space into consecutive ones of at most `size` molecules. */
export function chunkSpace(sheet: Sheet, size: number): void {
  const { space } = sheet;
  const batches = batchesOf(allRows(space.size), size);
  const chunks = batches.map((rows, i) => {
    const rule: Rule = { by: 'position', start: rows[0], end: rows[0] + size, step: 1 };
    return subsetOf(space, rows, `${i + 1}/${batches.length} of ${space.name}`, rule);
  });
  listDerived(sheet, chunks, `cut ${space.name} into chunks`);
}

/** With its columns, its map and its view. */
export function copySpace(sheet: Sheet): void {
  const { space, searches } = sheet;
  const copy = createSpace({ ...space, name: `Copy of ${space.name}` });
  // A running search is known by its query, so the copy needs one of its own.
  const own = searches?.map((search) => ({ ...search, query: { ...search.query } }));
  const sheets = [{ ...sheet, space: copy, searches: own, hosted: undefined }];
  list({ sheets, active: 0 }, { label: `copy ${space.name}`, request: requestOf(space) });
  setGaze(copy, gazeOf(space));
}
