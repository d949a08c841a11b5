import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DATA } from '../support/molscape.js';
import { python } from '../support/python.js';
import { installWatch, timeAnswer } from './session.js';

const QUERIES = [
  ...['c1cccc2c1nncc2', 'c1ccnc2c1nccn2', 'c1ccncc1', 'c1[o,s]ncn1'].map((substructure) => ({ substructure })),
  ...[false, true].map((chiral) => ({ substructure: 'NC(=O)[C@H]1CCCN1C=O', chiral })),
];
const ROUNDS = 7;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The kind of map does not matter to a search, and this one is quick. */
async function openWithPca(app, path) {
  await app.page.evaluate(installWatch);
  await app.startOpening(path);
  await app.page.waitForFunction(() => window.molscape.spaces().length > 0, null, { polling: 200, timeout: 0 });
  await app.page.evaluate(() =>
    window.molscape
      .spaces()[0]
      .project({ method: 'pca' })
      .then(() => window.molscape.idle()),
  );
}

function timeCall(page, query) {
  return page.evaluate(async (query) => {
    const start = performance.now();
    const { rows } = await window.molscape.spaces().at(-1).search(query);
    return { seconds: (performance.now() - start) / 1000, hits: rows.length };
  }, query);
}

/** Seconds from the keystroke to the first structure in the grid, and to the end. The space is new, so has no index. */
async function timeUnindexed(app, { substructure, chiral }) {
  const { page } = app;
  await page.evaluate(async () => {
    const [whole] = window.molscape.spaces();
    const copy = whole.subset(Array.from({ length: whole.size }, (_, row) => row));
    await copy.show();
    await copy.project({ method: 'pca' });
    await window.molscape.idle();
  });
  await app.autosaved();
  if (chiral) {
    await app.search('C', 'exact');
    await app.searches.getByRole('checkbox', { name: 'Stereochemistry' }).check();
    await app.search('', 'auto');
  }
  await app.idle();
  await page.evaluate(() => {
    const text = () => document.querySelector('[aria-label=Searches]')?.textContent ?? '';
    const hasHit = () => /[1-9][\d,]* hits?/.test(text()) && document.querySelector('[aria-label=Structures] img');
    window.watch.next = Promise.all([hasHit, () => text().includes('in the space')].map(window.watch.until));
  });
  await app.search(substructure);
  const [firstHit, unindexed] = await page.evaluate(async () =>
    (await window.watch.next).map((time) => (time - window.watch.events.input) / 1000),
  );
  await app.button(/^Close .*subset/).click();
  return { firstHit, unindexed };
}

async function timeSubstructures(app, path) {
  await openWithPca(app, path);
  const results = [];
  for (const query of QUERIES) results.push({ query, ...(await timeUnindexed(app, query)) });
  results.indexSeconds = await app.page.evaluate(async () => {
    const start = performance.now();
    await window.molscape.spaces()[0].index();
    return (performance.now() - start) / 1000;
  });
  for (const result of results) {
    const rounds = [];
    while (rounds.length < ROUNDS) rounds.push(await timeCall(app.page, result.query));
    Object.assign(result, { hits: rounds[0].hits, seconds: median(rounds.map(({ seconds }) => seconds)) });
  }
  return results;
}

async function timeSimilarity(app, path) {
  const { page } = app;
  await openWithPca(app, path);
  await app.autosaved();
  const { size, queries } = await page.evaluate(async () => {
    const [space] = window.molscape.spaces();
    return { size: space.size, queries: await space.subset(Array.from({ length: 41 }, (_, i) => 24_000 * i)).smiles() };
  });
  const first = (await timeCall(page, { similar: queries[0] })).seconds;
  const seconds = {};
  for (const [name, cut] of Object.entries({ 'from 0.5': {}, 'top 100': { limit: 100 } })) {
    const times = [];
    for (const similar of queries) times.push((await timeCall(page, { similar, ...cut })).seconds);
    seconds[name] = median(times);
  }
  await app.search('', 'similar');
  const typings = [];
  for (const similar of queries.slice(0, ROUNDS)) {
    await app.autosaved();
    typings.push(await timeAnswer(page, 'input', '[aria-label="What is listed"]', () => app.search(similar)));
    await app.search('');
    await page.waitForTimeout(1000);
  }
  return { size, queries, first, seconds, typing: median(typings) };
}

export async function search({ inFreshBrowser, report }) {
  const [small, large] = ['chembl-100k', 'mixed-1m'].map((name) => join(DATA, `bench/${name}.smi.gz`));
  const queries = await inFreshBrowser((app) => timeSubstructures(app, small));
  const similar = await inFreshBrowser((app) => timeSimilarity(app, large));
  const asked = JSON.stringify({ substructures: queries.map(({ query }) => query), similar: similar.queries });
  const peer = python(fileURLToPath(new URL('search-peer.py', import.meta.url)), small, large, asked);
  queries.forEach(({ query, firstHit, unindexed, seconds, hits }, i) => {
    const native = peer.substructures[i];
    console.log(`  ${query.substructure}${query.chiral ? ', chiral' : ''}`);
    report('  Hits', String(hits), `RDKit's ${native.hits}`, hits === native.hits);
    report(
      '  First hit, no index',
      `${firstHit.toFixed(2)} s (all in ${unindexed.toFixed(2)} s)`,
      '1 s',
      firstHit <= 1,
    );
    const times = `${(1000 * seconds).toFixed(1)} against ${(1000 * native.seconds).toFixed(1)} ms`;
    report(
      '  With the index',
      `${(seconds / native.seconds).toFixed(2)} of RDKit's time (${times})`,
      '2',
      seconds <= 2 * native.seconds,
    );
  });
  report('Building the index', `${queries.indexSeconds.toFixed(1)} s (RDKit takes ${peer.indexSeconds.toFixed(1)} s)`);
  for (const [name, seconds] of Object.entries(similar.seconds)) {
    const gain = similar.size / seconds / peer.pairsPerSecond;
    const figure = `${gain.toFixed(0)}× (${(1000 * seconds).toFixed(1)} ms; RDKit ${(peer.pairsPerSecond / 1e6).toFixed(1)} M pairs/s)`;
    report(`Similarity, ${name}`, figure, '100×', gain >= 100);
  }
  report('First similarity search', `${(1000 * similar.first).toFixed(0)} ms`);
  report('Key to ranked hits', `${similar.typing.toFixed(0)} ms`);
}
