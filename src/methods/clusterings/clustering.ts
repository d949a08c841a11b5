import type { QuantizingCrew } from '../../kernels/quantizing/crew.ts';
import type { TextColumn } from '../../model/column.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import type { Geometry } from '../../model/geometry.ts';
import type { Method, ParameterSet, ValuesOf } from '../../model/parameters.ts';
import type { Task } from '../../model/task.ts';
import type { Tree } from '../../model/tree.ts';

/** What the engine computes and caches for a clustering or a picker. */
export interface ToolInputs {
  readonly size: number;
  geometry(): Promise<Geometry>;
  /** A text descriptor, such as a scaffold. */
  descriptor(id: string): Promise<TextColumn>;
  /** The rows by the score that the user chose: best first, ties to the earlier row, and last those without one. */
  readonly ranking?: { readonly rows: Uint32Array; readonly scored: number };
}

/** How far to divide, for a method that can also choose for itself. At most one is given. */
export interface Cut {
  /** From 1 to the size. */
  readonly k?: number;
  readonly radius?: number;
}

export interface ClusterInputs extends ToolInputs, Cut {
  /** For a method that needs the features themselves. They must not be changed. */
  vectors(): Promise<Vectors>;
  readonly quantizingCrew: QuantizingCrew;
  /** Keeps a slow result for the next run on the same molecules with the same measure. */
  remember<T>(key: string, compute: () => Promise<T>): Promise<T>;
}

/** The numbers of clusters that were tried, ascending. */
export interface Scan {
  readonly points: readonly { readonly k: number; readonly silhouette: number }[];
  /** The number of molecules that the silhouettes were taken on, if that is only a sample. */
  readonly sample?: number;
}

export interface Clusters {
  /** For each row, from 0. No cluster is empty. */
  readonly labels: Uint32Array;
  /** For each label, a row of that cluster. */
  readonly centers: Uint32Array;
  /** If the method chose the number of clusters. */
  readonly scan?: Scan;
}

export interface Clustering<P extends ParameterSet = ParameterSet> extends Method<P> {
  readonly cutsBy?: readonly (keyof Cut)[];
  /** Whether it heeds `inputs.ranking`. */
  readonly ranks?: boolean;
  /** The metric that it clusters by, if it has one of its own. The chosen one then only measures the result. */
  readonly ownMetric?: string;
  /** The most molecules that it takes. */
  readonly limit?: number;
  /** The text descriptor that all members of a cluster share, if that is what makes a cluster. */
  sharedDescriptor?(values: ValuesOf<P>): string;
  /** The tree that `run` cuts. */
  tree?(inputs: ClusterInputs, values: ValuesOf<P>, task: Task): Promise<Tree>;
  /** Runs on the page's thread, so its own long loops must `breathe`. */
  run(inputs: ClusterInputs, values: ValuesOf<P>, task: Task): Promise<Clusters>;
}
