import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const SUB_PATH = '/some/sub-path';

/** A plain static host on loopback, with the site under a sub-path and no special headers. */
export async function startHost(folder = DIST, headers = {}) {
  const files = sirv(folder, { dev: true });
  const added = new Map();
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (added.has(request.url)) response.end(added.get(request.url));
    else files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`,
    /** Serves one more file beside the site's own. */
    put(name, contents) {
      added.set(`/${name}`, contents);
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
