// What a legend says, on the screen and in a figure.

import { colorOf, type Theme } from '../palette.ts';
import { MISSING, TOP_LEVEL, type ContinuousScale, type Scale } from '../scale.ts';

export interface LegendEntry {
  readonly level: number;
  readonly label: string;
  readonly count?: number;
}

export function entriesOf(scale: Scale, withTicks: boolean): LegendEntry[] {
  const entries: LegendEntry[] =
    scale.kind === 'categories'
      ? scale.categories.map((category, level) => ({ ...category, level }))
      : (withTicks ? scale.ticks : []).map(({ position, label }) => ({
          label,
          level: Math.round(position * TOP_LEVEL),
        }));
  const label = scale.kind === 'continuous' && scale.log ? 'missing or ≤ 0' : 'missing';
  return scale.missing > 0 ? [...entries, { level: MISSING, label, count: scale.missing }] : entries;
}

const STOPS = 12;

/** Evenly spaced, from the lowest level to the highest. */
export function rampColors(scale: ContinuousScale, theme: Theme): string[] {
  return Array.from({ length: STOPS + 1 }, (_, stop) => colorOf(scale, (stop / STOPS) * TOP_LEVEL, theme));
}

export function binningNote({ kind }: Scale): string {
  return `${kind === 'continuous' ? 'Mean' : 'Majority'} per pixel`;
}
