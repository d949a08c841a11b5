// The cells of one sheet of a workbook, by what is stored rather than by what Excel shows.

import { SSF, type CellObject, type WorkBook } from '@e965/xlsx';
import { DAY } from '../../model/column.ts';
import type { Cell } from './grid.ts';

/** Day 0 of each date system. That of 1900 holds from March of that year, as Excel takes it for a leap year. */
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** Excel's last day, in 9999. */
const LAST_DAY = 2_958_465;

const formats = SSF as { is_date(format: string): boolean; format(format: string, value: number): string };

function numberCell(value: number, format: string, epoch: number): Cell {
  if (format === 'General') return value;
  // A format of zeros is how a spreadsheet keeps the id 007.
  if (/^00+$/.test(format) && Number.isInteger(value) && value >= 0) return String(value).padStart(format.length, '0');
  if (!formats.is_date(format) || Math.abs(value) > LAST_DAY) return value;
  const isTimeOnly = !/[dy]|mmm/i.test(format.replace(/"[^"]*"|\[[^\]]*]/g, ''));
  return isTimeOnly ? formats.format(format, value) : new Date(epoch + Math.round(value * DAY));
}

function cellOf({ t: type, v: value, z: format = 'General' }: CellObject, epoch: number): Cell {
  if (type === 'e' || value === undefined) return '';
  if (typeof value === 'number') return Number.isFinite(value) ? numberCell(value, String(format), epoch) : '';
  return value instanceof Date ? value : String(value).trim();
}

/** Rows of one length, without the rows and the columns that are wholly empty. */
export function rowsOf(book: WorkBook, name: string): Cell[][] {
  const epoch = book.Workbook?.WBProps?.date1904 ? EPOCH_1904 : EPOCH_1900;
  const stored: (CellObject[] | undefined)[] = book.Sheets[name]?.['!data'] ?? [];
  const used = new Set<number>();
  // The arrays are sparse, and `map` and `forEach` pass over their holes.
  const rows = stored
    .map((cells = []) => cells.map((cell) => cellOf(cell, epoch)))
    .filter((cells) => cells.some((cell) => cell !== ''));
  for (const cells of rows) cells.forEach((cell, at) => cell !== '' && used.add(at));
  const columns = [...used].sort((a, b) => a - b);
  return rows.map((cells) => columns.map((at) => cells[at] ?? ''));
}
