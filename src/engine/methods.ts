import { proxy, type Remote } from 'comlink';
import { metricFor, metricOfMatrix, type Measure } from '../methods/measure.ts';
import { metricOf } from '../methods/metrics/index.ts';
import { projectionOf } from '../methods/projections/index.ts';
import type { Column } from '../model/column.ts';
import { countIn } from '../model/contents.ts';
import { distancesIn } from '../model/features/own-features.ts';
import { seed, type ParameterValues } from '../model/parameters.ts';
import type { Layout } from '../model/results.ts';
import type { Space } from '../model/space.ts';
import { quietly, type Task } from '../model/task.ts';
import { Cache } from './cache.ts';
import { neighborGraph, type GraphRequest } from './neighbors.ts';
import { sampledPca, START_SAMPLE } from './sampled-pca.ts';
import { withThread } from './thread.ts';
import { copied } from './transfer.ts';
import { comparedOf } from './vectors/compared.ts';
import { featuresKey } from './vectors/index.ts';
import { matrixOf } from './vectors/own.ts';
import type { Host, MethodWorker } from './workers/method-worker.ts';

export interface ProjectionRequest extends Measure, Pick<GraphRequest, 'search'> {
  readonly method: string;
  readonly values: ParameterValues;
}

export interface Projected extends Layout {
  /** The request's, or the default that it came to. */
  readonly metric: string;
  /** That of its neighbour search, if that was approximate. */
  readonly recall?: number;
}

function inMethodWorker<T>(signal: AbortSignal, job: (remote: Remote<MethodWorker>) => Promise<T>): Promise<T> {
  return withThread(
    new Worker(new URL('./workers/method-worker.ts', import.meta.url), { type: 'module' }),
    signal,
    job,
  );
}

const projectionCache = new Cache<Projected>(3);

export async function project(space: Space, request: ProjectionRequest, task: Task): Promise<Projected> {
  const { method, values, features } = request;
  const key = { ...request, features: featuresKey(space, features) };
  return projectionCache.get(space.molecules, key, async () => {
    const { label, limit = Infinity } = projectionOf(method);
    if (space.size > limit) {
      throw new Error(`${label} takes at most ${countIn(space, limit)}. Choose another method, or map a selection.`);
    }
    // Computed here once, since the inputs below all need them and may be asked for side by side.
    const vectors = matrixOf([space], request) ?? (await comparedOf([space], features, task));
    const { metric } = vectors.kind === 'matrix' ? metricOfMatrix(request, vectors) : metricFor(request, vectors.kind);
    const { unrelated = Infinity } = metricOf(metric);
    const hasNoEnd = vectors.kind === 'matrix' ? !distancesIn(vectors).isBounded : vectors.kind === 'real';
    let recall: number | undefined;
    const host: Host = {
      vectors: () => copied(vectors, task.signal),
      unrelated: () => Promise.resolve(hasNoEnd ? Infinity : unrelated),
      async neighbors(k) {
        const graph = await neighborGraph(space, { ...request, k, seed: Number(values.seed ?? seed.default) }, task);
        ({ recall } = graph);
        return copied(graph, task.signal);
      },
      async start() {
        // Other vectors can be so wide that a fit would hold up a worker of the pool.
        const coordinates =
          vectors.kind === 'bit' && space.size > 2 * START_SAMPLE
            ? await sampledPca(vectors, task.signal)
            : await project(space, { ...request, method: 'pca', values: {} }, quietly(task));
        task.preview?.(coordinates);
        return copied(coordinates, task.signal);
      },
      report: task.report,
      preview: (coordinates) => task.preview?.(coordinates),
    };
    const layout = await inMethodWorker(task.signal, (remote) => remote.project(method, values, proxy(host)));
    return { ...layout, metric, recall };
  });
}

export function sortRows(column: Column, descending: boolean, { signal }: Task): Promise<Uint32Array> {
  return inMethodWorker(signal, (remote) => remote.sortRows(column, descending));
}
