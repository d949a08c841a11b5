import { scaleLinear, scaleLog, scaleUtc } from 'd3-scale';
import { DAY } from '../model/column.ts';
import type { Plot, PlotAxis, ValueAxis } from '../model/maps/plot.ts';
import { toMap, toScreen, type Camera } from './camera.ts';
import { tickLabel } from './scale.ts';

export interface Tick {
  /** Pixels from the view's left edge, or from its top. */
  readonly at: number;
  readonly label: string;
  /** The pixels along the axis that the label may take. */
  readonly room: number;
}

/** Pixels between ticks, roughly. */
const SPACING = { x: 84, y: 48 };
/** Enough to tell ticks apart at the deepest zoom, and too few to show rounding errors. */
const DIGITS = 12;
/** The milliseconds either side of 1970 that have a year of four digits. */
const DATES = { first: Date.parse('0000-01-01'), last: Date.parse('9999-12-31') };

function logValues(low: number, high: number, count: number): number[] {
  const decades = Math.log10(high / low);
  if (decades < 1) return scaleLinear([low, high], [0, 1]).ticks(count);
  const digits = decades * 3 <= count + 1 ? '125' : decades * 2 <= count + 1 ? '13' : '1';
  return scaleLog([low, high], [0, 1])
    .ticks(Math.max(count, 2))
    .filter((value) => digits.includes(value.toExponential(0)[0]));
}

/** ISO 8601, cut after the last part that any of the dates needs. */
function dateLabels(dates: readonly number[]): string[] {
  const texts = dates.map((date) => new Date(date).toISOString());
  const start = '0000-01-01T00:00:00.000Z';
  const length = [4, 7, 10, 16, 19].find((cut) => texts.every((text) => text.slice(cut) === start.slice(cut))) ?? 23;
  return texts.map((text) => text.slice(0, length).replace('T', ' '));
}

function roundValues({ kind, min, max, log, whole, valueAt }: ValueAxis, from: number, to: number, count: number) {
  if (!(min < max)) return min === max ? [min] : [];
  const [low, high] = [valueAt(from), valueAt(to)];
  if (kind === 'date') {
    const dates = scaleUtc([Math.max(low, DATES.first), Math.min(high, DATES.last)], [0, 1]);
    // Dates have long labels.
    const values = dates.ticks(count * (whole ? 0.7 : 0.5)).map(Number);
    return values.filter((value) => !whole || value % DAY === 0);
  }
  const values = log ? logValues(low, high, count) : scaleLinear([low, high], [0, 1]).ticks(count);
  return values.filter((value) => !whole || Number.isInteger(value));
}

/** About `count` marks between two positions along an axis. */
function marksOf(axis: PlotAxis, from: number, to: number, count: number): { position: number; label: string }[] {
  if (axis.kind === 'categories') {
    const { labels } = axis;
    // A label follows the part of its band that is in view.
    return labels.flatMap((label, band) => {
      const [start, end] = [Math.max(from, band / labels.length), Math.min(to, (band + 1) / labels.length)];
      return end - start > Math.min(to - from, 1 / labels.length) / 3 ? [{ position: (start + end) / 2, label }] : [];
    });
  }
  const values = roundValues(axis, from, to, count);
  const labels = axis.kind === 'date' ? dateLabels(values) : values.map((value) => tickLabel(value, DIGITS));
  return values
    .map((value, i) => ({ position: axis.position(value), label: labels[i] }))
    .filter(({ position }) => position >= from && position <= to);
}

/** The ticks of both axes, for the part of a plot that is in view. */
export function ticksInView(axes: Plot['axes'], camera: Camera): Record<'x' | 'y', Tick[]> {
  const [lowest, highest] = [toMap(camera, [0, camera.height]), toMap(camera, [camera.width, 0])];
  function along(which: 'x' | 'y', index: 0 | 1, length: number): Tick[] {
    const marks = marksOf(axes[which], lowest[index], highest[index], Math.max(2, length / SPACING[which]));
    const places = marks.map(({ position }) => toScreen(camera, position, position)[index]);
    return marks.map(({ label }, i) => {
      const gaps = places.filter((_, other) => other !== i).map((other) => Math.abs(other - places[i]));
      return { at: places[i], label, room: Math.min(length, ...gaps) };
    });
  }
  return { x: along('x', 0, camera.width), y: along('y', 1, camera.height) };
}
