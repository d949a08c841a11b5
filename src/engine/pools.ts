import type { Remote } from 'comlink';
import { compiledRdkit } from '../chem/binary.ts';
import type { Outcome } from '../chem/toolkit.ts';
import { Pool, WorkerCrash, type RunOptions } from './pool.ts';
import { Thread } from './thread.ts';
import type { PoolWorker } from './workers/pool-worker.ts';

/** Milliseconds. A batch normally takes about 50. */
export const RDKIT_TIMEOUT = 15_000;

async function startWorker(): Promise<Thread<PoolWorker>> {
  const compiled = await compiledRdkit();
  const thread = new Thread<PoolWorker>(
    new Worker(new URL('./workers/pool-worker.ts', import.meta.url), { type: 'module' }),
  );
  await thread.call((remote) => remote.start(compiled));
  return thread;
}

/** One worker a core, for parsing and the neighbour search. */
export const computePool = new Pool(globalThis.navigator?.hardwareConcurrency || 2, startWorker);

/** Pictures have a worker of their own, so that a hover never waits behind a job. */
export const drawingPool = new Pool(1, startWorker);

/** Gets RDKit ready while the user still looks for a file. A failure shows again at the first real request. */
export function warmUp(): void {
  const { signal } = new AbortController();
  for (let i = 0; i < Math.min(2, computePool.size); i++) computePool.run(async () => {}, { signal }).catch(() => {});
  // The first picture takes many times as long as later ones.
  const options = { width: 100, height: 100, dark: false };
  drawingPool.run((remote) => remote.pictures(['c1ccncc1[C@H](F)O'], options), { signal }).catch(() => {});
}

/** Runs RDKit on a batch. If that crashes or hangs, the structures are tried one by one, so only the culprit fails. */
export async function runRdkit<T>(
  pool: Pool<PoolWorker>,
  structures: string[],
  request: (remote: Remote<PoolWorker>, structures: string[]) => Promise<Outcome<T>[]>,
  signal: AbortSignal,
  priority?: RunOptions['priority'],
): Promise<Outcome<T>[]> {
  try {
    return await pool.run((remote) => request(remote, structures), { signal, priority, timeout: RDKIT_TIMEOUT });
  } catch (error) {
    if (!(error instanceof WorkerCrash)) throw error;
    if (structures.length === 1) return [{ reason: `RDKit crashed or hung on this structure (${error.message}).` }];
    return (await Promise.all(structures.map((one) => runRdkit(pool, [one], request, signal, priority)))).flat();
  }
}
