import type { Molecule, Toolkit } from '../../chem/toolkit.ts';
import type { Method, ParameterSet, ValuesOf } from '../../model/parameters.ts';

/** One molecule's vector. */
export interface SparseRow {
  /** The positions that are not zero, ascending. */
  readonly bits: Uint16Array;
  /** The value at each of them. Absent for a bit vector. */
  readonly counts?: Uint32Array;
}

/** Features that RDKit computes from a structure alone. */
export interface Featurizer<P extends ParameterSet = ParameterSet> extends Method<P> {
  /** The default metric, if the features were designed for one. */
  readonly usualMetric?: string;
  yields(values: ValuesOf<P>): 'bit' | 'count';
  width(values: ValuesOf<P>): number;
  needsStereo(values: ValuesOf<P>): boolean;
  /** Runs in the worker pool. */
  run(molecule: Molecule, values: ValuesOf<P>, toolkit: Toolkit): SparseRow;
}
