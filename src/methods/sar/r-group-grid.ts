// Molecules by their substituents at two positions.

import { cellText, type TextColumn } from '../../model/column.ts';
import { NO_MATCH, type RGroupColumns } from '../../model/r-groups.ts';
import { medianOf } from '../../model/statistics.ts';
import type { SarActivity } from './activity.ts';
import { exactValues } from './exact-values.ts';

/** Some molecules, summed up. */
export interface Tally {
  readonly rows: readonly number[];
  /** Of the exact values, on the activity's scale. NaN if there is none. */
  readonly median: number;
  readonly measured: number;
  readonly censored: number;
}

/** The molecules with one substituent. That is the empty string where the position has no bond left. */
export interface Heading extends Tally {
  readonly smiles: string;
}

export interface Line extends Heading {
  /** By the other position's substituent. */
  readonly cells: ReadonlyMap<string, Tally>;
}

export type GridOrder = 'count' | 'activity';

export function matchedAmong({ cores }: RGroupColumns, rows: Iterable<number>) {
  const inSeries = [...rows].filter((row) => cores.codes[row] >= 0);
  return {
    matched: inSeries.filter((row) => cellText(cores, row) !== NO_MATCH),
    unmatched: inSeries.filter((row) => cellText(cores, row) === NO_MATCH),
  };
}

/** Without a column, all are one group. */
function groupedBy(column: TextColumn | undefined, rows: readonly number[]): [string, number[]][] {
  const groups = new Map<number | undefined, number[]>();
  for (const row of rows) {
    const group = groups.get(column?.codes[row]) ?? [];
    groups.set(column?.codes[row], group);
    group.push(row);
  }
  return [...groups.values()].map((group) => [column ? cellText(column, group[0]) : '', group]);
}

function tally(rows: readonly number[], activity?: SarActivity): Tally {
  if (!activity) return { rows, median: NaN, measured: 0, censored: 0 };
  const { rows: exact, censored } = exactValues(activity, rows);
  return { rows, median: medianOf(activity.values, Uint32Array.from(exact)), measured: exact.length, censored };
}

/** The commonest first, or the most active. Ties go to the earlier row. */
export function headingsOf(
  column: TextColumn | undefined,
  rows: readonly number[],
  order: GridOrder = 'count',
  activity?: SarActivity,
): Heading[] {
  const headings = groupedBy(column, rows).map(([smiles, group]) => ({ smiles, ...tally(group, activity) }));
  headings.sort((a, b) => b.rows.length - a.rows.length);
  if (order === 'count') return headings;
  const sign = activity?.best === 'low' ? 1 : -1;
  return headings.sort((a, b) => Number(b.measured > 0) - Number(a.measured > 0) || sign * (a.median - b.median) || 0);
}

/** Most varied first, by the entropy of the substituents, so that many rare ones on a usual hydrogen count for little. */
export function mostVariedFirst(columns: readonly TextColumn[], rows: readonly number[]): TextColumn[] {
  const sameness = (column: TextColumn) =>
    groupedBy(column, rows).reduce((sum, [, { length }]) => sum + length * Math.log(length), 0);
  const scores = new Map(columns.map((column) => [column, sameness(column)]));
  return [...scores].sort(([, a], [, b]) => a - b).map(([column]) => column);
}

export interface Grid {
  readonly lines: readonly Line[];
  readonly columns: readonly Heading[];
}

export function gridOf(
  [down, across]: readonly [TextColumn, TextColumn | undefined],
  rows: readonly number[],
  order: GridOrder,
  activity?: SarActivity,
): Grid {
  const lines = headingsOf(down, rows, order, activity).map((line) => ({
    ...line,
    cells: new Map(groupedBy(across, line.rows).map(([smiles, group]) => [smiles, tally(group, activity)])),
  }));
  return { lines, columns: headingsOf(across, rows, order, activity) };
}

/** The first lines, and the first columns that those fill. */
export function cornerOf({ lines, columns }: Grid, mostLines: number, mostColumns: number): Grid {
  const first = lines.slice(0, mostLines);
  const filled = new Set(first.flatMap(({ cells }) => [...cells.keys()]));
  return { lines: first, columns: columns.filter(({ smiles }) => filled.has(smiles)).slice(0, mostColumns) };
}
