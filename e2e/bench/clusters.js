import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { DATA } from '../support/molscape.js';
import { python } from '../support/python.js';
import { peakMemory } from './session.js';

const CASES = [
  { name: 'Butina', size: 10_000, options: { method: 'butina', radius: 0.4 }, gain: 100 },
  { name: 'Sphere exclusion', size: 30_000, options: { method: 'sphere-exclusion', radius: 0.6 }, gain: 30 },
  { name: 'MaxMin', size: 100_000, options: { method: 'maxmin', n: 1000, first: [0] }, gain: 3 },
];
const ROUNDS = 3;

/** On a new subset of the first molecules, for which nothing is cached. */
function timeCall(space, { size, options }) {
  return space.evaluate(
    async (whole, [size, options]) => {
      const part = whole.subset(Array.from({ length: Math.min(size, whole.size) }, (_, row) => row));
      const start = performance.now();
      const found = await ('n' in options ? part.pick(options) : part.cluster(options));
      const seconds = (performance.now() - start) / 1000;
      return 'n' in options
        ? { seconds, picks: [...found] }
        : { seconds, centers: [...found.centers], labels: [...found.labels] };
    },
    [size, options],
  );
}

export async function clusters({ inFreshBrowser, report }, cases = CASES) {
  const path = join(DATA, 'bench/chembl-100k.smi.gz');
  const ours = await inFreshBrowser(async (app) => {
    const space = await app.openHidden(path);
    const results = [];
    for (const each of cases) {
      const rounds = [];
      while (rounds.length < ROUNDS) rounds.push(await timeCall(space, each));
      results.push({ ...rounds.toSorted((a, b) => a.seconds - b.seconds)[ROUNDS >> 1], first: rounds[0].seconds });
    }
    return results;
  });
  const peers = python(fileURLToPath(new URL('clusters-peer.py', import.meta.url)), path, JSON.stringify(cases));
  cases.forEach(({ name, gain }, i) => {
    const [own, { seconds, result }] = [ours[i], peers[i]];
    const times = `${own.seconds.toFixed(2)} s, at first ${own.first.toFixed(2)}; RDKit ${seconds.toFixed(1)} s`;
    report(name, `${(seconds / own.seconds).toFixed(0)}× (${times})`, `${gain}×`, seconds / own.seconds >= gain);
    const isSame = Object.entries(result).every(([key, rows]) => isDeepStrictEqual(own[key], rows));
    const found = own.picks ? `${own.picks.length} picks` : `${own.centers.length} centres`;
    report('  Result', found, "RDKit's, row for row", isSame);
  });
}

export async function butinaMillion({ inFreshBrowser, report }, path = join(DATA, 'bench/mixed-1m.smi.gz')) {
  await inFreshBrowser(async (app, browser) => {
    const space = await app.openHidden(path);
    const loaded = await peakMemory(browser);
    const { seconds, size, count } = await space.evaluate(async (whole) => {
      const start = performance.now();
      const { centers } = await whole.cluster({ method: 'butina', radius: 0.4 });
      return { seconds: (performance.now() - start) / 1000, size: whole.size, count: centers.length };
    });
    report('Butina at 0.4', `${seconds.toFixed(0)} s (${count} clusters of ${size} molecules)`);
    // A process that has ended no longer counts, so the earlier reading can be the larger.
    report('Peak memory', `${Math.max(loaded, await peakMemory(browser)).toFixed(2)} GB, with the load`);
  });
}
