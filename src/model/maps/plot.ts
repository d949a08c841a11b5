// Two columns as the map's axes. Each is laid along a line from 0 to 1, whatever its unit.

import { DAY, type Column, type DateColumn, type NumberColumn, type TextColumn } from '../column.ts';
import type { Coordinates } from '../results.ts';
import type { Axes } from '../sheet.ts';
import { columnOf, type Molecules, type Space } from '../space.ts';
import { axisOf, categoriesOf, type Axis } from '../statistics.ts';
import { textAt } from '../texts.ts';
import { naturalOrder } from '../wording.ts';

export interface ValueAxis extends Axis {
  readonly kind: 'number' | 'date';
  readonly title: string;
  /** Whether all values are whole numbers, or whole days, so that no tick should fall between them. */
  readonly whole: boolean;
}

interface CategoryAxis {
  readonly kind: 'categories';
  readonly title: string;
  /** Each has an equal band of the axis. */
  readonly labels: readonly string[];
}

export type PlotAxis = ValueAxis | CategoryAxis;

/** A molecule that has no place on one axis is NaN on both. */
export interface Plot extends Coordinates {
  readonly axes: { readonly x: PlotAxis; readonly y: PlotAxis };
}

/** Rarer categories share one more band. */
const MOST_BANDS = 12;
/** How much of its band a category's molecules are spread over. */
const SPREAD = 0.6;
/** Multiples of these, modulo 1, cover a square evenly: the inverse powers of the plastic number. */
const SCATTER = { x: 0.754877666246693, y: 0.569840290998053 };

function layValues(column: NumberColumn | DateColumn, log: boolean) {
  const { kind, name, values } = column;
  const scale = axisOf(column, log && kind === 'number');
  const unit = kind === 'date' ? DAY : 1;
  const positions = new Float64Array(values.length);
  let whole = true;
  for (let row = 0; row < values.length; row++) {
    positions[row] = scale.position(values[row]);
    whole &&= Number.isInteger(values[row] / unit) || Number.isNaN(values[row]);
  }
  const title = scale.log ? `${name} (log scale)` : name;
  return { positions, axis: { ...scale, kind, title, whole } };
}

function layCategories(column: TextColumn, scatter: number) {
  const { codes, counts } = categoriesOf(column);
  const named = Array.from(codes.subarray(0, MOST_BANDS), (code) => ({ code, label: textAt(column.labels, code) }));
  named.sort((a, b) => naturalOrder(a.label, b.label));
  const labels = named.map(({ label }) => label).concat(codes.length > MOST_BANDS ? ['others'] : []);
  const bandOf = new Uint8Array(counts.length).fill(MOST_BANDS);
  named.forEach(({ code }, band) => (bandOf[code] = band));

  const rowCodes = column.codes;
  const positions = new Float64Array(rowCodes.length);
  for (let row = 0; row < positions.length; row++) {
    const within = 0.5 + SPREAD * (((0.5 + row * scatter) % 1) - 0.5);
    positions[row] = rowCodes[row] < 0 ? NaN : (bandOf[rowCodes[row]] + within) / labels.length;
  }
  return { positions, axis: { kind: 'categories' as const, title: column.name, labels } };
}

function lay(column: Column, log: boolean, scatter: number): { positions: Float64Array; axis: PlotAxis } {
  return column.kind === 'text' ? layCategories(column, scatter) : layValues(column, log);
}

/** Only the latest, since the history of undo would keep many alive. */
const latest = new WeakMap<Molecules, { inputs: readonly unknown[]; plot: Plot }>();

/** The same object for as long as the two columns and their scales stay the same. */
export function plotOf(space: Space, axes: Axes): Plot {
  const [first, second] = [columnOf(space, axes.x.column), columnOf(space, axes.y.column)];
  const inputs = [first, second, axes.x.log, axes.y.log];
  const known = latest.get(space.molecules);
  if (known?.inputs.every((input, i) => input === inputs[i])) return known.plot;

  const [across, up] = [lay(first, axes.x.log, SCATTER.x), lay(second, axes.y.log, SCATTER.y)];
  const [x, y] = [across.positions, up.positions];
  for (let row = 0; row < x.length; row++) if (Number.isNaN(x[row] + y[row])) x[row] = y[row] = NaN;
  const plot = { x, y, axes: { x: across.axis, y: up.axis } };
  latest.set(space.molecules, { inputs, plot });
  return plot;
}
