// How a cell of the R-group grid looks, on the screen and in its figure.

import { colorOf, packColor, type Theme } from '../../../map/palette.ts';
import { scaleOf, TOP_LEVEL, type Scale } from '../../../map/scale.ts';
import type { SarActivity } from '../../../methods/sar/activity.ts';
import { exactValues } from '../../../methods/sar/exact-values.ts';
import type { Tally } from '../../../methods/sar/r-group-grid.ts';
import { takeColumn } from '../../../model/column.ts';
import { axisOf, type Axis } from '../../../model/statistics.ts';
import { formatNumber } from '../../../model/wording.ts';
import { activityLabel, inUnits } from './wording.ts';

export interface Coloring {
  readonly activity: SarActivity;
  readonly scale: Scale;
  readonly axis: Axis;
}

/** Over the range of these rows' exact values, since no other value gives a cell its colour. */
export function coloringOf(activity: SarActivity, rows: readonly number[]): Coloring {
  const column = takeColumn(activity.column, Uint32Array.from(exactValues(activity, rows).rows));
  return { activity, scale: scaleOf(column, activity.log), axis: axisOf(column, activity.log) };
}

/** The median, or else the bound that all of the molecules share. */
export function valueLabel({ rows, median, measured }: Tally, activity: SarActivity): string {
  if (measured > 0) return formatNumber(inUnits(activity, median), 3) + (measured < rows.length ? '*' : '');
  const labels = new Set(rows.map((row) => activityLabel(activity.column, row)));
  return (labels.size === 1 && [...labels][0]) || '–';
}

/** Black or white, whichever has the greater contrast by WCAG 2. */
function inkOn(ground: string): string {
  const part = (shift: number) => (((packColor(ground) >> shift) & 0xff) / 255) ** 2.2;
  return 0.2126 * part(0) + 0.7152 * part(8) + 0.0722 * part(16) > 0.18 ? '#000' : '#fff';
}

/** Nothing for a cell without an exact value. */
export function paintOf({ median, measured }: Tally, { activity, scale, axis }: Coloring, theme: Theme) {
  if (measured === 0) return undefined;
  const fill = colorOf(scale, TOP_LEVEL * axis.position(inUnits(activity, median)), theme);
  return { fill, ink: inkOn(fill) };
}
