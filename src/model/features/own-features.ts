// Features that the user brings in a file, in place of those computed from structures.

import { gather } from '../arrays.ts';
import type { Column } from '../column.ts';
import { extentOf } from '../statistics.ts';
import type { Texts } from '../texts.ts';
import { countOf, formatCount } from '../wording.ts';
import { vectorCount, type Vectors } from './vectors.ts';

/** The similarity or distance of every pair. It is symmetric, and all its values are finite. */
export interface PairMatrix {
  readonly kind: 'matrix';
  readonly holds: 'similarity' | 'distance';
  readonly size: number;
  /** As in the file. The pair `i`, `j` is at `i * size + j`. */
  readonly values: Float64Array;
}

export interface FeatureReadOptions {
  /** One of the file's `choices.idColumns`, or the empty string for no ids. */
  readonly idColumn?: string;
  /** One of the file's `choices.vectorColumns`. */
  readonly vectorColumn?: string;
  /** Overrules the guess from a matrix's diagonal. */
  readonly holds?: PairMatrix['holds'];
}

/** The columns or arrays that a file offers for its ids and for its vectors, and those that were taken. */
export interface FeatureChoices {
  readonly idColumns: readonly string[];
  readonly idColumn?: string;
  /** Each holds whole vectors. It is empty if the vectors are spread over columns of numbers. */
  readonly vectorColumns: readonly string[];
  readonly vectorColumn?: string;
}

/** A matrix that can be read only with `holds`. Across threads, only its name survives. */
export class UnclearMatrix extends Error {
  override name = 'UnclearMatrix';
}

export function isUnclearMatrix(error: unknown): boolean {
  return error instanceof Error && error.name === 'UnclearMatrix';
}

/** What a reader makes of a file of embeddings, fingerprints or pairs. */
export interface FeatureFile {
  /** For people, such as "HDF5". */
  readonly format: string;
  readonly data: Vectors | PairMatrix;
  /** One for each row of `data`, all different. Absent if the file names none, so that only its order can match it. */
  readonly ids?: readonly string[];
  /** What else the file says of each row of `data`. */
  readonly columns: readonly Column[];
  /** The entries that are not in `data`. `record` counts from 1 among all entries. */
  readonly rejected: readonly { readonly record: number; readonly id: string; readonly reason: string }[];
  readonly warnings: readonly string[];
  /** Absent if the format leaves nothing to choose. */
  readonly choices?: FeatureChoices;
}

/** A file's features, as part of a space. A subset shares the data. */
export interface OwnFeatures {
  /** Unique within the space. */
  readonly name: string;
  readonly data: Vectors | PairMatrix;
  /** For each row of the space, its row of `data`, or −1. */
  readonly rows: Int32Array;
  /** What the join matched on, so that a record that is loaded later still finds its row. */
  readonly keys?: {
    /** Without one, the texts are the numbers of records. */
    readonly column?: string;
    /** One for each row of `data`. */
    readonly texts: Texts;
  };
}

/** A matrix as some molecules see it. */
export interface MatrixView extends PairMatrix {
  /** For each molecule, its row of the matrix. */
  readonly rows: Uint32Array;
}

export function entryCount(data: Vectors | PairMatrix): number {
  return data.kind === 'matrix' ? data.size : vectorCount(data);
}

export const KIND_NAMES = { bit: 'bits', count: 'counts', real: 'real numbers', shape: 'shapes', matrix: 'a matrix' };

/** Such as "1,017 vectors of 300 real numbers". */
export function dataPhrase(data: Vectors | PairMatrix): string {
  const count = entryCount(data);
  if (data.kind === 'matrix') return `a ${formatCount(count)} × ${formatCount(count)} ${data.holds} matrix`;
  return `${countOf(count, 'vector')} of ${formatCount(data.width)} ${KIND_NAMES[data.kind]}`;
}

/** A file that was written in single precision may pass 0 or 1 by this much. */
const ROUNDING = 1e-6;

/** What the similarities of a matrix are divided by: its greatest value if that is above 1, as with percentages. */
export function similarityUnit({ values }: PairMatrix): number {
  const { max } = extentOf(values);
  return max > 1 + ROUNDING ? max : 1;
}

/** A distance is 1 − similarity. Whatever the diagonal says, nothing is at any distance from itself. */
export function distancesIn(view: MatrixView) {
  const { holds, size, values, rows } = view;
  const { min, max } = extentOf(values);
  const unit = similarityUnit(view);
  const isBounded = holds === 'similarity' ? !(min < -ROUNDING) : !(max > 1 + ROUNDING);
  const most = isBounded ? 1 : Infinity;
  function from(query: number): (target: number) => number {
    const own = rows[query];
    return (target) => {
      const value = values[own * size + rows[target]];
      return rows[target] === own ? 0 : Math.min(most, Math.max(0, holds === 'distance' ? value : 1 - value / unit));
    };
  }
  return { isBounded, from };
}

/** The file's own values, from one molecule to each. */
export function valuesFrom({ size, values, rows }: MatrixView, query: number): Float64Array {
  return gather(values.subarray(rows[query] * size, (rows[query] + 1) * size), rows);
}
