// What marks some rows out from the rest: on the map's labels, and in the Selection tab.

import { includesRow } from '../arrays.ts';
import type { Filter } from '../filter.ts';
import type { StructureQuery } from '../search/search.ts';
import { percent } from '../wording.ts';

export interface Fragment {
  readonly smiles: string;
  /** The extent of its drawing, in bond lengths. */
  readonly width: number;
  readonly height: number;
}

/** The search whose hits are counted for a fragment. */
export function queryFor({ smiles }: Pick<Fragment, 'smiles'>): StructureQuery {
  return { kind: 'substructure', text: smiles, chiral: false };
}

/** How many of some rows have a trait. */
export interface Tally {
  readonly count: number;
  readonly of: number;
  readonly isEstimate?: boolean;
}

export function formatShare({ count, of, isEstimate }: Tally): string {
  return (isEstimate ? '≈' : '') + percent(count / of, 0);
}

export interface Contrast {
  readonly inside: Tally;
  readonly outside: Tally;
}

export type FragmentContrast = Fragment & Contrast;

export interface Chemistry {
  readonly scaffolds: readonly FragmentContrast[];
  readonly fragments: readonly FragmentContrast[];
}

/** The tallies are of the rows that pass `filter`. */
export interface ColumnContrast extends Contrast {
  readonly filter: Filter;
  /** Cliff's delta, from −1 to 1. For a category, that is the difference between its two shares. */
  readonly effect: number;
  /** It ranks the rows as a column with a place above it does, such as Ki and pKi, and so says nothing new. */
  readonly isEcho?: boolean;
  /** Only for numbers and dates: inside, and then outside. */
  readonly spreads?: readonly [Spread, Spread];
}

export interface Spread {
  /** At 5, 25, 50, 75 and 95% of the values that are present. */
  readonly quantiles: readonly number[];
  readonly missing: number;
}

/** A region of the map, and the fragment that marks it out. */
export interface Label {
  /** Ascending. The array stays the same object at every zoom, and so identifies the label. */
  readonly rows: Uint32Array;
  /** The row that the label points at. */
  readonly anchor: number;
  readonly fragment: Fragment;
  /** The rows that were searched for it: `rows` itself, or else a sample. */
  readonly searched: Uint32Array;
  readonly hits: Uint32Array;
}

export const areNested = (a: Label, b: Label) => includesRow(a.rows, b.anchor) || includesRow(b.rows, a.anchor);

/** Less than this in common is no ground for a label. */
export const LEAST_LABELLED = { share: 1 / 3, count: 5 };

export function isWorthALabel({ count, of }: Tally): boolean {
  return count >= LEAST_LABELLED.count && count >= LEAST_LABELLED.share * of;
}

/** With `passing`, among the rows that pass the filters. */
export function tallyOf({ rows, searched, hits }: Label, passing?: Uint8Array): Tally {
  const sizeOf = (some: Uint32Array) => (passing ? some.reduce((sum, row) => sum + passing[row], 0) : some.length);
  const [count, of] = [sizeOf(hits), sizeOf(rows)];
  if (searched === rows) return { count, of };
  // Filters may leave too little of a sample to go by.
  return {
    count: count < LEAST_LABELLED.count ? 0 : Math.round((count * of) / sizeOf(searched)),
    of,
    isEstimate: true,
  };
}
