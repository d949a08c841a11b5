#!/usr/bin/env node
// JavaScript with checked types, since Node 20 runs this file as it stands.

import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';

const HOST = '127.0.0.1';
/** Fixed, because a browser keeps the installed app by its address. */
const DEFAULT_PORT = 4747;
const ROOT = new URL('../../', import.meta.url);

const HELP = `Usage: molscape [--port <number>]

Serves the Molscape page to this computer only. Open the address that it prints.

  -p, --port <number>  The port (default ${DEFAULT_PORT}; 0 takes any free one)
  -h, --help           Show this text
  -v, --version        Show the version`;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`molscape: ${message}`);
  process.exit(1);
}

function readArguments() {
  try {
    return parseArgs({
      options: {
        port: { type: 'string', short: 'p', default: String(DEFAULT_PORT) },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    }).values;
  } catch (error) {
    return fail(`${error instanceof Error ? error.message : String(error)}\n\n${HELP}`);
  }
}

/** @param {string} port */
function serve(port) {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) fail(`the port must be a number from 0 to 65535, not "${port}".`);
  const site = fileURLToPath(new URL('dist', ROOT));
  if (!existsSync(`${site}/index.html`)) fail('the app is not built. Run "npm run build" first.');

  // `dev` looks for each file afresh, so a new build is served without a restart.
  const server = createServer(sirv(site, { dev: true, etag: true }));
  server.on('error', (/** @type {NodeJS.ErrnoException} */ error) => {
    fail(error.code === 'EADDRINUSE' ? `port ${port} is in use. Choose another with --port.` : error.message);
  });
  server.listen(Number(port), HOST, () => {
    const address = /** @type {import('node:net').AddressInfo} */ (server.address());
    console.log(`Molscape is at http://${HOST}:${address.port}/\nPress Ctrl+C to stop.`);
  });
}

const { port, help, version } = readArguments();
if (help) console.log(HELP);
else if (version) console.log(JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8')).version);
else serve(port);
