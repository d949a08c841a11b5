import { gather } from './arrays.ts';
import type { Column, DateColumn, NumberColumn, TextColumn } from './column.ts';
import { memoize } from './memoize.ts';
import { textCount } from './texts.ts';

export interface Extent {
  /** Infinite if no value is present. */
  readonly min: number;
  readonly max: number;
  readonly leastPositive: number;
  readonly mean: number;
  readonly missing: number;
  readonly notPositive: number;
}

export const extentOf = memoize((values: Float64Array): Extent => {
  let [min, max, leastPositive, sum, missing, notPositive] = [Infinity, -Infinity, Infinity, 0, 0, 0];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) missing++;
    else sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
    if (value <= 0) notPositive++;
    else if (value < leastPositive) leastPositive = value;
  }
  return { min, max, leastPositive, mean: sum / (values.length - missing), missing, notPositive };
});

/** True for values such as Ki in nM: all positive, over three decades or more, and crowded at the low end. */
export function suitsLogScale(column: NumberColumn | DateColumn): boolean {
  const { min, max, mean } = extentOf(column.values);
  return column.kind === 'number' && min > 0 && max / min >= 1000 && mean < max / 5;
}

/** A column's range, laid along a line from 0 to 1. */
export interface Axis {
  readonly min: number;
  readonly max: number;
  readonly log: boolean;
  /** NaN for a missing value, and on a log axis for one that is not positive. */
  readonly position: (value: number) => number;
  readonly valueAt: (position: number) => number;
}

export function axisOf({ values }: NumberColumn | DateColumn, log: boolean): Axis {
  const extent = extentOf(values);
  const [min, max] = [log ? extent.leastPositive : extent.min, extent.max];
  const warp = log ? (value: number) => (value > 0 ? Math.log10(value) : NaN) : (value: number) => value;
  const [start, span] = [warp(min), warp(max) - warp(min)];
  return {
    min,
    max,
    log,
    position: (value) => (span > 0 ? (warp(value) - start) / span : warp(value) - start + 0.5),
    valueAt: (position) => (log ? 10 ** (start + position * span) : start + position * span),
  };
}

/** The bin of each row, among `count` equal ones along the axis. A row that is not on the axis gets `count`. */
export function binsOf(values: Float64Array, axis: Axis, count: number): Uint8Array {
  const bins = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const position = axis.position(values[row]);
    bins[row] = Number.isNaN(position) ? count : Math.min(count - 1, Math.floor(position * count));
  }
  return bins;
}

export interface Categories {
  /** The codes that occur, commonest first, and then in order of first appearance in the file. */
  readonly codes: Int32Array;
  /** By code. */
  readonly counts: Uint32Array;
  readonly missing: number;
}

export const categoriesOf = memoize((column: TextColumn): Categories => {
  const counts = new Uint32Array(textCount(column.labels));
  let missing = 0;
  for (const code of column.codes) {
    if (code < 0) missing++;
    else counts[code]++;
  }
  // Only repeated values need sorting, which spares a column of a million ids.
  const [repeated, single]: number[][] = [[], []];
  counts.forEach((count, code) => count > 0 && (count > 1 ? repeated : single).push(code));
  repeated.sort((a, b) => counts[b] - counts[a]);
  return { codes: new Int32Array(repeated.concat(single)), counts, missing };
});

export function missingIn(column: Column): number {
  return (column.kind === 'text' ? categoriesOf(column) : extentOf(column.values)).missing;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Of the values that the rows have, or of all. NaN if there are none. */
export function medianOf(values: Float64Array, rows?: Uint32Array): number {
  const sorted = (rows ? gather(values, rows) : values.slice()).sort();
  // NaN is sorted last.
  const last = sorted.findLastIndex((value) => !Number.isNaN(value));
  return last < 0 ? NaN : (sorted[last >> 1] + sorted[(last + 1) >> 1]) / 2;
}
