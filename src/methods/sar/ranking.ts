// Which groups of molecules are the most active.

import { QUALIFIERS } from '../../model/column.ts';
import { membersOf, type Groups } from '../../model/groups.ts';
import { breathe } from '../../model/task.ts';
import type { SarActivity } from './activity.ts';

/** A value on the activity's scale, with limits taken at their number, and the range that they leave open. */
export interface Bounded {
  readonly value: number;
  readonly least: number;
  readonly most: number;
}

export interface Series {
  readonly label: number;
  /** Distinct structures with a value. */
  readonly size: number;
  readonly median: Bounded;
  readonly best: Bounded;
  /** A row of the best structure. */
  readonly bestRow: number;
}

export type SeriesOrder = 'median' | 'best' | 'size';

function boundedAt({ values, column }: SarActivity, row: number): Bounded {
  const [value, sign] = [values[row], QUALIFIERS[column.qualifiers?.[row] ?? 0]];
  return { value, least: sign.startsWith('<') ? -Infinity : value, most: sign.startsWith('>') ? Infinity : value };
}

/** A median never falls when a value rises, so the medians of the ends are the ends of its own range. */
function boundedMedian(all: readonly Bounded[]): Bounded {
  if (all.length === 1) return all[0];
  function middle(part: keyof Bounded): number {
    const sorted = Float64Array.from(all, (each) => each[part]).sort();
    return (sorted[(all.length - 1) >> 1] + sorted[all.length >> 1]) / 2;
  }
  return { value: middle('value'), least: middle('least'), most: middle('most') };
}

/** As it is written before the number. `~` is for limits on both sides. */
export function signOf({ value, least, most }: Bounded): '' | '<' | '>' | '~' {
  if (least < value) return most > value ? '~' : '<';
  return most > value ? '>' : '';
}

/** The better first, by what is certain: a pKi of <6 may be anything lower, and so comes after one of 5. */
function betterFirst({ best }: SarActivity): (a: Bounded, b: Bounded) => number {
  // Two open ends differ by NaN, which leaves it to their numbers.
  return best === 'high'
    ? (a, b) => b.least - a.least || b.value - a.value
    : (a, b) => a.most - b.most || a.value - b.value;
}

interface Members {
  readonly groups: Groups;
  /** 1 for each row that counts. */
  readonly passing: Uint8Array;
  /** The rows of one structure count once, with their median. */
  readonly structureAt: (row: number) => string;
}

/**
 * Each group that has a value. Limits count, unlike in an R-group's median: leaving them out would put one hit among
 * twenty inactive analogues above a series that is active throughout.
 */
export async function seriesAmong(
  { groups, passing, structureAt }: Members,
  activity: SarActivity,
  signal: AbortSignal,
): Promise<Series[]> {
  const compare = betterFirst(activity);
  const found: Series[] = [];
  for (let label = 0; label + 1 < groups.offsets.length; label++) {
    await breathe(signal);
    const repeats = new Map<string, number[]>();
    for (const row of membersOf(groups, label)) {
      if (!passing[row] || !Number.isFinite(activity.values[row])) continue;
      const structure = structureAt(row);
      if (!repeats.get(structure)?.push(row)) repeats.set(structure, [row]);
    }
    if (repeats.size === 0) continue;
    const structures = Array.from(repeats.values(), (rows) => ({
      row: rows[0],
      level: boundedMedian(rows.map((row) => boundedAt(activity, row))),
    }));
    const top = structures.reduce((best, each) => (compare(each.level, best.level) < 0 ? each : best));
    const median = boundedMedian(structures.map(({ level }) => level));
    found.push({ label, size: structures.length, median, best: top.level, bestRow: top.row });
  }
  return found;
}

/** Ties go to the larger. */
export function ranked(series: readonly Series[], by: SeriesOrder, activity: SarActivity): Series[] {
  const compare = betterFirst(activity);
  return series.toSorted((a, b) => (by === 'size' ? 0 : compare(a[by], b[by])) || b.size - a.size);
}
