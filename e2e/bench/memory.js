import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { footprint, MEMORY_FLAGS, watchMemory } from '../support/memory.js';
import { DATA } from '../support/molscape.js';

const MOLECULES = 4000;
/** The rounds after which it measures. By the first of them, the code is loaded and the workers have started. */
const [FIRST, LAST] = [3, 20];
/** What counts as flat: bytes for each round, and the share by which a count may differ. */
const FLAT = { bytes: 150_000, share: 0.1 };

async function playRound(app, name, lines) {
  await app.open(name, lines.join('\n'));
  await app.labelled();
  await app.page.getByRole('tab', { name: 'Cluster' }).click();
  await app.page.getByRole('button', { name: 'Cluster', exact: true }).click();
  await app.legend.waitFor();
  await app.idle();
  await app.autosaved();
  await app.button(`Close ${name}`).click();
}

/** Twenty rounds of open, map, cluster and close, each on other molecules, so that no cache can hide its growth. */
export async function memory({ inFreshBrowser, report }) {
  const lines = String(gunzipSync(readFileSync(join(DATA, 'bench/chembl-100k.smi.gz')))).split('\n');
  async function measure(app) {
    await watchMemory(app.page);
    const footprints = [];
    for (let round = 1; round <= LAST; round++) {
      await playRound(app, `round-${round}.smi`, lines.slice(round * MOLECULES, (round + 1) * MOLECULES));
      if (round !== FIRST && round !== LAST) continue;
      // For the autosave to be erased, cancelled requests to end, and the workers to drop their samples.
      await app.page.waitForTimeout(6000);
      footprints.push(await footprint(app.page));
    }
    return footprints;
  }
  const [first, last] = await inFreshBrowser(measure, undefined, MEMORY_FLAGS);
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
  for (const [name, before] of Object.entries(first.bytes)) {
    const figure = `${megabytes(before)} MB after ${FIRST} rounds, ${megabytes(last.bytes[name])} after ${LAST}`;
    report(name, figure, `${FLAT.bytes / 1e6} MB a round`, last.bytes[name] - before <= FLAT.bytes * (LAST - FIRST));
  }
  for (const [name, before] of Object.entries(first.counts)) {
    const figure = `${before} after ${FIRST} rounds, ${last.counts[name]} after ${LAST}`;
    report(name, figure, `${100 * FLAT.share}% more`, last.counts[name] <= (1 + FLAT.share) * before);
  }
}
