// Two sets of values on the same bins, as shares, so that sets of different size compare.

export interface Bins {
  /** On a log scale, these and the values are base-10 logarithms. */
  readonly start: number;
  readonly width: number;
  readonly count: number;
}

export interface Distribution {
  /** By bin, of the values present. Those beyond the bins count in the outermost. */
  readonly shares: readonly number[];
  readonly present: number;
  readonly median: number;
}

export interface Histograms {
  readonly bins: Bins;
  readonly distributions: readonly Distribution[];
}

const MOST_BINS = 40;
/** At either end, this share of a set may lie beyond the bins, so that a few outliers do not flatten the rest. */
const TAIL = 0.02;
/** In bins. A value on an edge belongs to the upper bin, even if rounding has left it a little short. */
const ROUNDING = 1e-9;

const sortedValues = (values: Float64Array) => values.filter(Number.isFinite).sort();

function roundBins(low: number, high: number, areWhole: boolean): Bins {
  const least = (high - low) / MOST_BINS || Math.abs(low) / MOST_BINS || 1;
  const power = 10 ** Math.floor(Math.log10(least));
  const width = Math.max(Number(areWhole), power * ([1, 2, 5].find((step) => step * power >= least) ?? 10));
  const start = areWhole && width === 1 ? low - 0.5 : Math.floor(low / width) * width;
  return { start, width, count: Math.floor((high - start) / width) + 1 };
}

function distributionOf(sorted: Float64Array, { start, width, count }: Bins): Distribution {
  const present = sorted.length;
  const counts = new Uint32Array(count);
  for (const value of sorted)
    counts[Math.max(0, Math.min(count - 1, Math.floor((value - start) / width + ROUNDING)))]++;
  const median = (sorted[Math.floor((present - 1) / 2)] + sorted[Math.floor(present / 2)]) / 2;
  return { shares: Array.from(counts, (each) => each / present), present, median };
}

/** Nothing if a set has no values. Without `given`, the bins have a round width. */
export function histogramsOf(sets: readonly Float64Array[], given?: Bins): Histograms | undefined {
  const sorted = sets.map(sortedValues);
  if (sorted.some(({ length }) => length === 0)) return undefined;
  const tailOf = ({ length }: Float64Array) => Math.floor(TAIL * length);
  const low = Math.min(...sorted.map((values) => values[tailOf(values)]));
  const high = Math.max(...sorted.map((values) => values[values.length - 1 - tailOf(values)]));
  const bins =
    given ??
    roundBins(
      low,
      high,
      sorted.every((values) => values.every(Number.isInteger)),
    );
  return { bins, distributions: sorted.map((values) => distributionOf(values, bins)) };
}
