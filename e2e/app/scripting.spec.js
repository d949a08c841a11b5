import { readFileSync } from 'node:fs';
import { projections } from '../../src/methods/projections/index.ts';
import { expect, manySmiles, test, testInTurn } from '../support/test.js';

const reference = JSON.parse(readFileSync(new URL('../../src/chem/fixtures/reference.json', import.meta.url), 'utf8'));

testInTurn(
  "SMILES and an SDF with hydrogens both give RDKit's bits, and the SDF exports as it came",
  async ({ app, page }) => {
    await app.idle();
    const { bits, exported } = await page.evaluate(async ({ molecules, options }) => {
      const sdf = new File(
        molecules.map(({ molblock }) => `${molblock}$$$$\n`),
        'hydrogens.sdf',
      );
      const spaces = [
        await window.molscape.fromSmiles(molecules.map(({ smiles }) => smiles)),
        await window.molscape.open(sdf),
      ];
      const bits = [];
      for (const space of spaces) {
        for (const each of options) {
          const rows = await space.features({ kind: 'morgan', ...each });
          bits.push(rows.map((row) => [...row.keys()].filter((bit) => row[bit])));
        }
      }
      return { bits, exported: await (await spaces[1].subset([1]).export('sdf')).text() };
    }, reference);
    const expected = reference.options.map((_, i) => reference.molecules.map((molecule) => molecule.bits[i]));
    expect(bits).toEqual([...expected, ...expected]);
    expect(exported).toContain(reference.molecules[1].molblock);
  },
);

test('neighbours across many shards equal brute force', async ({ sharedApp: { page } }) => {
  const { found, expected } = await page.evaluate(async (smiles) => {
    const space = await window.molscape.fromSmiles(smiles, { show: false });
    const sets = (await space.features()).map((row) => new Set([...row.keys()].filter((bit) => row[bit])));
    const { rows, distances } = await space.neighbors({ k: 8 });
    const sample = [...sets.keys()].filter((row) => row % 50 === 0);
    const nearest = (row) =>
      sets
        .map((other, i) => [i, 1 - sets[row].intersection(other).size / sets[row].union(other).size])
        .filter(([i]) => i !== row)
        .sort((a, b) => a[1] - b[1] || a[0] - b[0])
        .slice(0, 8);
    return {
      found: sample.map((row) => Array.from(rows[row], (other, rank) => [other, distances[row][rank]])),
      expected: sample.map(nearest),
    };
  }, manySmiles(5000));
  expect(found).toEqual(expected);
});

test('a seed gives the same map on any number of cores', async ({ context, host }) => {
  const maps = [];
  for (const cores of [1, 5]) {
    const page = await context.newPage();
    await page.addInitScript((value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }), cores);
    await page.goto(host.url);
    maps.push(
      await page.evaluate(
        async (smiles) => (await window.molscape.fromSmiles(smiles, { show: false })).project({ seed: 7 }),
        manySmiles(4000),
      ),
    );
  }
  expect(maps[0].x).toHaveLength(4000);
  expect(maps[1]).toEqual(maps[0]);
});

for (const { id } of projections) {
  test(`${id} can be cancelled, and then run again`, async ({ sharedApp: { page } }) => {
    const outcome = await page.evaluate(
      async ([method, smiles]) => {
        const space = await window.molscape.fromSmiles(smiles, { show: false });
        const controller = new AbortController();
        const first = space.project({ method, signal: controller.signal, onProgress: () => controller.abort() });
        return [
          await first.catch((error) => error.name),
          (await space.project({ method })).x.filter(Number.isFinite).length,
        ];
      },
      [id, manySmiles(300)],
    );
    expect(outcome).toEqual(['AbortError', 300]);
  });
}

test('a list keeps its ids and scores with their molecules, past rejected entries', async ({ sharedApp: { page } }) => {
  const result = await page.evaluate(async () => {
    const options = { ids: ['007', 'b', 'c', 'd'], scores: [1, 2, 3, NaN], show: false };
    const space = await window.molscape.fromSmiles(['OCC', '', 'nonsense', '[H]N([H])C'], options);
    const reversed = space.subset([1, 0]);
    return {
      listed: window.molscape.spaces().length,
      rejected: space.report.rejected.map(({ record, text }) => [record, text]),
      rows: [await reversed.smiles(), await reversed.ids(), [...(await reversed.column('score'))]],
      masked: await space.subset([false, true]).ids(),
      chunks: space.chunks(1).length,
    };
  });
  expect(result).toEqual({
    listed: 0,
    rejected: [
      [2, ''],
      [3, 'nonsense'],
    ],
    rows: [
      ['CN', 'CCO'],
      ['d', '007'],
      [NaN, 1],
    ],
    masked: ['d'],
    chunks: 2,
  });
});

testInTurn('an empty space answers every call', async ({ app, page }) => {
  await app.idle();
  const sizes = await page.evaluate(async () => {
    const space = await window.molscape.fromSmiles([]);
    await window.molscape.idle();
    return [await space.smiles(), (await space.neighbors({ k: 3 })).rows, (await space.project()).x].map(
      ({ length }) => length,
    );
  });
  expect(sizes).toEqual([0, 0, 0]);
});

test('a mistake rejects with a message that names it', async ({ sharedApp: { page } }) => {
  const messages = await page.evaluate(async () => {
    const space = await window.molscape.fromSmiles(['CCO', 'CCN'], { show: false });
    const mistakes = [
      () => space.project({ method: 'isomap' }),
      () => space.project({ neighbours: 5 }),
      () => space.project({ minDistance: -1 }),
      () => space.neighbors({ k: 0 }),
      () => space.neighbors({ k: 1, metric: 'psychic' }),
      () => space.features({ kind: 'morgan', nBits: 64 }),
      () => space.column('pIC50'),
      () => space.export('pdf'),
      async () => space.subset([2]),
      () => window.molscape.fromSmiles(['C'], { ids: [] }),
      () => window.molscape.open('file.smi'),
      () => window.molscape.open(new URL('absent.smi', location.href), { show: false }),
    ];
    return Promise.all(mistakes.map((mistake) => mistake().catch((error) => error.message)));
  });
  const causes = [
    'isomap',
    'neighbours',
    'minDistance',
    '"k"',
    'psychic',
    'nBits',
    'pIC50',
    'pdf',
    'row 2',
    '"ids"',
    'File',
    '404',
  ];
  expect(messages).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test('rows without a qualifier export as numbers, whatever the other rows have', async ({ sharedApp: { page } }) => {
  const columns = await page.evaluate(async () => {
    const open = (blob) => window.molscape.open(new File([blob], 'file'), { show: false });
    const space = await open('smiles,id,IC50\nCCO,a,>10\nCCN,b,2\n');
    const blobs = [await space.subset([1]).export('xlsx'), await space.export('parquet', { chunkSize: 1 })];
    return Promise.all(blobs.map(async (blob) => [...(await (await open(blob)).column('IC50'))]));
  });
  expect(columns).toEqual([[2], [10, 2]]);
});

test('one molecule that RDKit cannot rewrite does not stop the others', async ({ sharedApp: { page } }) => {
  const smiles = await page.evaluate(async () =>
    (await window.molscape.fromSmiles(['OCC', 'C'.repeat(2000)], { show: false })).smiles(),
  );
  expect(smiles).toEqual(['CCO', 'C'.repeat(2000)]);
});
