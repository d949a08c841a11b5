// The benchmark of docs/benchmarks.md. `npm run bench -- search`, for one, runs only that part.

import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { launchOptions } from '../support/browser.js';
import { startHost } from '../support/host.js';
import { Molscape } from '../support/molscape.js';
import { butinaMillion, clusters } from './clusters.js';
import { hundredThousand, million } from './maps.js';
import { medoids } from './medoids.js';
import { memory } from './memory.js';
import { quantiser } from './quantiser.js';
import { search } from './search.js';
import { shape } from './shape.js';
import { splits } from './splits.js';
import { stream, streamTenMillion } from './stream.js';
import { tree } from './tree.js';
import { tsne } from './tsne.js';

/** Milliseconds for which the empty page stands before the drop, as it would while a user finds the file. */
const PAUSE = 2000;

/** Without the folder of a `profile`, the window is a private one. */
async function inFreshBrowser(measure, profile, flags = []) {
  const host = await startHost();
  const [options, viewport] = [await launchOptions(), { width: 1280, height: 720 }];
  options.args.push(...flags);
  const context = profile && (await chromium.launchPersistentContext(profile, { ...options, viewport }));
  const browser = context ? context.browser() : await chromium.launch(options);
  try {
    const page = context ? context.pages()[0] : await browser.newPage({ viewport });
    page.setDefaultTimeout(120_000);
    await page.goto(host.url);
    await page.waitForTimeout(PAUSE);
    console.log(`Chromium ${browser.version()}, software WebGL, ${cpus().length} × ${cpus()[0].model}`);
    return await measure(new Molscape(page), browser);
  } finally {
    await browser.close();
    host.stop();
  }
}

function report(name, figure, target, met) {
  if (met === false) process.exitCode = 1;
  console.log(`  ${name.padEnd(24)}${figure.padEnd(52)}${target ? `${met ? 'meets' : 'MISSES'} ${target}` : ''}`);
}

const PARTS = {
  '100k': hundredThousand,
  '1m': million,
  memory,
  search,
  clusters,
  medoids,
  tsne,
  tree,
  quantiser,
  splits,
  shape,
  'butina-1m': butinaMillion,
  stream,
  'stream-10m': streamTenMillion,
};
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`Unknown part "${name}". Choose from ${Object.keys(PARTS).join(', ')}.`);
  console.log(`\n${name}`);
  await PARTS[name]({ inFreshBrowser, report });
}
