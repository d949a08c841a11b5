// The columns of several spaces, one below the other.

import { cellText, type Column, type TextColumn } from '../../model/column.ts';
import { missingIn } from '../../model/statistics.ts';
import { breathe } from '../../model/task.ts';
import { TextCodes } from '../../model/text-codes.ts';
import { textCount } from '../../model/texts.ts';

/** One space's stretch of a column. Rows that no piece covers are missing. */
export interface Piece {
  readonly column: Column;
  readonly start: number;
}

const ROWS_A_BREATH = 4096;

const lengthOf = (column: Column) => (column.kind === 'text' ? column.codes : column.values).length;

/** A piece without a value has no say in the kind. */
export function kindsOf(pieces: readonly Piece[]): Column['kind'][] {
  const kinds = (some: readonly Piece[]) => [...new Set(some.map(({ column }) => column.kind))];
  if (kinds(pieces).length === 1) return kinds(pieces);
  const filled = pieces.filter(({ column }) => missingIn(column) < lengthOf(column));
  return kinds(filled.length > 0 ? filled : pieces.slice(0, 1));
}

export async function stackedText(
  name: string,
  pieces: readonly Piece[],
  size: number,
  signal: AbortSignal,
): Promise<TextColumn> {
  const mostTexts = (column: Column) =>
    Math.min(lengthOf(column), column.kind === 'text' ? textCount(column.labels) : Infinity);
  const known = new TextCodes(pieces.reduce((sum, { column }) => sum + mostTexts(column), 0));
  const codes = new Int32Array(size).fill(-1);
  const encoder = new TextEncoder();
  for (const { column, start } of pieces) {
    if (column.kind === 'text') {
      codes.set(await known.codesOf(column, signal), start);
      continue;
    }
    for (let row = 0; row < column.values.length; row++) {
      if (row % ROWS_A_BREATH === 0) await breathe(signal);
      const text = cellText(column, row);
      if (text !== '') codes[start + row] = known.codeOf(encoder.encode(text));
    }
  }
  return { kind: 'text', name, codes, labels: known.finish() };
}

/** Pieces of different kinds become text, which can hold them all. */
export async function stacked(
  name: string,
  pieces: readonly Piece[],
  size: number,
  signal: AbortSignal,
): Promise<Column> {
  const [kind, ...others] = kindsOf(pieces);
  if (kind === 'text' || others.length > 0) return stackedText(name, pieces, size, signal);
  const values = new Float64Array(size).fill(NaN);
  let qualifiers: Uint8Array | undefined;
  for (const { column, start } of pieces) {
    await breathe(signal);
    if (column.kind !== kind) continue;
    values.set(column.values, start);
    if (column.kind === 'number' && column.qualifiers)
      (qualifiers ??= new Uint8Array(size)).set(column.qualifiers, start);
  }
  return { kind, name, values, ...(qualifiers && { qualifiers }) };
}
