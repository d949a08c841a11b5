// The column that a model would learn: numbers, or classes.

import { gather, meanOf } from '../../model/arrays.ts';
import type { Column } from '../../model/column.ts';
import { groupsOf, membersOf } from '../../model/groups.ts';
import type { Partition } from '../../model/split.ts';
import { categoriesOf, extentOf, medianOf, suitsLogScale } from '../../model/statistics.ts';
import { partitionOf } from './partition.ts';

export interface Activity {
  readonly name: string;
  /** Numbers, or indices into `classes`. NaN is missing. */
  readonly values: Float64Array;
  readonly classes?: readonly string[];
  /** Whether the values are base-10 logarithms of the column's. */
  readonly log: boolean;
  /** How many values, such as >10000, stand for their number. */
  readonly qualified: number;
  /** How many are zero or less, and so are missing on the log scale. */
  readonly notPositive: number;
}

const MOST_CLASSES = 500;

/** Text, or numbers that are all 0 or 1, or all −1 or 1. */
function holdsClasses(column: Column): boolean {
  if (column.kind === 'text') return true;
  const { min, max } = extentOf(column.values);
  return max === 1 && (min === 0 || min === -1) && column.values.every((value) => !(value > min && value < max));
}

/** Skewed numbers, such as Ki in nM, are taken as logarithms by default, or the weakest few would decide every error. */
export function activityIn(column: Column, wantsLog?: boolean): Activity {
  const { name } = column;
  if (column.kind === 'date') throw new Error(`The column "${name}" holds dates, so it cannot be an activity.`);
  if (column.kind === 'text' || holdsClasses(column)) {
    if (wantsLog) throw new Error(`The column "${name}" holds classes, which have no logarithm.`);
    if (column.kind === 'text' && categoriesOf(column).codes.length > MOST_CLASSES)
      throw new Error(`The column "${name}" has over ${MOST_CLASSES} values, too many to be classes.`);
    const { parts, names } = partitionOf(column);
    const values = new Float64Array(parts).map((part) => (part < 0 ? NaN : part));
    return { name, values, classes: names, log: false, qualified: 0, notPositive: 0 };
  }
  const log = wantsLog ?? suitsLogScale(column);
  return {
    name,
    values: log ? column.values.map((value) => (value > 0 ? Math.log10(value) : NaN)) : column.values,
    log,
    qualified: column.qualifiers?.reduce((count, qualifier) => count + Number(qualifier > 0), 0) ?? 0,
    notPositive: log ? extentOf(column.values).notPositive : 0,
  };
}

/** The root of the mean squared distance from the mean. */
export function deviationOf(values: Float64Array): number {
  const mean = meanOf(values);
  return Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2)));
}

export function classCounts(values: Float64Array, classes: number): number[] {
  const counts = Array.from({ length: classes }, () => 0);
  for (const value of values) counts[value]++;
  return counts;
}

/** For each part, the values that its rows have. */
export function valuesByPart({ values }: Activity, { parts, names }: Partition): Float64Array[] {
  const groups = groupsOf(parts, names.length);
  return names.map((_, part) => gather(values, membersOf(groups, part)).filter((value) => !Number.isNaN(value)));
}

export type Spread = { readonly count: number } & (
  | { readonly mean: number; readonly deviation: number; readonly median: number }
  | { readonly classes: Readonly<Record<string, number>> }
);

export function spreadOf(values: Float64Array, classes: Activity['classes']): Spread {
  const count = values.length;
  if (!classes) {
    return { count, mean: meanOf(values), deviation: deviationOf(values), median: medianOf(values) };
  }
  return { count, classes: Object.fromEntries(classCounts(values, classes.length).map((n, i) => [classes[i], n])) };
}
