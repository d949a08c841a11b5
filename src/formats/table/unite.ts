// The columns of several files, united by name.

import { textColumn, type Column } from '../../model/column.ts';
import { quoted } from '../warnings.ts';
import { isMissingText, isMissingValue } from './numbers.ts';
import type { Sheet } from './sheet.ts';

/** One file's stretch of a column. */
export interface Piece {
  readonly sheet: Sheet;
  /** The loaded rows of the sheet, and where they start in the united column. */
  readonly rows: Uint32Array;
  readonly start: number;
  readonly column: Column;
}

function unitedText(name: string, pieces: readonly Piece[], rowCount: number): Column {
  const cells = Array<string>(rowCount).fill('');
  for (const { sheet, rows, start } of pieces) {
    sheet.cells(name, rows).forEach((cell, i) => (cells[start + i] = isMissingText(cell) ? '' : cell));
  }
  return textColumn(name, cells);
}

/** Each file is typed by itself, since one may have decimal commas and the next decimal points. */
export function unite(name: string, pieces: readonly Piece[], rowCount: number): Column {
  const filled = pieces.filter(
    ({ sheet, rows, column }) => column.kind !== 'text' || !sheet.cells(name, rows).every(isMissingValue),
  );
  const kinds = new Set(filled.map(({ column }) => column.kind));
  const [kind] = kinds;
  if (kinds.size > 1) {
    const { warnings } = (filled.find(({ column }) => column.kind === 'text') ?? filled[0]).sheet.about;
    warnings.add(`Column ${quoted(name)} is kept as text, because its values are of another kind than in other files.`);
  }
  if (kinds.size > 1 || kind === 'text' || kind === undefined) return unitedText(name, pieces, rowCount);

  const values = new Float64Array(rowCount).fill(NaN);
  let qualifiers: Uint8Array | undefined;
  for (const { column, start } of filled) {
    if (column.kind === kind) values.set(column.values, start);
    if (column.kind === 'number' && column.qualifiers) {
      (qualifiers ??= new Uint8Array(rowCount)).set(column.qualifiers, start);
    }
  }
  return { kind, name, values, ...(qualifiers && { qualifiers }) };
}
