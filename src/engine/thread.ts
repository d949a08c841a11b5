import { wrap, type Endpoint, type Remote } from 'comlink';
import { unlessAborted } from '../model/task.ts';

/**
 * comlink holds an endpoint until its proxy is collected. A worker's listeners lead back to that proxy, so given the worker
 * itself, it would keep it for ever, and with it the whole space that its job was about.
 */
function weakEndpoint(worker: WeakRef<Endpoint>): Endpoint {
  return {
    postMessage: (...message) => worker.deref()?.postMessage(...message),
    addEventListener: (...listening) => worker.deref()?.addEventListener(...listening),
    removeEventListener: (...listening) => worker.deref()?.removeEventListener(...listening),
  };
}

/** A worker whose calls also settle when it dies. */
export class Thread<Api> {
  readonly #worker: Worker;
  readonly #remote: Remote<Api>;
  readonly #life = new AbortController();

  constructor(worker: Worker) {
    this.#worker = worker;
    this.#remote = wrap<Api>(weakEndpoint(new WeakRef(worker)));
    worker.addEventListener('error', (event) => {
      const cause = event.message || 'its script could not be loaded. Check the connection, and reload the page';
      this.end(new Error(`A background worker failed: ${cause}.`));
    });
  }

  call<T>(request: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    return unlessAborted(request(this.#remote), this.#life.signal);
  }

  end(reason?: Error): void {
    this.#worker.terminate();
    this.#life.abort(reason);
  }
}

/** Lends a new worker to one job. Ending it afterwards returns all its memory, and makes cancelling immediate. */
export async function withThread<Api, T>(
  worker: Worker,
  signal: AbortSignal,
  job: (remote: Remote<Api>) => Promise<T>,
): Promise<T> {
  const thread = new Thread<Api>(worker);
  try {
    return await unlessAborted(thread.call(job), signal);
  } finally {
    thread.end();
  }
}
