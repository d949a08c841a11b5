import type { Part } from '../../formats/write.ts';
import { batchesOf } from '../../model/arrays.ts';
import { cellText, type Column } from '../../model/column.ts';
import { breathe } from '../../model/task.ts';
import { formatCount } from '../../model/wording.ts';
import { fileNamer } from './file-names.ts';

/** A plain zip counts its files in 16 bits. */
const MOST_FILES = 65_000;
const BATCH = 5000;

function tooManyFiles(advice: string): Error {
  return new Error(`That would make more than ${formatCount(MOST_FILES)} files. ${advice}`);
}

/** By value, in order of first appearance. */
async function groupRows(rows: Uint32Array, column: Column, signal: AbortSignal): Promise<Map<string, number[]>> {
  const groups = new Map<string, number[]>();
  for (const batch of batchesOf(rows, BATCH)) {
    await breathe(signal);
    for (const row of batch) {
      const value = cellText(column, row);
      const group = groups.get(value);
      if (group) group.push(row);
      else groups.set(value, [row]);
    }
    if (groups.size > MOST_FILES) throw tooManyFiles(`Split by a column with fewer values than "${column.name}".`);
  }
  return groups;
}

/** Shares the rows among files: one for each value of a column, then in chunks. `order` has them file after file. */
export async function divideRows(
  rows: Uint32Array,
  { column, chunkSize }: { column?: Column; chunkSize?: number },
  signal: AbortSignal,
): Promise<{ order: Uint32Array; parts: Part[] }> {
  const groups = column ? await groupRows(rows, column, signal) : [['part', rows] as const];
  const nameFor = fileNamer();
  const order = new Uint32Array(rows.length);
  const parts: Part[] = [];
  let filled = 0;
  for (const [value, group] of groups) {
    await breathe(signal);
    order.set(group, filled);
    filled += group.length;
    const name = nameFor(value || 'missing');
    const most = chunkSize ?? group.length;
    const count = Math.ceil(group.length / most);
    if (parts.length + count > MOST_FILES) throw tooManyFiles('Choose larger chunks.');
    for (let chunk = 0; chunk < count; chunk++) {
      const number = String(chunk + 1).padStart(String(count).length, '0');
      parts.push({ name: chunkSize ? `${name}-${number}` : name, size: Math.min(most, group.length - chunk * most) });
    }
  }
  return { order, parts };
}
