import { textColumn, type Column, type NumberColumn } from '../../model/column.ts';
import { idRank, isLabelName } from '../column-names.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { parseCell, parseLoneNumber } from './cell.ts';
import { parseDate } from './dates.ts';
import { isCode, isInteger, isMissingText, isMissingValue, isNumber, parseNumber, parseQualifier } from './numbers.ts';
import type { DecimalMark } from './numbers.ts';
import type { Sheet } from './sheet.ts';

/** Text with at least this share of numbers or dates was probably meant to hold nothing else. */
const NEARLY_ALL = 2 / 3;
/** Days since 1900, for the years from 1982 to 2064. */
const SERIAL_DATE = /^[345]\d{4}([.,]\d+)?$/;

/** Undefined if some cell is neither a value nor missing, or if all are missing. */
function parseAll(cells: readonly string[], parse: (cell: string) => number): Float64Array | undefined {
  const values = new Float64Array(cells.length);
  let found = false;
  for (let row = 0; row < cells.length; row++) {
    values[row] = cells[row] === '' ? NaN : parse(cells[row]);
    if (!Number.isNaN(values[row])) found = true;
    else if (!isMissingValue(cells[row])) return undefined;
  }
  return found ? values : undefined;
}

function firstDifference(a: Float64Array, b: Float64Array): number {
  return a.findIndex((value, row) => !Object.is(value, b[row]));
}

function asText(name: string, cells: readonly string[]): Column {
  return textColumn(
    name,
    cells.map((cell) => (isMissingText(cell) ? '' : cell)),
  );
}

/** A column of numbers, read with each decimal mark that fits it. */
interface Readings {
  readonly kind: 'readings';
  readonly name: string;
  readonly values: Record<DecimalMark, Float64Array | undefined>;
  readonly qualifiers?: Uint8Array;
  /** The first cell with a point or a comma. */
  readonly example?: string;
}

function qualifiersOf(cells: readonly string[]): Uint8Array | undefined {
  // The `<` of pandas' `<NA>` is none.
  const qualifiers = Uint8Array.from(cells, (cell) => (cell === '<NA>' ? 0 : parseQualifier(cell)));
  return qualifiers.some(Boolean) ? qualifiers : undefined;
}

function readNumbers(name: string, cells: readonly string[]): Readings | undefined {
  const point = parseAll(cells, (cell) => parseNumber(cell, '.'));
  const example = cells.find((cell) => /[.,]\d/.test(cell));
  const comma = example === undefined ? undefined : parseAll(cells, (cell) => parseNumber(cell, ','));
  if (!point && !comma) return undefined;
  return { kind: 'readings', name, values: { '.': point, ',': comma }, example, qualifiers: qualifiersOf(cells) };
}

function readDates(name: string, cells: readonly string[], warnings: Warnings): Column | undefined {
  const dayFirst = parseAll(cells, (cell) => parseDate(cell, 'day-first'));
  const monthFirst = parseAll(cells, (cell) => parseDate(cell, 'month-first'));
  const doubtful = dayFirst && monthFirst ? firstDifference(dayFirst, monthFirst) : -1;
  const values = dayFirst ?? monthFirst;
  if (doubtful < 0) return values && { kind: 'date', name, values };
  warnings.add(
    `Column ${quoted(name)} is kept as text, because ${quoted(cells[doubtful])} could have the day or the month ` +
      'first. Write its dates as YYYY-MM-DD.',
  );
  return asText(name, cells);
}

function isDate(cell: string): boolean {
  return !Number.isNaN(parseDate(cell, 'day-first')) || !Number.isNaN(parseDate(cell, 'month-first'));
}

/** Why text that nearly is numbers or dates is not. A spread of its cells decides what it nearly is. */
function whyText(cells: readonly string[]): string | undefined {
  const step = Math.ceil(cells.length / 5000);
  const sample = cells.filter((cell, row) => row % step === 0 && !isMissingValue(cell));
  const nearlyAll = (test: (cell: string) => boolean) =>
    sample.length > 0 && sample.filter(test).length >= NEARLY_ALL * sample.length;
  const firstNot = (test: (cell: string) => boolean) => cells.find((cell) => !test(cell) && !isMissingValue(cell));

  if (nearlyAll((cell) => isNumber(cell.replace(/^[$€£] ?| ?([%$€£]|[mnpuµμ]M)$/, '')))) {
    const offender = firstNot(isNumber);
    if (offender) return `${quoted(offender)} is not a number`;
    const [comma, point] = (['.', ','] as const).map((mark) => firstNot((c) => !Number.isNaN(parseNumber(c, mark))));
    return `it mixes decimal commas and points, as in ${quoted(comma ?? '')} and ${quoted(point ?? '')}`;
  }
  if (!nearlyAll(isDate)) return undefined;
  const offender = firstNot(isDate);
  return offender ? `${quoted(offender)} is not a date` : 'some dates have the day first and some the month';
}

