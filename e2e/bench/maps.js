// The main job, from a drop to a finished map.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DATA } from '../support/molscape.js';
import { python } from '../support/python.js';
import { timeNeighbors } from './neighbors.js';
import { longestTask, peakMemory, timeCancel, timeDrop, timePanning, timePointer } from './session.js';

const HUNDRED_THOUSAND = join(DATA, 'bench/chembl-100k.smi.gz');

export async function hundredThousand({ inFreshBrowser, report }) {
  const path = HUNDRED_THOUSAND;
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
  report('Against Python', `${speed.toFixed(1)}× (Python takes ${peer.seconds.toFixed(1)} s)`, '6×', speed >= 6);
  report(
    'True neighbours kept',
    peer.molscapeKept.toFixed(3),
    `umap-learn's ${peer.kept.toFixed(3)}`,
    peer.molscapeKept >= peer.kept,
  );
}

/** Runs in the page. The share of the map's neighbours that are true, by a similarity search for every 2,000th row. */
async function trueRecall() {
  const [space] = window.molscape.spaces();
  const { distances } = await space.neighbors({ k: 15, search: 'auto' });
  const rows = Array.from({ length: Math.floor(space.size / 2000) }, (_, i) => 2000 * i);
  const queries = await space.subset(rows).smiles();
  let found = 0;
  for (const [i, row] of rows.entries()) {
    // The molecule itself is one of the 16. Of several at the last distance, any will do.
    const { scores } = await space.search({ similar: queries[i], threshold: 0, limit: 16 });
    found += distances[row].filter((distance) => distance <= 1 - scores[15] + 1e-6).length;
  }
  return found / (15 * rows.length);
}

export async function million({ inFreshBrowser, report }) {
  const tenth = await inFreshBrowser((app) => timeDrop(app, HUNDRED_THOUSAND));
  await inFreshBrowser(async (app, browser) => {
    const { firstPicture, finished } = await timeDrop(app, join(DATA, 'bench/mixed-1m.smi.gz'));
    await app.autosaved();
    const memory = await peakMemory(browser);
    const ratio = finished / tenth.finished;
    report('First picture', `${firstPicture.toFixed(2)} s`);
    report(
      'Drop to finished UMAP',
      `${finished.toFixed(0)} s, ${ratio.toFixed(1)} times the ${tenth.finished.toFixed(1)} s of 100,000`,
      '15',
      ratio <= 15,
    );
    report('Peak memory', `${memory.toFixed(2)} GB`, '2.5 GB', memory < 2.5);
    report('Longest main task', `${(await longestTask(app.page)).toFixed(0)} ms`);
    const { hover, lasso } = await timePointer(app);
    report('Slowest hover', `${hover.toFixed(0)} ms`);
    report('Slowest lasso', `${lasso.toFixed(0)} ms`);
    const rate = await timePanning(app);
    report('Panning', `${rate.toFixed(0)} frames a second`, '15', rate >= 15);
    const estimate = await app.page.evaluate(() => window.molscape.spaces()[0].steps.at(-1).parameters.recall);
    const recall = await app.page.evaluate(trueRecall);
    report('Recall', `${recall.toFixed(3)} (the page estimates ${estimate.toFixed(3)})`, '0.95', recall >= 0.95);
    const cancel = await timeCancel(app);
    report('Cancel', `${cancel.toFixed(0)} ms`, '1 s', cancel <= 1000);
  });
}
