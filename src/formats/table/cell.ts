import { parseDate } from './dates.ts';
import { isMissingValue, parseNumber, parseQualifier } from './numbers.ts';

/** NaN unless the two readings agree, or only one of them exists. */
function agreed(first: number, second: number): number {
  if (Number.isNaN(first)) return second;
  return Number.isNaN(second) || first === second ? first : NaN;
}

/** A number with no column to go by, or NaN. A lone point is a decimal point, but `1,234` could be either. */
export function parseLoneNumber(cell: string): number {
  const withPoint = parseNumber(cell, '.');
  return cell.includes(',') ? agreed(withPoint, parseNumber(cell, ',')) : withPoint;
}

/**
 * A value that a user has typed. Missing is NaN, and `qualifier` is an index into `QUALIFIERS`. Undefined if the text
 * is not of the kind, or could mean two things.
 */
export function parseCell(kind: 'number' | 'date', text: string): { value: number; qualifier: number } | undefined {
  const cell = text.trim();
  if (isMissingValue(cell)) return { value: NaN, qualifier: 0 };
  const value =
    kind === 'number' ? parseLoneNumber(cell) : agreed(parseDate(cell, 'day-first'), parseDate(cell, 'month-first'));
  return Number.isNaN(value) ? undefined : { value, qualifier: parseQualifier(cell) };
}