function areCodes(cells: readonly string[]): boolean {
  return cells.some(isCode) && cells.every((cell) => isInteger(cell) || isMissingValue(cell));
}

/** Batch `1.10` is not batch `1.1`, and well `1E10` is not ten billion. */
function areLabels(name: string, cells: readonly string[]): boolean {
  return (
    isLabelName(name) && cells.some((cell) => isNumber(cell) && String(Number(cell)) !== cell && !cell.endsWith('.0'))
  );
}

function readColumn(name: string, cells: readonly string[], warnings: Warnings): Column | Readings {
  if (areCodes(cells) || areLabels(name, cells)) return asText(name, cells);
  const column = readNumbers(name, cells) ?? readDates(name, cells, warnings);
  if (column?.kind === 'readings' && /\bdate\b/i.test(name) && SERIAL_DATE.test(cells.find(Boolean) ?? '')) {
    warnings.add(
      `Column ${quoted(name)} seems to hold Excel's day numbers. To get dates, format it as dates in Excel.`,
    );
  }
  if (column) return column;
  // Ids are often numbers in part.
  const reason = idRank(name) > 0 ? undefined : whyText(cells);
  if (reason) warnings.add(`Column ${quoted(name)} is kept as text, because ${reason}.`);
  return asText(name, cells);
}

/** The decimal mark that a column shows beyond doubt. `1,234` and `1.234` show none. */
function provenMark({ values, example }: Readings): DecimalMark | undefined {
  if (example === undefined || (values['.'] && values[','])) return undefined;
  return values['.'] ? '.' : ',';
}

/** The mark for a column that fits both, and whether it is safe: by the file's other columns, else by its delimiter. */
function likelyMark(example: string, proven: ReadonlySet<DecimalMark>, delimiter?: string): [DecimalMark, boolean] {
  const hasComma = example.includes(',');
  if (proven.size === 1) return proven.has('.') ? ['.', true] : [',', hasComma];
  if (hasComma) return [delimiter === ';' ? ',' : '.', false];
  return ['.', proven.size === 0 && delimiter !== ';'];
}

function settle(readings: Readings, proven: ReadonlySet<DecimalMark>, { about }: Sheet): NumberColumn {
  const { name, values, qualifiers, example = '' } = readings;
  let mark: DecimalMark = values['.'] ? '.' : ',';
  // Among decimal points, `1,2` may be a list.
  let isSafe = mark === '.' || !proven.has('.');
  if (values['.'] && values[',']) [mark, isSafe] = likelyMark(example, proven, about.delimiter);
  if (!isSafe) {
    about.warnings.add(
      `In column ${quoted(name)}, ${quoted(example)} was read as ${parseNumber(example, mark)}. If that is wrong, ` +
        'write the numbers with a decimal point and no thousands separator.',
    );
  }
  return { kind: 'number', name, values: values[mark] ?? new Float64Array(), ...(qualifiers && { qualifiers }) };
}

/**
 * A column of a file that has types of its own. Strings stay text, unless they stand among stored numbers or dates, or
 * are numbers with a qualifier among them, which no file can store in another way.
 */
function readTypedColumn(name: string, cells: readonly string[], { withValues, about }: Sheet): Column {
  const hasValues = withValues.has(name);
  if (areCodes(cells)) return textColumn(name, cells);
  const values = parseAll(cells, parseLoneNumber);
  const qualifiers = values && qualifiersOf(cells);
  if (values && (hasValues || qualifiers)) return { kind: 'number', name, values, ...(qualifiers && { qualifiers }) };
  const kind = isDate(cells.find((cell) => !isMissingValue(cell)) ?? '') ? 'date' : 'number';
  const dates = hasValues && parseAll(cells, (cell) => parseCell('date', cell)?.value ?? NaN);
  if (dates) return { kind: 'date', name, values: dates };

  const offender = hasValues ? cells.find((cell) => !parseCell(kind, cell)) : undefined;
  const keptAsText = `Column ${quoted(name)} is kept as text, because`;
  if (offender && idRank(name) === 0) about.warnings.add(`${keptAsText} ${quoted(offender)} is not clearly a ${kind}.`);
  if (values && idRank(name) === 0) about.warnings.add(`${keptAsText} the file stores its numbers as text.`);
  return textColumn(name, cells);
}

/** The named columns of a sheet at the given rows, each as numbers, dates or text. */
export function typeColumns(sheet: Sheet, names: readonly string[], rows: Uint32Array): Column[] {
  if (sheet.about.isTyped) return names.map((name) => readTypedColumn(name, sheet.cells(name, rows), sheet));
  const columns = names.map((name) => readColumn(name, sheet.cells(name, rows), sheet.about.warnings));
  const proven = new Set(columns.flatMap((column) => (column.kind === 'readings' && provenMark(column)) || []));
  return columns.map((column) => (column.kind === 'readings' ? settle(column, proven, sheet) : column));
}
