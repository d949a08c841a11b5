import type { MatrixView } from '../../model/features/own-features.ts';
import type { Compared } from '../../model/features/vectors.ts';
import type { Method, ParameterSet, ValuesOf } from '../../model/parameters.ts';
import type { Coordinates, Layout, NeighborGraph } from '../../model/results.ts';
import type { Progress } from '../../model/task.ts';

/** What the engine computes and caches for a method. */
export interface Inputs {
  /** Or the matrix of pairs that stands in for them. */
  vectors(): Promise<Compared | MatrixView>;
  /** The distance at which two molecules have nothing in common. Infinite if the metric has none. */
  unrelated(): Promise<number>;
  /** With fewer than `k` neighbours each, if there are not that many other molecules. */
  neighbors(k: number): Promise<NeighborGraph>;
  /** A PCA of the same molecules, for a layout to start from. For a large space its axes come from a sample. */
  start(): Promise<Coordinates>;
}

/** `snapshot` returns new arrays. It is called only when a picture is due, so a method may report as often as it likes. */
export type Reporter = (progress: Progress, snapshot?: () => Layout) => void;

export interface Projection<P extends ParameterSet = ParameterSet> extends Method<P> {
  /** The most molecules that it takes. */
  readonly limit?: number;
  /** Whether it asks for neighbours, so that the kind of search matters. */
  readonly usesNeighbors?: boolean;
  /** Runs in a worker of its own, which is ended on cancel. */
  run(inputs: Inputs, values: ValuesOf<P>, report: Reporter): Promise<Layout>;
}
