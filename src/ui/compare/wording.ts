import type { Estimate } from '../../methods/comparing/estimate.ts';

/** An estimate has no more digits than its error, which is rounded up, leaves meaningful. */
export function formatEstimate({ value, error }: Estimate): string {
  if (!error) return value.toLocaleString('en', { maximumSignificantDigits: 4 });
  const places = Math.max(0, Math.min(6, -Math.floor(Math.log10(error / 3))));
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  const margin = Math.ceil(error * 10 ** places) / 10 ** places;
  return `${value.toLocaleString('en', digits)} ± ${margin.toLocaleString('en', digits)}`;
}
