import type { Estimate } from '../../methods/comparing/estimate.ts';

/** It says 0% or 100% only for none or all. */
export function formatShare(part: number, whole: number): string {
  const percent = (100 * part) / whole;
  if (part > 0 && percent < 0.1) return 'under 0.1%';
  if (part < whole && percent > 99.9) return 'over 99.9%';
  return `${Number(percent.toFixed(1))}%`;
}

/** An estimate has no more digits than its error, which is rounded up, leaves meaningful. */
export function formatEstimate({ value, error }: Estimate): string {
  if (!error) return value.toLocaleString('en', { maximumSignificantDigits: 4 });
  const places = Math.max(0, Math.min(6, -Math.floor(Math.log10(error / 3))));
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  const margin = Math.ceil(error * 10 ** places) / 10 ** places;
  return `${value.toLocaleString('en', digits)} ± ${margin.toLocaleString('en', digits)}`;
}
