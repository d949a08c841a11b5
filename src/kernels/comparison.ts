// How two vectors are compared. This file is also the plain twin of the search kernels.
//
// Every metric is a formula of three sums: each vector's own size, and what the two have in common. For bits these are
// the two popcounts and the intersection. For counts, a term says how far apart two values x and y are, and their
// common part is (apart(x, 0) + apart(0, y) − apart(x, y)) / 2, which is zero unless both are set. So only the shared
// positions are visited, and size + size − 2 · common is the sum of the term over all positions.
//
// For real vectors that subtraction would lose digits. There the term is summed directly, and given to the formula as
// the size of a vector that is compared with nothing.

import { BRICK_POINTS, type Shapes } from '../model/features/shapes.ts';
import {
  denseRow,
  vectorCount,
  type BitVectors,
  type CountVectors,
  type RealVectors,
  type Compared,
  type Vectors,
} from '../model/features/vectors.ts';

/** `assembly/value-columns.ts` numbers them in this order. */
export const TERMS = {
  absolute: {
    apart: (x: number, y: number) => Math.abs(x - y),
    common: (x: number, y: number) => Math.min(x, y),
  },
  square: {
    apart: (x: number, y: number) => (x - y) * (x - y),
    common: (x: number, y: number) => x * y,
  },
  relative: {
    apart: (x: number, y: number) => (x === y ? 0 : Math.abs(x - y) / (Math.abs(x) + Math.abs(y))),
    common: (x: number, y: number) => 1 - (0.5 * Math.abs(x - y)) / (x + y),
  },
  unequal: {
    apart: (x: number, y: number) => (x === y ? 0 : 1),
    common: (x: number, y: number) => (x === y ? 1 : 0.5),
  },
};

export type Term = keyof typeof TERMS;

/** Of the first vector's size, the second's, and their common part. */
export type Formula = (first: number, second: number, common: number) => number;

/** Gives one query's distances to all targets. A line holds until the next, and the function until its kernel reruns. */
export type Lines = (query: number) => Float64Array;

/** A metric with its parameters, for vectors of one width. */
export interface Comparison {
  readonly id: string;
  readonly type: 'similarity' | 'distance';
  readonly term: Term;
  readonly isBounded: boolean;
  readonly isSymmetric: boolean;
  readonly value: Formula;
  /** It never rises with `common`. Between vectors that are not empty, it never falls as a size grows. */
  readonly distance: Formula;
}

/** Each vector's own size, which is what it has in common with itself. */
export function sizesOf(vectors: Vectors, { term }: Comparison): Float64Array {
  const { common } = TERMS[term];
  const sizes = new Float64Array(vectorCount(vectors));
  const startOf = (row: number) => (vectors.kind === 'real' ? row * vectors.width : vectors.offsets[row]);
  const values = vectors.kind === 'bit' ? undefined : vectors.kind === 'real' ? vectors.values : vectors.counts;
  for (let row = 0; row < sizes.length; row++) {
    const end = startOf(row + 1);
    if (!values) sizes[row] = end - startOf(row);
    else for (let i = startOf(row); i < end; i++) sizes[row] += common(values[i], values[i]);
  }
  return sizes;
}

/** The formula from row `from` of `queries` to any row of `vectors`. Both have the same kind and width. */
export function comparer(
  { type, term }: Comparison,
  formula: Formula,
  queries: Compared,
  from: number,
  vectors: Compared,
): (row: number) => number {
  const query = denseRow(queries, from);
  if (vectors.kind === 'bit') return bitComparer(formula, query as Uint8Array, vectors);
  if (vectors.kind === 'shape') return shapeComparer(formula, query as Uint8Array, vectors);
  if (vectors.kind === 'count') return countComparer(formula, term, query as Uint32Array, vectors);
  return type === 'distance'
    ? differenceComparer(formula, term, query as Float64Array, vectors)
    : productComparer(formula, query as Float64Array, vectors);
}

function bitComparer(formula: Formula, query: Uint8Array, { offsets, bits }: BitVectors) {
  let first = 0;
  for (let bit = 0; bit < query.length; bit++) first += query[bit];
  return (row: number) => {
    const end = offsets[row + 1];
    let common = 0;
    for (let i = offsets[row]; i < end; i++) common += query[bits[i]];
    return formula(first, end - offsets[row], common);
  };
}

function countComparer(formula: Formula, term: Term, query: Uint32Array, { offsets, bits, counts }: CountVectors) {
  const commonOf = TERMS[term].common;
  const first = query.reduce((sum, x) => (x === 0 ? sum : sum + commonOf(x, x)), 0);
  return (row: number) => {
    let second = 0;
    let common = 0;
    for (let i = offsets[row]; i < offsets[row + 1]; i++) {
      second += commonOf(counts[i], counts[i]);
      if (query[bits[i]] !== 0) common += commonOf(query[bits[i]], counts[i]);
    }
    return formula(first, second, common);
  };
}

function shapeComparer(formula: Formula, query: Uint8Array, { offsets, bricks, occupancies }: Shapes) {
  let first = 0;
  for (let point = 0; point < query.length; point++) first += query[point];
  return (row: number) => {
    let second = 0;
    let apart = 0;
    let covered = 0;
    for (let i = offsets[row], at = BRICK_POINTS * i; i < offsets[row + 1]; i++) {
      for (let point = BRICK_POINTS * bricks[i], end = point + BRICK_POINTS; point < end; point++, at++) {
        second += occupancies[at];
        covered += query[point];
        // `Math.min` would branch, and mispredict all along the surface.
        const gap = query[point] - occupancies[at];
        apart += (gap ^ (gap >> 31)) - (gap >> 31);
      }
    }
    return formula(first, second, (covered + second - apart) / 2);
  };
}

function differenceComparer(formula: Formula, term: Term, query: Float64Array, { width, values }: RealVectors) {
  const { apart } = TERMS[term];
  return (row: number) => {
    let sum = 0;
    for (let i = 0, at = row * width; i < width; i++) sum += apart(query[i], values[at++]);
    return formula(sum, 0, 0);
  };
}

function productComparer(formula: Formula, query: Float64Array, { width, values }: RealVectors) {
  const first = query.reduce((sum, x) => sum + x * x, 0);
  return (row: number) => {
    let second = 0;
    let common = 0;
    for (let i = 0, at = row * width; i < width; i++, at++) {
      second += values[at] * values[at];
      common += query[i] * values[at];
    }
    return formula(first, second, common);
  };
}
