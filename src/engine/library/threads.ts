import { proxy, type Remote } from 'comlink';
import { identityOf } from '../../model/identity.ts';
import type { Library, Place } from '../../model/library/library.ts';
import type { Task } from '../../model/task.ts';
import type { Layout } from '../../storage/library/layout.ts';
import type { OwnFiles } from '../../storage/library/shares.ts';
import { Pool } from '../pool.ts';
import { Thread, withThread } from '../thread.ts';
import type { LibraryWorker } from '../workers/library-worker.ts';

/** A library with the way to its files. */
export interface OpenLibrary extends Library {
  readonly place: Place;
  readonly layout: Layout;
  /** Absent for a folder that another program made. */
  readonly shares?: OwnFiles;
}

type Job<T> = (remote: Remote<LibraryWorker>, report: Task['report']) => Promise<T>;

const startWorker = () => new Worker(new URL('../workers/library-worker.ts', import.meta.url), { type: 'module' });

/** It lives as long as the page, and keeps the footers of the library that it last read. */
const readingPool = new Pool(1, () => Promise.resolve(new Thread<LibraryWorker>(startWorker())));

function reporting({ signal, report }: Task): Task['report'] {
  return proxy((progress) => {
    if (!signal.aborted) report(progress);
  });
}

export function inReadingWorker<T>(task: Task, job: Job<T>): Promise<T> {
  return readingPool.run((remote) => job(remote, reporting(task)), { signal: task.signal });
}

/** For a long job, behind which no cluster should wait. */
export function inOwnWorker<T>(task: Task, job: Job<T>): Promise<T> {
  return withThread(startWorker(), task.signal, (remote: Remote<LibraryWorker>) => job(remote, reporting(task)));
}

/** The job, in a worker that has been told of the library. */
export function reading<T>({ place, layout }: OpenLibrary, job: Job<T>): Job<T> {
  const key = identityOf(layout);
  return async (remote, report) => {
    if (!(await remote.uses(key))) await remote.use(key, place, layout);
    return job(remote, report);
  };
}
