// How many columns the rows have, and what they are called.

import { idRank, isStructureHeading, uniqueNames } from '../column-names.ts';
import { unguardFormula } from '../formula-guard.ts';
import { looksLikeStructure } from '../notations.ts';
import { isInteger, isMissingValue, isNumber } from '../table/numbers.ts';
import type { Dialect } from './dialect.ts';
import { usualWidth } from './sample.ts';
import { filledWidth, joinName } from './split-row.ts';

export interface Columns {
  readonly names: string[];
  /** The column that takes the surplus cells of a row, which are then the parts of a name. */
  readonly nameAt?: number;
}

type Rows = readonly string[][];

export function completeNames(width: number, names: readonly string[] = []): string[] {
  return uniqueNames(Array.from({ length: width }, (_, at) => names[at] || `Column ${at + 1}`));
}

function widest(rows: Rows): number {
  return Math.max(0, ...rows.map(filledWidth));
}

/** How many words at the end of `SMILES name …` rows are values, and not part of a name as in "compound 7". */
function trailingValues(rows: Rows): number {
  const isValue = (cell: string) => isNumber(cell) || isMissingValue(cell);
  const isValueColumn = (back: number) =>
    rows.every((row) => row.length >= 2 + back && isValue(row[row.length - back]));
  let count = 0;
  while (rows.length > 0 && isValueColumn(count + 1)) count++;
  const values = rows.flatMap((row) => row.slice(row.length - count));
  const names = rows.map((row) => row.slice(1, row.length - count).join(' '));
  const namesSuffice = new Set(names).size === names.length && (names.length > 2 || names.every((n) => /\d/.test(n)));
  return namesSuffice || values.some((cell) => isNumber(cell) && !isInteger(cell)) ? count : 0;
}

export function unnamedColumns(rows: Rows, { delimiter, structureAt }: Dialect): Columns {
  if (structureAt < 0) return { names: completeNames(2), nameAt: 0 };
  const records = rows.filter((cells) => looksLikeStructure(cells[structureAt] ?? ''));
  if (delimiter === ' ' && structureAt === 0) return { names: completeNames(2 + trailingValues(records)), nameAt: 1 };
  // Tabs are never part of a name, so with them even the widest row has no cell too many.
  const found = delimiter === '\t' ? widest(records) : Math.min(widest(records), usualWidth(records));
  const width = Math.max(2, structureAt + 1, found);
  return { names: completeNames(width), nameAt: width === 2 && structureAt === 0 ? 1 : undefined };
}

/** R leaves the column of row names out of the header, so each name stands one place too far left. */
function lacksRowNames(header: readonly string[], rows: Rows, { delimiter, structureAt }: Dialect): boolean {
  const isHeading = (at: number) => isStructureHeading(header[at] ?? '');
  if (usualWidth(rows) !== header.length + 1) return false;
  if (structureAt < 0) return delimiter !== ' ' && rows.every((cells, row) => cells[0] === String(row + 1));
  return isHeading(structureAt - 1) && !isHeading(structureAt);
}

export function namedColumns(header: readonly string[], rows: Rows, dialect: Dialect): Columns {
  let names = (lacksRowNames(header, rows, dialect) ? ['', ...header] : header).map(unguardFormula);
  // Columns at the end that have neither a name nor a value come from a delimiter that closes each line.
  if (dialect.delimiter !== ' ')
    return { names: completeNames(Math.min(names.length, widest([names, ...rows])), names) };
  // `SMILES Compound name` has two columns if no row has more.
  if (widest(rows) === 2 && dialect.structureAt === 0) names = joinName(names, 2, 1);
  const nameAt = names.findIndex((name) => idRank(name) > 0 && !isStructureHeading(name));
  return { names: completeNames(names.length, names), nameAt: nameAt < 0 ? undefined : nameAt };
}
