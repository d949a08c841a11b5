import type { Control } from '../api/page.ts';
import type { Space } from '../model/space.ts';
import { throttle, unlessAborted, type Task } from '../model/task.ts';
import { timeLeftEstimator } from '../model/time-left.ts';
import { getState, listedSpace, setState, type Job } from './store.ts';

let lastId = 0;

const cancellation = () => new DOMException('Cancelled.', 'AbortError');

export function changeJob(id: number, change: Partial<Job>): void {
  setState({ jobs: getState().jobs.map((job) => (job.id === id ? { ...job, ...change } : job)) });
}

export function cancelJobs(isUnwanted: (job: Job) => boolean | undefined): void {
  for (const job of getState().jobs.filter(isUnwanted)) job.cancel();
}

/** Cancels the jobs of a kind on a space, for which a newer one is about to start. */
export function supersede({ id }: Space, kind: string): void {
  cancelJobs((job) => job.space?.id === id && job.kind === kind);
}

/** Runs work as a job, with progress, time left and cancel. Whatever it leaves running is cancelled when it ends. */
export async function runJob<T>(
  about: Omit<Job, 'id' | 'cancel'>,
  work: (task: Task, jobId: number) => Promise<T>,
  { signal: outside, onProgress }: Control = {},
): Promise<T> {
  outside?.throwIfAborted();
  if (about.space && !listedSpace(about.space.id)) throw cancellation();
  if (about.space && about.kind) supersede(about.space, about.kind);
  const id = ++lastId;
  const controller = new AbortController();
  const signal = outside ? AbortSignal.any([outside, controller.signal]) : controller.signal;

  const estimate = timeLeftEstimator();
  const due = throttle('progress');
  const task: Task = {
    signal,
    report(progress) {
      if (signal.aborted) return;
      onProgress?.(progress);
      const secondsLeft = estimate(progress, performance.now());
      if (due() || progress.fraction === 0) changeJob(id, { progress, secondsLeft });
    },
    preview: about.target === undefined ? undefined : (preview) => changeJob(id, { preview }),
  };

  setState({ jobs: [...getState().jobs, { ...about, id, cancel: () => controller.abort(cancellation()) }] });
  try {
    return await unlessAborted(work(task, id), signal);
  } finally {
    controller.abort();
    setState({ jobs: getState().jobs.filter((job) => job.id !== id) });
  }
}
