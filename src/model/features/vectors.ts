import { takeFingerprints, type Fingerprints } from './fingerprints.ts';
import { denseShape, takeShapes, type Shapes } from './shapes.ts';

export interface BitVectors extends Fingerprints {
  readonly kind: 'bit';
}

/** Whole numbers, mostly zero. `bits` holds the positions of the others. */
export interface CountVectors extends Fingerprints {
  readonly kind: 'count';
  /** The value at each entry of `bits`. */
  readonly counts: Uint32Array;
}

export interface RealVectors {
  readonly kind: 'real';
  /** The length of each vector, at least 1. */
  readonly width: number;
  /** Row `i` is at `i * width .. (i + 1) * width`. All are finite. */
  readonly values: Float64Array;
}

/** One vector a molecule. A single vector, such as a query's, is the same with one row. */
export type Vectors = BitVectors | CountVectors | RealVectors;
export type VectorKind = Vectors['kind'];

/** All that the kernels can compare. Shapes are counts too, but far too many for 16-bit positions. */
export type Compared = Vectors | Shapes;
export type ComparedKind = Compared['kind'];

/** Positions are stored in 16 bits, and the neighbour search needs one more for padding. */
export const MOST_WIDTH = 65_535;
/** Beyond this, the product of two sums of squares could overflow. */
export const MOST_VALUE = 1e70;

const KINDS: readonly VectorKind[] = ['bit', 'count', 'real'];

/** Bits are also counts, and counts are also real numbers. */
export function fitsKind(kind: VectorKind, wider: VectorKind): boolean {
  return KINDS.indexOf(kind) <= KINDS.indexOf(wider);
}

export function vectorCount(vectors: Compared): number {
  return vectors.kind === 'real' ? vectors.values.length / vectors.width : vectors.offsets.length - 1;
}

/** A new array with every position of one vector. */
export function denseRow(vectors: Compared, row: number): Uint8Array | Uint32Array | Float64Array {
  if (vectors.kind === 'shape') return denseShape(vectors, row);
  const { width } = vectors;
  if (vectors.kind === 'real') return vectors.values.slice(row * width, (row + 1) * width);
  const { offsets, bits } = vectors;
  const counts = vectors.kind === 'count' ? vectors.counts : undefined;
  const dense = counts ? new Uint32Array(width) : new Uint8Array(width);
  for (let i = offsets[row]; i < offsets[row + 1]; i++) dense[bits[i]] = counts ? counts[i] : 1;
  return dense;
}

export function takeVectors<V extends Compared>(vectors: V, rows: Uint32Array): V;
export function takeVectors(vectors: Compared, rows: Uint32Array): Compared {
  if (vectors.kind === 'shape') return takeShapes(vectors, rows);
  const { kind, width } = vectors;
  if (kind === 'real') {
    const values = new Float64Array(rows.length * width);
    rows.forEach((row, i) => values.set(vectors.values.subarray(row * width, (row + 1) * width), i * width));
    return { kind, width, values };
  }
  const taken = takeFingerprints(vectors, rows);
  if (kind === 'bit') return { kind, ...taken };
  const { offsets } = vectors;
  const counts = new Uint32Array(taken.bits.length);
  rows.forEach((row, i) => counts.set(vectors.counts.subarray(offsets[row], offsets[row + 1]), taken.offsets[i]));
  return { kind, ...taken, counts };
}
