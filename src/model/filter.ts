import type { Column } from './column.ts';
import { columnOf, type Space } from './space.ts';
import { suitsLogScale } from './statistics.ts';

/** Without bounds it lets everything through. With one, missing values fail unless `keepMissing` is set. */
export interface RangeFilter {
  readonly kind: 'range';
  readonly column: string;
  /** Both inclusive. */
  readonly min?: number;
  readonly max?: number;
  readonly keepMissing: boolean;
  /** Only for how the histogram is drawn. */
  readonly log: boolean;
}

/** With no category chosen it lets everything through. */
export interface CategoryFilter {
  readonly kind: 'categories';
  readonly column: string;
  /** The column's codes; −1 is missing. */
  readonly chosen: readonly number[];
}

export type Filter = RangeFilter | CategoryFilter;

export function openFilter(column: Column): Filter {
  return column.kind === 'text'
    ? { kind: 'categories', column: column.name, chosen: [] }
    : { kind: 'range', column: column.name, keepMissing: false, log: suitsLogScale(column) };
}

export function isActive(filter: Filter): boolean {
  return filter.kind === 'range' ? filter.min !== undefined || filter.max !== undefined : filter.chosen.length > 0;
}

/** 1 for each row that passes every filter. */
export function passingMask(space: Space, filters: readonly Filter[]): Uint8Array {
  const mask = new Uint8Array(space.size).fill(1);
  for (const filter of filters.filter(isActive)) {
    const column = columnOf(space, filter.column);
    if (filter.kind === 'range' && column.kind !== 'text') {
      const { min = -Infinity, max = Infinity, keepMissing } = filter;
      const { values } = column;
      for (let row = 0; row < mask.length; row++) {
        if (Number.isNaN(values[row]) ? !keepMissing : values[row] < min || values[row] > max) mask[row] = 0;
      }
    } else if (filter.kind === 'categories' && column.kind === 'text') {
      const chosen = new Set(filter.chosen);
      const { codes } = column;
      for (let row = 0; row < mask.length; row++) if (!chosen.has(codes[row])) mask[row] = 0;
    }
  }
  return mask;
}
