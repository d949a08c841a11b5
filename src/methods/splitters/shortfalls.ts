// Says, in numbers, where a split is not as asked.

import { sumOf } from '../../model/arrays.ts';
import { firstFew, formatCount, percent } from '../../model/wording.ts';
import { TOLERANCE } from './balance.ts';
import { totalsOf } from './labels.ts';
import type { Goal } from './splitter.ts';

const MOST_NAMED = 5;

/** Each part's share of the weight that was not left out. */
export function sharesOf(parts: Int32Array, count: number, weights: Float64Array): number[] {
  const loads = totalsOf({ labels: parts, count }, weights);
  const kept = sumOf(loads);
  return Array.from(loads, (load) => (kept > 0 ? load / kept : 0));
}

export interface Wording {
  readonly names: readonly string[];
  readonly obstacle: string;
  stratumName(stratum: number): string;
}

export function shortfallsOf(parts: Int32Array, { fractions, weights, strata }: Goal, wording: Wording): string[] {
  const { names, obstacle } = wording;
  const count = fractions.length;
  const molecule = sumOf(weights) / weights.length;
  function missesIn(loads: Float64Array, mayBeEmpty: boolean): string[] {
    const kept = sumOf(loads);
    return fractions.flatMap((fraction, part) => {
      if (loads[part] === 0 && !mayBeEmpty) return `${names[part]} is empty`;
      const isMet = Math.abs(loads[part] - fraction * kept) <= Math.max(TOLERANCE * kept, molecule) * (1 + 1e-9);
      return isMet ? [] : `${names[part]} has ${percent(loads[part] / kept)} in place of ${percent(fraction)}`;
    });
  }

  const notes: string[] = [];
  const misses = parts.length > 0 ? missesIn(totalsOf({ labels: parts, count }, weights), false) : [];
  if (misses.length > 0)
    notes.push(`The asked sizes were not met: ${firstFew(misses, MOST_NAMED).join(', ')}. ${obstacle}`);
  if (!strata) return notes;

  const cells = parts.map((part, row) => (part < 0 ? -1 : strata.labels[row] * count + part));
  const loads = totalsOf({ labels: cells, count: strata.count * count }, weights);
  const uneven: string[] = [];
  for (let stratum = 0; stratum < strata.count; stratum++) {
    const last = missesIn(loads.subarray(stratum * count, (stratum + 1) * count), true).at(-1);
    if (last) uneven.push(`of ${wording.stratumName(stratum)}, ${last}`);
  }
  if (uneven.length === 0) return notes;
  const which = `${formatCount(uneven.length)} of the ${formatCount(strata.count)} strata`;
  return [...notes, `The fractions were not met in ${which}: ${firstFew(uneven, MOST_NAMED).join('; ')}. ${obstacle}`];
}
