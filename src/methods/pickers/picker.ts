import type { Method, ParameterSet, ValuesOf } from '../../model/parameters.ts';
import type { Task } from '../../model/task.ts';
import type { ToolInputs } from '../clusterings/clustering.ts';

export interface PickInputs extends Pick<ToolInputs, 'geometry' | 'ranking'> {
  /** How many to pick. At most the number of candidates. Absent only for a method that needs clusters. */
  readonly count?: number;
  /** The rows that may be picked, ascending. */
  readonly candidates: Uint32Array;
  /** Rows that count as picked already, and are no candidates. A library that the user owns follows the space's rows. */
  readonly held: Uint32Array;
  /** For each row, its cluster, or −1. */
  readonly clusters?: Int32Array;
}

export interface Picker<P extends ParameterSet = ParameterSet> extends Method<P> {
  /** What it must be given. */
  readonly needs?: readonly ('geometry' | 'ranking' | 'clusters')[];
  /** The rows in the order of their picking. Runs on the page's thread, so its own long loops must `breathe`. */
  run(inputs: PickInputs, values: ValuesOf<P>, task: Task): Promise<Uint32Array>;
}
