// Rows on their way to and from a script.

import { rowsWith } from '../model/arrays.ts';
import { cellText, type Column } from '../model/column.ts';
import { breathe, type Task } from '../model/task.ts';

export async function eachRow<T>(size: number, { signal }: Task, compute: (row: number) => T): Promise<T[]> {
  const results: T[] = [];
  for (let row = 0; row < size; row++) {
    if (row % 1024 === 0) await breathe(signal);
    results.push(compute(row));
  }
  return results;
}

export function textsOf(column: Column, task: Task): Promise<string[]> {
  const size = column.kind === 'text' ? column.codes.length : column.values.length;
  return eachRow(size, task, (row) => cellText(column, row));
}

export function checkedRows(given: ArrayLike<unknown>, size: number): Uint32Array {
  if (typeof given !== 'object' || typeof given?.length !== 'number') {
    throw new Error('A subset takes an array of rows, or of one boolean for each row.');
  }
  const rows = Array.from(given);
  if (rows.length > 0 && rows.every((flag) => typeof flag === 'boolean')) {
    if (rows.length !== size) throw new Error(`The mask has ${rows.length} entries, but the space has ${size} rows.`);
    return rowsWith(Uint8Array.from(rows, Number), 1);
  }
  return Uint32Array.from(rows, (row) => {
    if (typeof row === 'number' && Number.isInteger(row) && row >= 0 && row < size) return row;
    throw new Error(`There is no row ${String(row)} in a space of ${size}. Rows count from 0.`);
  });
}
