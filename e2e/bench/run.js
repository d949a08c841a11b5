// The benchmark of docs/benchmarks.md. `npm run bench -- search`, for one, runs only that part.

import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchOptions } from '../support/browser.js';
import { startHost } from '../support/host.js';
import { DATA, Molscape } from '../support/molscape.js';
import { python } from '../support/python.js';
import { butinaMillion, clusters } from './clusters.js';
import { medoids } from './medoids.js';
import { memory } from './memory.js';
import { timeNeighbors } from './neighbors.js';
import { quantiser } from './quantiser.js';
import { search } from './search.js';
import { longestTask, peakMemory, timeCancel, timeDrop, timePanning, timePointer } from './session.js';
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

async function hundredThousand() {
  const path = join(DATA, 'bench/chembl-100k.smi.gz');
  const ours = await inFreshBrowser(async (app) => ({
    ...(await timeDrop(app, path)),
    ...(await timePointer(app)),
    task: await longestTask(app.page),
    x: await app.column('UMAP 1'),
    y: await app.column('UMAP 2'),
    workspace: await app.download('Save'),
    search: await timeNeighbors(app.page),
  }));
  const { finished, firstPicture, task, hover, lasso, search, x, y } = ours;
  const kernel = search.plain / search.ours;
  report('First picture', `${firstPicture.toFixed(2)} s`, '3 s', firstPicture <= 3);
  report('Longest main task', `${task.toFixed(0)} ms`, '200 ms', task <= 200);
  report('Slowest hover', `${hover.toFixed(0)} ms`, '100 ms', hover <= 100);
  report('Slowest lasso', `${lasso.toFixed(0)} ms`, '100 ms', lasso <= 100);
  report(
    'Exact neighbours',
    `${kernel.toFixed(1)}× (${search.ours.toFixed(2)} against ${search.plain.toFixed(1)} core-seconds)`,
    '20×',
    kernel >= 20,
  );
  report('Drop to finished UMAP', `${finished.toFixed(1)} s`);

  const folder = mkdtempSync(join(tmpdir(), 'molscape-'));
  writeFileSync(join(folder, 'work.molscape'), ours.workspace);
  const reopened = await inFreshBrowser((app) => timeDrop(app, join(folder, 'work.molscape')));
  const gain = finished / reopened.finished;
  report(
    'Reopening its workspace',
    `${gain.toFixed(1)}× (${reopened.finished.toFixed(2)} s, ${(ours.workspace.length / 1e6).toFixed(0)} MB)`,
    '8×',
    gain >= 8,
  );

  writeFileSync(join(folder, 'map.json'), JSON.stringify({ x, y, neighbors: JSON.parse(search.rows) }));
  const peer = python(fileURLToPath(new URL('peer.py', import.meta.url)), path, join(folder, 'map.json'));
  rmSync(folder, { recursive: true });
  const speed = peer.seconds / finished;
  report('Against Python', `${speed.toFixed(1)}× (Python takes ${peer.seconds.toFixed(1)} s)`, '4×', speed >= 4);
  report(
    'True neighbours kept',
    peer.molscapeKept.toFixed(3),
    `umap-learn's ${peer.kept.toFixed(3)}`,
    peer.molscapeKept >= peer.kept,
  );
}

function million() {
  return inFreshBrowser(async (app, browser) => {
    const { firstPicture, finished } = await timeDrop(app, join(DATA, 'bench/mixed-1m.smi.gz'));
    await app.autosaved();
    const peak = await peakMemory(browser);
    report('First picture', `${firstPicture.toFixed(2)} s`);
    report('Drop to finished UMAP', `${finished.toFixed(0)} s`);
    report('Peak memory', `${peak.toFixed(2)} GB`, '3 GB', peak < 3);
    report('Longest main task', `${(await longestTask(app.page)).toFixed(0)} ms`);
    const { hover, lasso } = await timePointer(app);
    report('Slowest hover', `${hover.toFixed(0)} ms`);
    report('Slowest lasso', `${lasso.toFixed(0)} ms`);
    report('Panning', `${(await timePanning(app)).toFixed(0)} frames a second`);
    const cancel = await timeCancel(app);
    report('Cancel', `${cancel.toFixed(0)} ms`, '1 s', cancel <= 1000);
  });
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
