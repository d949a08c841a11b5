import type { TextColumn } from '../../model/column.ts';
import type { Geometry } from '../../model/geometry.ts';
import type { Method, ParameterSet, ValuesOf } from '../../model/parameters.ts';
import type { Task } from '../../model/task.ts';

/** What the engine computes and caches for a clustering or a picker. */
export interface ToolInputs {
  readonly size: number;
  geometry(): Promise<Geometry>;
  /** A text descriptor, such as a scaffold. */
  descriptor(id: string): Promise<TextColumn>;
  /** The rows by the score that the user chose: best first, ties to the earlier row, and last those without one. */
  readonly ranking?: { readonly rows: Uint32Array; readonly scored: number };
}

export interface Clusters {
  /** For each row, from 0. No cluster is empty. */
  readonly labels: Uint32Array;
  /** For each label, a row of that cluster. */
  readonly centers: Uint32Array;
}

export interface Clustering<P extends ParameterSet = ParameterSet> extends Method<P> {
  /** Runs on the page's thread, so its own long loops must `breathe`. */
  run(inputs: ToolInputs, values: ValuesOf<P>, task: Task): Promise<Clusters>;
}
