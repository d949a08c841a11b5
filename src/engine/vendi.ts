import { proxy } from 'comlink';
import type { Estimate } from '../methods/comparing/estimate.ts';
import { stripsOf } from '../methods/comparing/vendi.ts';
import type { Geometry } from '../model/geometry.ts';
import { quietly, type Task } from '../model/task.ts';
import { withThread } from './thread.ts';
import { moved } from './transfer.ts';
import type { Host, VendiWorker } from './workers/vendi-worker.ts';

/** The raw score of some rows. With a seed, it is estimated. Only a worker of its own ever holds the whole matrix. */
export function vendiScore(geometry: Geometry, rows: Uint32Array, seed: number | undefined, task: Task) {
  const strips = stripsOf(geometry, rows, quietly(task));
  const host: Host = {
    async strip(index) {
      task.report({ stage: 'Measuring similarities', fraction: (index / strips.length) ** 2 });
      return moved(await strips[index]());
    },
    report: (fraction) => task.report({ stage: 'Finding the Vendi score', fraction }),
  };
  const worker = new Worker(new URL('./workers/vendi-worker.ts', import.meta.url), { type: 'module' });
  return withThread<VendiWorker, Estimate>(worker, task.signal, (remote) =>
    remote.score(rows.length, seed, proxy(host)),
  );
}
