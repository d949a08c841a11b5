import { proxy, type Remote } from 'comlink';
import type { Features } from '../methods/features/index.ts';
import { projectionOf } from '../methods/projections/index.ts';
import type { Column } from '../model/column.ts';
import { resolveParameters, type ParameterValues } from '../model/parameters.ts';
import type { Coordinates } from '../model/results.ts';
import type { Molecules } from '../model/space.ts';
import { quietly, type Task } from '../model/task.ts';
import { countOf } from '../model/wording.ts';
import { Cache } from './cache.ts';
import { fingerprintsOf } from './chemistry.ts';
import { neighborGraph } from './neighbors.ts';
import { withThread } from './thread.ts';
import { copied } from './transfer.ts';
import type { Host, MethodWorker } from './workers/method-worker.ts';

export interface ProjectionRequest {
  readonly method: string;
  readonly values: ParameterValues;
  readonly features: Features;
}

function inMethodWorker<T>(signal: AbortSignal, job: (remote: Remote<MethodWorker>) => Promise<T>): Promise<T> {
  return withThread(
    new Worker(new URL('./workers/method-worker.ts', import.meta.url), { type: 'module' }),
    signal,
    job,
  );
}

const projectionCache = new Cache<Coordinates>(3);

export function project(molecules: Molecules, request: ProjectionRequest, task: Task): Promise<Coordinates> {
  const { method, values, features } = request;
  return projectionCache.get(molecules, [method, values, features], async () => {
    const { label, limit = Infinity } = projectionOf(method);
    if (molecules.rows.length > limit) {
      throw new Error(
        `${label} takes at most ${countOf(limit, 'molecule')}. Choose another method, or map a selection.`,
      );
    }
    // Computed here once, since the inputs below all need them and may be asked for side by side.
    const fingerprints = await fingerprintsOf(molecules, features, task);
    const host: Host = {
      fingerprints: () => copied(fingerprints, task.signal),
      neighbors: async (k) => copied(await neighborGraph(molecules, features, k, task), task.signal),
      async projection(id) {
        const defaults = resolveParameters(projectionOf(id).parameters, {});
        const coordinates = await project(molecules, { method: id, values: defaults, features }, quietly(task));
        task.preview?.(coordinates);
        return copied(coordinates, task.signal);
      },
      report: task.report,
      preview: (coordinates) => task.preview?.(coordinates),
    };
    return inMethodWorker(task.signal, (remote) => remote.project(method, values, proxy(host)));
  });
}

export function sortRows(column: Column, descending: boolean, { signal }: Task): Promise<Uint32Array> {
  return inMethodWorker(signal, (remote) => remote.sortRows(column, descending));
}
