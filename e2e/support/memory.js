// What a page and its workers hold after garbage collection, by Chromium's debugging protocol.

/** Calls a function on all the page's live objects of a class. Finding them collects the garbage. */
async function overInstances(session, className, reduce) {
  const objectGroup = 'instances';
  const { result: prototype } = await session.send('Runtime.evaluate', {
    expression: `${className}.prototype`,
    objectGroup,
  });
  const { objects } = await session.send('Runtime.queryObjects', {
    prototypeObjectId: prototype.objectId,
    objectGroup,
  });
  const { result } = await session.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: String(reduce),
    arguments: [{ objectId: objects.objectId }],
    returnByValue: true,
  });
  await session.send('Runtime.releaseObjectGroup', { objectGroup });
  return result.value;
}

async function withSession(page, measure) {
  const session = await page.context().newCDPSession(page);
  return measure(session).finally(() => session.detach());
}

/** How many molecules each load has that anything on the page still holds, ascending. */
export function liveSizes(page) {
  function sizes(objects) {
    const own = (object, key) => Object.getOwnPropertyDescriptor(object, key)?.value;
    const sources = objects.filter((each) => own(each, 'fingerprints') && own(each, 'reading'));
    return [...new Set(sources.map(({ fingerprints }) => fingerprints.offsets.length - 1))].sort((a, b) => a - b);
  }
  return withSession(page, (session) => overInstances(session, 'Object', sizes));
}

/** Runs in the page and in each worker. Every user of a WASM memory reads its `buffer`, and that makes it known. */
function watchThread() {
  const [known, memories] = [new WeakSet(), []];
  const original = Object.getOwnPropertyDescriptor(WebAssembly.Memory.prototype, 'buffer');
  Object.defineProperty(WebAssembly.Memory.prototype, 'buffer', {
    get() {
      if (!known.has(this)) memories.push(new WeakRef(this));
      known.add(this);
      return original.get.call(this);
    },
  });
  const urls = new Set();
  const [create, revoke] = [URL.createObjectURL.bind(URL), URL.revokeObjectURL.bind(URL)];
  URL.createObjectURL = (blob) => [...urls.add(create(blob))].at(-1);
  URL.revokeObjectURL = (url) => urls.delete(url) && revoke(url);
  globalThis.held = () => {
    globalThis.gc();
    return { urls: urls.size, wasm: memories.reduce((sum, each) => sum + (each.deref()?.buffer.byteLength ?? 0), 0) };
  };
}

/** Runs in the page. Each worker then calls `first` before its own script. */
function watchWorkers(first) {
  const create = URL.createObjectURL.bind(URL);
  const moduleOf = (code) => create(new Blob([code], { type: 'text/javascript' }));
  const prelude = moduleOf(`(${first})()`);
  const entries = {};
  window.Worker = class extends Worker {
    constructor(url, options) {
      super((entries[url] ??= moduleOf(`import '${prelude}'; import '${url}';`)), options);
    }
  };
}

/** The protocol cannot collect a worker's garbage, so `footprint` needs a browser that was started with these. */
export const MEMORY_FLAGS = ['--js-flags=--expose-gc'];

/** Reloads the page so that `footprint` can measure it. */
export async function watchMemory(page) {
  const [workers, thread] = [watchWorkers, watchThread].map(String);
  await page.addInitScript(`(${workers})(${thread}); (${thread})()`);
  await page.reload();
}

/** Playwright offers no session for a worker, so its messages go through the page's. */
async function workersHeaps(session) {
  const [workers, waiting] = [[], new Map()];
  session.on(
    'Target.attachedToTarget',
    ({ sessionId, targetInfo }) => targetInfo.type === 'worker' && workers.push(sessionId),
  );
  session.on('Target.receivedMessageFromTarget', ({ sessionId, message }) => {
    const { result } = JSON.parse(message);
    if (result) waiting.get(sessionId)(result);
  });
  await session.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false });
  const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
  const heapOf = (sessionId) =>
    new Promise((resolve, reject) => {
      waiting.set(sessionId, resolve);
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  return Promise.all(workers.map(heapOf));
}

/** Runs in the page. */
async function countRecords() {
  const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  let records = 0;
  for (const { name } of await indexedDB.databases()) {
    const database = await answer(indexedDB.open(name));
    for (const store of database.objectStoreNames)
      records += await answer(database.transaction(store).objectStore(store).count());
    database.close();
  }
  return records;
}

const total = (all, part) => all.reduce((sum, each) => sum + each[part], 0);

export function footprint(page) {
  return withSession(page, async (session) => {
    const count = (className) => overInstances(session, className, (all) => all.length);
    const ports = await count('MessagePort');
    const graphics = (await count('WebGLBuffer')) + (await count('WebGLTexture')) + (await count('WebGLProgram'));
    const threads = await Promise.all(
      [page, ...page.workers()].map((thread) => thread.evaluate(() => globalThis.held())),
    );
    await session.send('HeapProfiler.collectGarbage');
    const [own, workers] = [await session.send('Runtime.getHeapUsage'), await workersHeaps(session)];
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return {
      bytes: {
        'Page’s heap': own.usedSize,
        'Page’s array buffers': own.backingStorageSize,
        'Workers’ heaps': total(workers, 'usedSize'),
        'Workers’ array buffers': total(workers, 'backingStorageSize'),
        'WASM memory': total(threads, 'wasm'),
      },
      counts: {
        Workers: workers.length,
        'Message ports': ports,
        'DOM nodes': nodes,
        'Event listeners': jsEventListeners,
        'WebGL objects': graphics,
        'Object URLs': total(threads, 'urls'),
        'Stored records': await page.evaluate(countRecords),
      },
    };
  });
}
