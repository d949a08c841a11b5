import { unknownName } from '../../model/errors.ts';
import type { ReadOptions } from '../../model/records.ts';
import { idRank, isStructureHeading, structureRank, uniqueNames } from '../column-names.ts';
import { unguardFormula } from '../formula-guard.ts';
import { refuseOtherNotations } from '../other-formats.ts';
import type { AreStructures } from '../source.ts';
import { isInteger, isMissingValue, isNumber } from '../table/numbers.ts';
import { counted, quoted, type Warnings } from '../warnings.ts';
import { findDialect, type Dialect } from './dialect.ts';
import { findHeader } from './header.ts';
import { columnOf, firstOfBest, usualWidth, weighColumns, weigher, type Weigh } from './sample.ts';
import { looksLikeSmiles } from './smiles-syntax.ts';
import { filledWidth, joinName, type Delimiter } from './split-row.ts';

/** How many lines decide how a file is read. */
export const SAMPLE_LINES = 2000;

export interface Context {
  readonly fileName: string;
  readonly options: ReadOptions;
  readonly areStructures: AreStructures;
  readonly warnings: Warnings;
}

interface Columns {
  readonly names: string[];
  /** The column that takes the surplus cells of a row, which are then the parts of a name. */
  readonly nameAt?: number;
}

export interface Layout extends Columns {
  readonly delimiter: Delimiter;
  readonly hasHeader: boolean;
  /** The index of the first line that may be a record. */
  readonly firstLine: number;
  readonly structureAt: number;
  readonly usualWidth: number;
}

const isValue = (cell: string) => isNumber(cell) || isMissingValue(cell);

function filledNames(names: readonly string[], width: number): string[] {
  return uniqueNames(Array.from({ length: width }, (_, at) => unguardFormula(names[at] ?? '') || `Column ${at + 1}`));
}

/** How many of the last words of space-separated rows are values, rather than the end of a name as in "compound 7". */
function trailingValues(rows: readonly string[][], leading: number): number {
  const isValueColumn = (back: number) =>
    rows.every((row) => row.length >= leading + back && isValue(row.at(-back) ?? ''));
  let count = 0;
  while (rows.length > 0 && isValueColumn(count + 1)) count++;
  const hasFractions = rows.some((row) =>
    row.slice(row.length - count).some((cell) => isNumber(cell) && !isInteger(cell)),
  );
  const names = new Set(rows.map((row) => row.slice(leading - 1, row.length - count).join(' ')));
  const areCodes = names.size === rows.length && [...names].every((name) => /\d/.test(name));
  return hasFractions || areCodes || (rows.length > 2 && names.size === rows.length) ? count : 0;
}

function unnamedColumns(rows: readonly string[][], { delimiter, structureAt }: Dialect): Columns {
  if (structureAt < 0) return { names: filledNames([], 2), nameAt: 0 };
  const records = rows.filter((cells) => looksLikeSmiles(cells[structureAt] ?? ''));
  const leading = Math.max(2, structureAt + 1);
  if (delimiter === ' ') {
    if (structureAt === 0) return { names: filledNames([], leading + trailingValues(records, leading)), nameAt: 1 };
    return { names: filledNames([], Math.max(leading, usualWidth(records))) };
  }
  // Tabs are never part of a name, so the widest row has no more cells than there are columns.
  const widest = records.reduce((width, cells) => Math.max(width, filledWidth(cells)), 0);
  const width = Math.max(leading, delimiter === '\t' ? widest : Math.min(widest, usualWidth(records)));
  return { names: filledNames([], width), nameAt: width === 2 && structureAt === 0 ? 1 : undefined };
}

function namedColumns(header: readonly string[], rows: readonly string[][], dialect: Dialect): Columns {
  const usual = usualWidth(rows);
  // R leaves the column of row names out of the header.
  const isShifted = usual === header.length + 1 && isStructureHeading(header[dialect.structureAt - 1] ?? '');
  const names =
    isShifted &&
    rows.every((cells) => cells.length <= usual) &&
    !isStructureHeading(header[dialect.structureAt] ?? '') &&
    (dialect.delimiter !== ' ' || idRank(header[0]) === 0)
      ? ['', ...header]
      : [...header];
  if (dialect.delimiter !== ' ') {
    // Columns at the end that have neither a name nor a value come from delimiters that close each line.
    const used = rows.reduce((width, cells) => Math.max(width, filledWidth(cells)), filledWidth(names));
    return { names: filledNames(names, Math.min(names.length, used)) };
  }
  const widest = rows.reduce((width, cells) => Math.max(width, cells.length), 0);
  const joined = widest === 2 && dialect.structureAt === 0 ? joinName(names, 2, 1) : names;
  const nameAt = joined.findIndex((name) => idRank(name) > 0 && !isStructureHeading(name));
  return { names: filledNames(joined, joined.length), nameAt: nameAt < 0 ? undefined : nameAt };
}

