import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { unlessAborted } from '../model/task.ts';
import { pipeline } from './pipeline.ts';
import { Pool, WorkerCrash } from './pool.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const { signal } = new AbortController();
const after = (delay, value) => new Promise((resolve) => setTimeout(resolve, delay, value));
const never = () => new Promise(() => {});

/** Each request is given the number of its worker. */
function poolOf(size) {
  let started = 0;
  return new Pool(size, async () => {
    const [number, life] = [++started, new AbortController()];
    return { call: (request) => unlessAborted(request(number), life.signal), end: (reason) => life.abort(reason) };
  });
}

test('shares requests among no more workers than its size', async () => {
  const pool = poolOf(2);
  const results = Promise.all([30, 10, 10, 20].map((delay) => pool.run((worker) => after(delay, worker), { signal })));
  await vi.runAllTimersAsync();
  expect(await results).toEqual([1, 2, 2, 2]);
});

test('replaces a worker that hangs or throws', async () => {
  const pool = poolOf(1);
  const requests = [never, () => Promise.reject(new Error('out of memory')), async (worker) => worker];
  const results = Promise.allSettled(requests.map((request) => pool.run(request, { signal, timeout: 1000 })));
  await vi.runAllTimersAsync();
  expect(await results).toEqual([
    { status: 'rejected', reason: expect.any(WorkerCrash) },
    { status: 'rejected', reason: expect.objectContaining({ message: 'out of memory' }) },
    { status: 'fulfilled', value: 3 },
  ]);
});

test('rejects at once on cancel, skips what waits, and frees a stuck worker within a second', async () => {
  const pool = poolOf(1);
  const controller = new AbortController();
  const waiting = vi.fn(never);
  const cancelled = Promise.allSettled(
    [never, waiting].map((request) => pool.run(request, { signal: controller.signal })),
  );
  const next = pool.run(async (worker) => worker, { signal });
  await vi.advanceTimersByTimeAsync(1);
  controller.abort();
  expect((await cancelled).map(({ reason }) => reason.name)).toEqual(['AbortError', 'AbortError']);
  await vi.advanceTimersByTimeAsync(999);
  expect(await next).toBe(2);
  expect(waiting).not.toHaveBeenCalled();
});

test('a pipeline keeps the order of its items, and reads no further ahead than its width', async () => {
  const work = vi.fn((delay) => after(delay, delay));
  const results = [];
  const finished = (async () => {
    for await (const result of pipeline([50, 10, 30, 20], 2, work)) results.push(result);
  })();
  await vi.advanceTimersByTimeAsync(40);
  expect(work).toHaveBeenCalledTimes(2);
  await vi.runAllTimersAsync();
  await finished;
  expect(results).toEqual([50, 10, 30, 20]);
});
