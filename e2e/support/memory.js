// What a page and its workers hold after garbage collection, by Chromium's debugging protocol.

/** Calls a function, in the page or a worker, on all the live objects of a class. Finding them collects the garbage. */
async function overInstances(send, className, reduce, argument) {
  const objectGroup = 'instances';
  const { result: prototype } = await send('Runtime.evaluate', { expression: `${className}.prototype`, objectGroup });
  const { objects } = await send('Runtime.queryObjects', { prototypeObjectId: prototype.objectId, objectGroup });
  const { result } = await send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: String(reduce),
    arguments: [{ objectId: objects.objectId }, { value: argument }],
    returnByValue: true,
  });
  await send('Runtime.releaseObjectGroup', { objectGroup });
  return result.value;
}

async function inPage(page, measure) {
  const session = await page.context().newCDPSession(page);
  return measure((method, params) => session.send(method, params), session).finally(() => session.detach());
}

/** The lengths, among those asked for, that some typed array of the page has. Every space has one with its size. */
export function liveLengths(page, lengths) {
  const find = (arrays, wanted) =>
    wanted.filter((size) => arrays.some((each) => ArrayBuffer.isView(each) && each.length === size));
  return inPage(page, (send) => overInstances(send, 'Object.getPrototypeOf(Uint8Array)', find, lengths));
}

/** Bytes. */
async function threadMemory(send) {
  const wasm = await overInstances(send, 'WebAssembly.Memory', (all) =>
    all.reduce((sum, { buffer }) => sum + buffer.byteLength, 0),
  );
  const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
  return { heap: usedSize, buffers: backingStorageSize, wasm };
}

/** Playwright offers no session for a worker, so its messages go through the page's. */
async function workersMemory(session) {
  const workers = [];
  const waiting = [undefined];
  session.on(
    'Target.attachedToTarget',
    ({ sessionId, targetInfo }) => targetInfo.type === 'worker' && workers.push(sessionId),
  );
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { id, result } = JSON.parse(message);
    waiting[id]?.(result);
  });
  await session.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false });
  const sender = (sessionId) => (method, params) =>
    new Promise((resolve, reject) => {
      const message = JSON.stringify({ id: waiting.push(resolve) - 1, method, params });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  return Promise.all(workers.map((sessionId) => threadMemory(sender(sessionId))));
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

/** Runs in the page. From then on, `footprint` counts the object URLs that are not revoked. */
export function countObjectUrls() {
  const urls = (window.objectUrls = new Set());
  const [create, revoke] = [URL.createObjectURL.bind(URL), URL.revokeObjectURL.bind(URL)];
  URL.createObjectURL = (blob) => [...urls.add(create(blob))].at(-1);
  URL.revokeObjectURL = (url) => urls.delete(url) && revoke(url);
}

export function footprint(page) {
  return inPage(page, async (send, session) => {
    const count = (className) => overInstances(send, className, (all) => all.length);
    const workers = await workersMemory(session);
    const ofWorkers = (part) => workers.reduce((sum, each) => sum + each[part], 0);
    const ports = await count('MessagePort');
    const graphics = (await count('WebGLBuffer')) + (await count('WebGLTexture')) + (await count('WebGLProgram'));
    await send('HeapProfiler.collectGarbage');
    const own = await threadMemory(send);
    const { nodes, jsEventListeners } = await send('Memory.getDOMCounters');
    return {
      bytes: {
        'Page’s heap': own.heap,
        'Page’s array buffers': own.buffers,
        'Workers’ heaps': ofWorkers('heap'),
        'Workers’ array buffers': ofWorkers('buffers'),
        'WASM memory': own.wasm + ofWorkers('wasm'),
      },
      counts: {
        Workers: workers.length,
        'Message ports': ports,
        'DOM nodes': nodes,
        'Event listeners': jsEventListeners,
        'WebGL objects': graphics,
        'Object URLs': await page.evaluate(() => window.objectUrls?.size ?? 0),
        'Stored records': await page.evaluate(countRecords),
      },
    };
  });
}