/** The index of the structure column, or −1. */
async function findStructures(
  rows: readonly string[][],
  names: readonly string[],
  isList: boolean,
  weigh: Weigh,
  warnings: Warnings,
) {
  const evidence = (await weighColumns(rows, weigh)).slice(0, names.length);
  const scores = evidence.map(({ count, strength, isWeak }, at) => {
    const rank = structureRank(names[at]);
    if (rank > 0) return count * (rank + 1);
    return isWeak && !(isList && count >= rows.length / 10) ? 0 : strength;
  });
  const best = firstOfBest(scores);
  if (!(scores[best] > 0)) return -1;
  const rival = evidence.findIndex(({ isWeak, count }, at) => at !== best && !isWeak && count >= rows.length / 2);
  if (rival >= 0) {
    warnings.add(`Structures were taken from column ${quoted(names[best])}, but ${quoted(names[rival])} has some too.`);
  }
  return best;
}

/** Where structures were meant to be when none is valid, so that each record is rejected with its own reason. */
function meantForStructures(
  lines: readonly string[],
  rows: readonly string[][],
  names: readonly string[],
  context: Context,
): number {
  const { fileName, options } = context;
  if (options.structureColumn !== undefined) throw unknownName('structure column', options.structureColumn, names);
  refuseOtherNotations(fileName, lines.slice(0, 200).join('\n'));
  const named = names.findIndex((name) => /smiles/i.test(name));
  if (named >= 0) return named;
  if (columnOf(rows, 0).filter((cell) => cell.length > 2 && looksLikeSmiles(cell)).length >= rows.length / 2) return 0;
  const where = lines.length < SAMPLE_LINES ? '' : ` in its first ${counted(SAMPLE_LINES, 'line')}`;
  throw new Error(
    `"${fileName}" has no structures${where}. Molscape needs a SMILES on each line, a table with a column of SMILES ` +
      `(best named "smiles"), or SDF. The text begins ${quoted(lines.slice(0, 5).join(' '))}.`,
  );
}

/** How a file that starts with these lines is laid out. */
export async function findLayout(lines: readonly string[], context: Context): Promise<Layout> {
  const { fileName, options, warnings } = context;
  const weigh = weigher(context.areStructures);
  const dialect = await findDialect(lines, weigh);
  const header = findHeader(dialect, options);
  const body = dialect.rows.slice(header ? header.row + 1 : 0).map(({ cells }) => cells);
  if (body.length === 0) throw new Error(`"${fileName}" has no records. Open a file with at least one molecule.`);

  if (header && header.row > 0) {
    const first = quoted(lines[dialect.rows[0].start]);
    warnings.add(`Skipped ${counted(header.row, 'line')} of titles or comments above the header, from ${first}.`);
  }
  if (header?.isDoubtful) {
    const { start } = dialect.rows[header.row];
    warnings.add(`Line ${start + 1}, ${quoted(lines[start])}, was taken for the header, not for a record.`);
  }

  const { names, nameAt } = header ? namedColumns(header.names, body, dialect) : unnamedColumns(body, dialect);
  const rows = nameAt === undefined ? body : body.map((cells) => joinName(cells, names.length, nameAt));
  let structureAt = options.structureColumn === undefined ? -1 : names.indexOf(options.structureColumn);
  if (structureAt < 0) {
    if (options.structureColumn !== undefined)
      warnings.add(`There is no column ${quoted(options.structureColumn)} for the structures.`);
    const isList = !header && (dialect.structureAt === 0 || looksLikeSmiles(body[0].at(dialect.structureAt) ?? ''));
    structureAt = await findStructures(rows, names, isList, weigh, warnings);
  }
  if (structureAt < 0) structureAt = meantForStructures(lines, rows, names, context);
  return {
    delimiter: dialect.delimiter,
    hasHeader: header !== undefined,
    firstLine: header ? dialect.rows[header.row].end : dialect.firstLine,
    names,
    nameAt,
    structureAt,
    usualWidth: usualWidth(body),
  };
}
