import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DATA } from '../support/molscape.js';
import { python } from '../support/python.js';

const COMPARED = 20_000;

/** Runs in the page. A chunk has no graph cached, so the time includes the neighbour search and the PCA. */
async function timeMap(whole, size) {
  const [space] = whole.chunks(size);
  const start = performance.now();
  const { x, y } = await space.project({ method: 'tsne' });
  const seconds = (performance.now() - start) / 1000;
  const { rows, distances } = await space.neighbors({ k: 15 });
  const plain = (_, value) => (ArrayBuffer.isView(value) ? [...value] : value);
  return { seconds, size: space.size, map: JSON.stringify({ x, y, rows, distances }, plain) };
}

export async function tsne({ inFreshBrowser, report }) {
  const [ours, all] = await inFreshBrowser(async (app) => {
    const space = await app.openHidden(join(DATA, 'bench/chembl-100k.smi.gz'));
    return [await space.evaluate(timeMap, COMPARED), await space.evaluate(timeMap, 2 ** 31)];
  });

  const folder = mkdtempSync(join(tmpdir(), 'molscape-'));
  writeFileSync(join(folder, 'map.json'), ours.map);
  const peer = python(fileURLToPath(new URL('tsne-peer.py', import.meta.url)), join(folder, 'map.json'));
  rmSync(folder, { recursive: true });

  const speed = peer.seconds / ours.seconds;
  const times = `${ours.seconds.toFixed(1)} against scikit-learn's ${peer.seconds.toFixed(1)} s`;
  report(`t-SNE of ${ours.size}`, `${speed.toFixed(1)}× (${times})`, '6×', speed >= 6);
  const kept = `${peer.molscapeKept.toFixed(3)} (scikit-learn keeps ${peer.kept.toFixed(3)})`;
  report('True neighbours kept', kept, '0.28', peer.molscapeKept >= 0.28);
  report(`t-SNE of ${all.size}`, `${all.seconds.toFixed(1)} s`);
}
