import type { SarActivity } from '../../../methods/sar/activity.ts';
import type { Grid } from '../../../methods/sar/r-group-grid.ts';
import type { NumberColumn } from '../../../model/column.ts';
import { cellLabel, formatCount, formatNumber } from '../../../model/wording.ts';

/** To the figures that a measurement is good for. */
export const activityLabel = (column: NumberColumn, row: number) => cellLabel(column, row, 3);

/** Such as "60 of 212 at R1", for each side of a grid that its corner cuts short. */
export function omissions(grid: Grid, corner: Grid, axes: readonly string[]): string[] {
  return (['lines', 'columns'] as const).flatMap((side, i) =>
    corner[side].length < grid[side].length
      ? `${corner[side].length} of ${formatCount(grid[side].length)} at ${axes[i]}`
      : [],
  );
}

/** From the scale of comparison, back in the column's own unit. */
export const inUnits = ({ log }: SarActivity, value: number) => (log ? 10 ** value : value);

export const scaleName = ({ name, log }: SarActivity) => (log ? `log10 ${name}` : name);

/** Two decimals, or three figures for a large number. */
export function formatSize(size: number): string {
  return size >= 10 ? formatNumber(size, 3) : size > 0 && size < 0.005 ? formatNumber(size, 1) : size.toFixed(2);
}

export function formatChange(change: number): string {
  // The mean of changes that cancel is left with rounding noise.
  const size = Number(Math.abs(change).toFixed(12));
  return (size === 0 ? '' : change < 0 ? '−' : '+') + formatSize(size);
}
