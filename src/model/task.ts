import type { Layout } from './results.ts';

export interface Progress {
  /** What is being done, in words for the screen. */
  readonly stage: string;
  /** How much of this stage is done, from 0 to 1. */
  readonly fraction: number;
  /** Records so far, while files are being read. */
  readonly read?: number;
}

/** What a long operation is given: a way to be cancelled and a way to say how far it is. */
export interface Task {
  readonly signal: AbortSignal;
  readonly report: (progress: Progress) => void;
  /** Takes pictures of a map in the making. Absent when nobody watches. */
  readonly preview?: (layout: Layout) => void;
}

/** The same task for a side step, whose progress would only confuse. */
export function quietly({ signal }: Task): Task {
  return { signal, report: () => {} };
}

/** Settles as the promise does, or rejects as soon as the signal aborts. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

const SLICE_MILLISECONDS = 20;
let sliceStart = 0;
/** Milliseconds for which work that gives way rests between its slices, if the user has just done something. */
const REST = 200;
let lastInput = -Infinity;
const givingWay = new WeakSet<AbortSignal>();

export function noteInput(): void {
  lastInput = performance.now();
}

/** Marks the signal of work that nobody asked for. It only creeps while the user points, drags or types. */
export function giveWay(signal: AbortSignal): AbortSignal {
  givingWay.add(signal);
  return signal;
}

/** Await this inside a long loop on the page's thread. It lets input and drawing through, and throws on cancel. */
export async function breathe(signal: AbortSignal): Promise<void> {
  if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
    if (givingWay.has(signal) && performance.now() - lastInput < REST)
      await new Promise((resolve) => setTimeout(resolve, REST));
    // A message, because a hidden tab slows timers to one a second.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    sliceStart = performance.now();
  }
  signal.throwIfAborted();
}

/** Milliseconds. Without a GPU, every redraw takes its time from the job's own cores. */
const INTERVALS = { progress: { first: 200, most: 500 }, picture: { first: 400, most: 3000 } };
const SLOWING = 1.15;

/** A function that says when the screen is due an update: at once, and then less often the longer the job runs. */
export function throttle(what: keyof typeof INTERVALS): () => boolean {
  const { first, most } = INTERVALS[what];
  let [interval, next] = [first, 0];
  return () => {
    if (performance.now() < next) return false;
    next = performance.now() + interval;
    interval = Math.min(most, interval * SLOWING);
    return true;
  };
}
