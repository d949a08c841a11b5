import { scaleLinear, scaleLog } from 'd3-scale';
import {
  formatDate,
  limitsIn,
  type Column,
  type DateColumn,
  type NumberColumn,
  type TextColumn,
} from '../model/column.ts';
import { LEFT_OUT_LABEL } from '../model/split.ts';
import { axisOf, categoriesOf, type Axis } from '../model/statistics.ts';
import { indexOfText, textAt } from '../model/texts.ts';
import { formatNumber } from '../model/wording.ts';

/** A column reduced to one byte a row, its level, from which colour or size is looked up. */
export type Scale = ContinuousScale | CategoryScale;

interface Levels {
  readonly title: string;
  readonly levels: Uint8Array;
  /** How many rows have the level `MISSING`. */
  readonly missing: number;
}

export interface ContinuousScale extends Levels {
  readonly kind: 'continuous';
  readonly log: boolean;
  /** How many values, such as `>10000`, are shown at their number. */
  readonly limits?: number;
  /** Positions run from 0 at level 0 to 1 at `TOP_LEVEL`. */
  readonly ticks: readonly { readonly position: number; readonly label: string }[];
}

export interface CategoryScale extends Levels {
  readonly kind: 'categories';
  /** By level. */
  readonly categories: readonly { readonly label: string; readonly count: number }[];
  /** The categories that take turns at the `SHARED` levels, and the rows that they hold. */
  readonly shared?: { readonly categories: number; readonly count: number };
  /** How many of the `missing` are rows that a split left out. */
  readonly leftOut: number;
}

export const TOP_LEVEL = 254;
export const MISSING = 255;
/** The commonest categories have the levels below this one, which is for rarer values that occur only once. */
export const OTHER = 9;
/** No legend could tell more colours apart, but neighbouring clusters should differ. So the rest take turns at these. */
export const SHARED = Array.from({ length: 18 }, (_, turn) => OTHER + 1 + turn);

export function scaleOf(column: Column, log: boolean): Scale {
  return column.kind === 'text' ? categoryScale(column) : continuousScale(column, log && column.kind === 'number');
}

function continuousScale(column: NumberColumn | DateColumn, log: boolean): ContinuousScale {
  const { name, values } = column;
  const axis = axisOf(column, log);
  const levels = new Uint8Array(values.length);
  let missing = 0;
  for (let row = 0; row < values.length; row++) {
    const position = axis.position(values[row]);
    if (Number.isNaN(position)) missing++;
    levels[row] = Number.isNaN(position) ? MISSING : Math.round(position * TOP_LEVEL);
  }
  const ticks = (missing === values.length ? [] : tickValues(column, axis)).map((value) => ({
    position: axis.position(value),
    label: column.kind === 'date' ? formatDate(value).slice(0, 10) : tickLabel(value),
  }));
  return { kind: 'continuous', title: name, levels, missing, log, ticks, limits: limitsIn(column) };
}

const MOST_TICKS = 5;

function tickValues({ kind }: NumberColumn | DateColumn, { min, max, log }: Axis): number[] {
  if (min === max) return [min];
  if (kind === 'date') return [min, max];
  const round = log
    ? scaleLog([min, max], [0, 1])
        .ticks()
        .filter((value) => value.toExponential().startsWith('1e'))
    : scaleLinear([min, max], [0, 1]).ticks(4);
  const stride = Math.ceil(round.length / MOST_TICKS);
  return round.length < 2 ? [min, max] : round.filter((_, i) => i % stride === 0);
}

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 15 });

export function tickLabel(value: number, digits = 6): string {
  const isLarge = Math.abs(value) >= 1e4 && Math.abs(value) < 1e15;
  return isLarge ? compact.format(Number(value.toPrecision(digits))) : formatNumber(value, digits);
}

/** The level of a category with `count` rows, by its place among the commonest. */
export function levelAt(place: number, count: number): number {
  if (place < OTHER) return place;
  return count > 1 ? SHARED[(place - OTHER) % SHARED.length] : OTHER;
}

/** In the order of their colours, which so do not change with the sizes from one split to the next. */
const USUAL_PARTS = ['train', 'test', 'validation'];

/** The codes that get colours, in the colours' order, and how many rows were left out of a split. */
function coloredCodes(column: TextColumn): { codes: Int32Array; leftOut: number } {
  const { codes, counts } = categoriesOf(column);
  const none = indexOfText(column.labels, LEFT_OUT_LABEL);
  const kept = codes.filter((code) => code !== none);
  const placeOf = (code: number) => USUAL_PARTS.indexOf(textAt(column.labels, code));
  if (kept.every((code) => placeOf(code) >= 0)) kept.sort((a, b) => placeOf(a) - placeOf(b));
  return { codes: kept, leftOut: counts[none] ?? 0 };
}

function categoryScale(column: TextColumn): CategoryScale {
  const { counts, missing: blank } = categoriesOf(column);
  const { codes, leftOut } = coloredCodes(column);
  const missing = blank + leftOut;
  const named = Array.from(codes.subarray(0, OTHER));
  const levelOf = new Uint8Array(counts.length).fill(MISSING);
  codes.forEach((code, place) => (levelOf[code] = levelAt(place, counts[code])));
  const recurring = codes.subarray(OTHER).filter((code) => counts[code] > 1);
  const shared = { categories: recurring.length, count: recurring.reduce((sum, code) => sum + counts[code], 0) };

  const rowCodes = column.codes;
  const levels = new Uint8Array(rowCodes.length);
  for (let row = 0; row < levels.length; row++) levels[row] = rowCodes[row] < 0 ? MISSING : levelOf[rowCodes[row]];

  const categories = named.map((code) => ({ label: textAt(column.labels, code), count: counts[code] }));
  const others = categories.reduce((rest, { count }) => rest - count, levels.length - missing - shared.count);
  if (others > 0) categories.push({ label: 'all others', count: others });
  return {
    kind: 'categories',
    title: column.name,
    levels,
    missing,
    leftOut,
    categories,
    ...(shared.count > 0 && { shared }),
  };
}
