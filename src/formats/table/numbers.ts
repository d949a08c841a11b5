import { QUALIFIERS } from '../../model/column.ts';

export type DecimalMark = '.' | ',';

/** Spellings of "no value" that mean nothing else, even among text. `Na` and `None` may. */
const MISSING = new Set(['', 'NA', 'N/A', 'n/a', 'n.a.', 'NaN', 'nan', 'n.d.', 'N.D.', 'NULL', 'null', '#N/A', '<NA>']);
const MISSING_VALUE =
  /^(n[./]? ?[adt]\.?|na[nt]|null|none|missing|not (determined|tested|available)|[-–—?.]+|#[a-z/0]+[!?])$/i;

export function isMissingText(cell: string): boolean {
  return cell.length <= 4 && MISSING.has(cell);
}

/** Whether a cell stands for "no value" among numbers or dates. */
export function isMissingValue(cell: string): boolean {
  return isMissingText(cell) || MISSING_VALUE.test(cell);
}

const QUALIFIER = /^(<=|>=|[<>~=≤≥≈])\s*/;
const QUALIFIER_SPELLINGS: Record<string, string> = { '=': '', '≤': '<=', '≥': '>=', '≈': '~' };
const INTEGER = /^[+-]?\d+$/;

function syntax(decimal: DecimalMark, thousands: DecimalMark) {
  const separator = `[${thousands} '’\u00a0\u2009\u202f]`;
  const exponent = '([eE][+-]?\\d+)?';
  return {
    plain: new RegExp(`^[+-]?(\\d+([${decimal}]\\d*)?|[${decimal}]\\d+)${exponent}$`),
    grouped: new RegExp(`^[+-]?[1-9]\\d{0,2}(${separator})\\d{3}(\\1\\d{3})*([${decimal}]\\d+)?$`),
    separators: new RegExp(separator, 'g'),
  };
}

const SYNTAX = { '.': syntax('.', ','), ',': syntax(',', '.') };

/** The number without its qualifier, or NaN if the cell is none. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  const { plain, grouped, separators } = SYNTAX[mark];
  let digits = cell;
  if (!plain.test(digits)) {
    digits = cell.replace(QUALIFIER, '').replace(/[−–]/g, '-');
    if (grouped.test(digits)) digits = digits.replace(separators, '');
    else if (!plain.test(digits)) return NaN;
  }
  const value = Number(mark === ',' ? digits.replace(',', '.') : digits);
  return Number.isFinite(value) ? value : NaN;
}

export function isNumber(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell, '.')) || !Number.isNaN(parseNumber(cell, ','));
}

export function isInteger(cell: string): boolean {
  return INTEGER.test(cell);
}

/** An index into `QUALIFIERS`. */
export function parseQualifier(cell: string): number {
  const sign = QUALIFIER.exec(cell)?.[1];
  return sign ? Math.max(0, (QUALIFIERS as readonly string[]).indexOf(QUALIFIER_SPELLINGS[sign] ?? sign)) : 0;
}

/** Whether a cell is an integer that would lose digits as a number, as `007` and a barcode would. */
export function isCode(cell: string): boolean {
  return (
    (cell[0] === '0' || cell.length > 15) &&
    /^-?\d+$/.test(cell) &&
    (String(Number(cell)) !== cell || !Number.isSafeInteger(Number(cell)))
  );
}
