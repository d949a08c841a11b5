import { breathe, type Task } from '../../model/task.ts';
import { inLanes } from '../neighbors/lanes.ts';
import type { QuantizingRequests } from './requests.ts';

type Remote = {
  readonly [Name in keyof QuantizingRequests]: (
    ...request: Parameters<QuantizingRequests[Name]>
  ) => Promise<ReturnType<QuantizingRequests[Name]>> | ReturnType<QuantizingRequests[Name]>;
};

/** Runs the requests somewhere. The caller keeps what it sends. */
export interface QuantizingCrew {
  /** How many requests can work at once. */
  readonly cores: number;
  run<T>(request: (remote: Remote) => Promise<T> | T, signal: AbortSignal): Promise<T>;
}

export interface Job extends Task {
  readonly crew: QuantizingCrew;
}

/** Fewer items would not repay a request. */
const LEAST_SHARE = 1024;

/** Works on `size` items in runs of at most `most`, on all cores. */
export async function inShares(
  job: Job,
  { stage, size, most }: { stage: string; size: number; most: number },
  work: (remote: Remote, start: number, end: number) => Promise<void>,
): Promise<void> {
  const { crew, signal } = job;
  const share = Math.min(Math.ceil(most), Math.max(LEAST_SHARE, Math.ceil(size / crew.cores)));
  const starts = Array.from({ length: Math.ceil(size / share) }, (_, i) => i * share);
  let done = 0;
  await inLanes(starts, crew.cores, async (start) => {
    await breathe(signal);
    await crew.run((remote) => work(remote, start, Math.min(size, start + share)), signal);
    job.report({ stage, fraction: ++done / starts.length });
  });
}
