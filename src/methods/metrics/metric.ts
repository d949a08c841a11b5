import type { Comparison, Term } from '../../kernels/comparison.ts';
import type { VectorKind } from '../../model/features/vectors.ts';
import type { Method, ParameterSet, ValuesOf } from '../../model/parameters.ts';

export interface Metric<P extends ParameterSet = ParameterSet> extends Method<P> {
  readonly type: Comparison['type'];
  /** The widest kind of vectors that it suits. */
  readonly widest: VectorKind;
  /** How it goes beyond bits. See `kernels/comparison.ts`. */
  readonly term?: Term;
  /** The distance that says that two bit or count vectors have nothing in common, if there is one. */
  readonly unrelated?: number;
  /** Whether it is a distance that grows without limit, and so gives no similarity. */
  readonly isUnbounded?: boolean;
  /** Whether 1 − distance is positive semi-definite, and 1 from a vector to itself. The Vendi score needs that. */
  isKernel?(this: void, values: ValuesOf<P>): boolean;
  /** Whether the order of a pair can matter. Absent if it never does. */
  isDirected?(this: void, values: ValuesOf<P>): boolean;
  /** Its own value, from the bits set in the first vector, in the second and in both, out of `width`. */
  formula(this: void, a: number, b: number, c: number, width: number, values: ValuesOf<P>): number;
}

/** A quotient that is 0 where it would be undefined. */
export function ratio(numerator: number, denominator: number): number {
  return denominator === 0 ? 0 : numerator / denominator;
}
