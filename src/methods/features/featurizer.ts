import type { Molecule } from '../../chem/toolkit.ts';
import type { Method, ParameterSet, ValuesOf } from '../../model/parameters.ts';

export interface Featurizer<P extends ParameterSet = ParameterSet> extends Method<P> {
  width(values: ValuesOf<P>): number;
  needsStereo(values: ValuesOf<P>): boolean;
  /** The positions of the set bits, ascending. Runs in the worker pool. */
  run(molecule: Molecule, values: ValuesOf<P>): Uint16Array;
}
