// What a legend says, on the screen and in a figure.

import { LEFT_OUT_LABEL } from '../../model/split.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { colorOf, type Theme } from '../palette.ts';
import { MISSING, OTHER, SHARED, TOP_LEVEL, type CategoryScale, type ContinuousScale, type Scale } from '../scale.ts';

export interface LegendEntry {
  readonly level: number;
  readonly label: string;
  readonly count?: number;
}

/** A part of an entry's swatch, in pixels from its middle. */
export interface Dot {
  readonly x?: number;
  readonly y?: number;
  readonly r: number;
  readonly fill: string;
}

function categoryEntries({ categories, shared }: CategoryScale): LegendEntry[] {
  const entries: LegendEntry[] = categories.map((category, level) => ({ ...category, level }));
  if (!shared) return entries;
  return entries.toSpliced(OTHER, 0, {
    level: SHARED[0],
    label: `${formatCount(shared.categories)} more`,
    count: shared.count,
  });
}

/** Several stand for categories that share an entry. */
export function dotsOf(scale: Scale, level: number, theme: Theme): Dot[] {
  const several = scale.kind === 'categories' && level === SHARED[0] ? (scale.shared?.categories ?? 0) : 0;
  if (several < 2) return [{ r: 5, fill: colorOf(scale, level, theme) }];
  return SHARED.slice(0, Math.min(4, several)).map((each, i) => ({
    x: i % 2 === 0 ? -3 : 3,
    y: i < 2 ? -3 : 3,
    r: 3,
    fill: colorOf(scale, each, theme),
  }));
}

export function colorNote(scale: Scale): string | undefined {
  if (scale.kind === 'continuous')
    return scale.limits ? `${countOf(scale.limits, 'limit')} (< or >) shown as exact` : undefined;
  return (scale.shared?.categories ?? 0) > SHARED.length ? 'Colours repeat' : undefined;
}

function missingLabel(scale: Scale): string {
  if (scale.kind === 'continuous') return scale.log ? 'missing or ≤ 0' : 'missing';
  if (scale.leftOut === 0) return 'missing';
  return scale.leftOut < scale.missing ? `missing or ${LEFT_OUT_LABEL}` : LEFT_OUT_LABEL;
}

export function entriesOf(scale: Scale, withTicks: boolean): LegendEntry[] {
  const entries: LegendEntry[] =
    scale.kind === 'categories'
      ? categoryEntries(scale)
      : (withTicks ? scale.ticks : []).map(({ position, label }) => ({
          label,
          level: Math.round(position * TOP_LEVEL),
        }));
  return scale.missing > 0
    ? [...entries, { level: MISSING, label: missingLabel(scale), count: scale.missing }]
    : entries;
}

const STOPS = 12;

/** Evenly spaced, from the lowest level to the highest. */
export function rampColors(scale: ContinuousScale, theme: Theme): string[] {
  return Array.from({ length: STOPS + 1 }, (_, stop) => colorOf(scale, (stop / STOPS) * TOP_LEVEL, theme));
}

export function binningNote({ kind }: Scale): string {
  return `${kind === 'continuous' ? 'Mean' : 'Majority'} per pixel`;
}
