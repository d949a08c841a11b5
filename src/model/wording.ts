import { cellText, QUALIFIERS, type Column } from './column.ts';

const counts = new Intl.NumberFormat('en');

export function formatCount(count: number): string {
  return counts.format(count);
}

export function formatBytes(bytes: number): string {
  if (bytes < 1e6) return `${Math.ceil(bytes / 1e3)} kB`;
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** "1 molecule", "3,657 molecules". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** The first `most` of some items by name, and then "and 3 more". */
export function firstFew<T>(items: ArrayLike<T>, most: number, nameOf: (item: T) => string = String): string[] {
  const names = Array.from({ length: Math.min(most, items.length) }, (_, i) => nameOf(items[i]));
  return items.length > most ? [...names, `and ${formatCount(items.length - most)} more`] : names;
}

/** Puts CHEMBL9 before CHEMBL10. */
export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

/** For the screen: six significant digits, but never fewer than the whole part has. Exports keep every digit. */
export function formatNumber(value: number, digits = 6): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return Number(value.toPrecision(digits)).toExponential();
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Decimals of a percentage that tell one in a million from none. */
const MOST_PLACES = 4;

/** A share of 1 to `places` decimals, or to as many more as it takes to say 0% or 100% only of none or all. */
export function percent(share: number, places = 1): string {
  const rounded = Number((100 * share).toFixed(places));
  if (share <= 0 || share >= 1 || (rounded > 0 && rounded < 100)) return `${rounded}%`;
  if (places < MOST_PLACES) return percent(share, places + 1);
  return rounded === 0 ? '<0.0001%' : '>99.9999%';
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  if (seconds < 90 * 60) return `${Math.round(seconds / 60)} min`;
  return seconds < 48 * 3600 ? `${formatNumber(seconds / 3600, 2)} h` : `${formatNumber(seconds / 86_400, 2)} days`;
}

/** Of milliseconds since 1970, in local time. */
export function formatMoment(time: number): string {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

/** A cell for the screen. A missing value is the empty string. */
export function cellLabel(column: Column, row: number, digits?: number): string {
  if (column.kind !== 'number' || Number.isNaN(column.values[row])) return cellText(column, row);
  return QUALIFIERS[column.qualifiers?.[row] ?? 0] + formatNumber(column.values[row], digits);
}
