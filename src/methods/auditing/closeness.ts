// What the test molecules' similarities to their nearest training molecules come to.

import { medianOf } from '../../model/statistics.ts';

/** Above this Tanimoto similarity of Morgan fingerprints, two molecules are as a rule analogues of one series. */
export const CLOSE = 0.7;
export const BINS = 20;
/** 1 − 0.3 is not quite 0.7 in floating point. */
const ROUNDING = 1e-9;
const MOST_PAIRS = 50;

export interface Closeness {
  readonly median: number;
  /** The tested rows above `CLOSE`, and those of them at 1. */
  readonly close: Uint32Array;
  readonly identical: Uint32Array;
  /** The tested rows in equal steps from 0 to 1. A bin includes its upper edge, and the first takes all below it. */
  readonly bins: readonly Uint32Array[];
  /** The tested rows that are most alike to a training molecule, the most first. */
  readonly worst: Uint32Array;
}

/** `similarities` is by row of the space. */
export function closenessOf(similarities: Float64Array, tested: Uint32Array): Closeness {
  const bins = Array.from({ length: BINS }, (): number[] => []);
  for (const row of tested) bins[Math.max(0, Math.ceil((similarities[row] - ROUNDING) * BINS) - 1)].push(row);
  const worst: number[] = [];
  for (let bin = BINS - 1; bin >= 0 && worst.length < MOST_PAIRS; bin--) {
    const ranked = bins[bin].toSorted((a, b) => similarities[b] - similarities[a]);
    worst.push(...ranked.slice(0, MOST_PAIRS - worst.length));
  }
  return {
    median: medianOf(similarities, tested),
    close: tested.filter((row) => similarities[row] > CLOSE + ROUNDING),
    identical: tested.filter((row) => similarities[row] > 1 - ROUNDING),
    bins: bins.map((rows) => new Uint32Array(rows)),
    worst: new Uint32Array(worst),
  };
}
