import { parquetReadObjects } from 'hyparquet';
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { compositionOf } from '../../chem/composition.ts';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { graphOf } from '../../chem/graph.ts';
import { areStructures, fileOf } from '../../formats/fixtures/load.ts';
import { RecordStream } from '../../formats/stream.ts';
import { quantizingRequests } from '../../kernels/quantizing/requests.ts';
import { allRows } from '../../model/arrays.ts';
import { denseRow } from '../../model/features/vectors.ts';
import { textAt } from '../../model/texts.ts';
import { filesFolder } from '../../storage/library/folder.ts';
import { writeModel } from '../../storage/library/model-file.ts';
import { RUN_VERSION } from '../../storage/library/runs.ts';
import { ShareWriter } from '../../storage/library/share-writer.ts';
import { computePool } from '../pools.ts';
import { profile } from '../workers/profile.ts';
import { build } from './build.ts';
import { Run } from './run.ts';
import { sameFiles } from './same-files.ts';
import { vectorsAt } from './segment.ts';
import { drawSample } from './training.ts';

vi.mock('../loading/reader.ts', () => ({}));
vi.mock('../pools.ts', () => ({
  computePool: { size: 2, run: async (request) => request(remote) },
  runRdkit: (_, structures, request) => request(remote, structures),
}));

const profiles = new Map();
const remote = {
  ...quantizingRequests,
  async profile(structures, notation, features) {
    const fresh = [...new Set(structures)].filter((each) => !profiles.has(features + each));
    (await profile(toolkit, fresh, notation, features)).forEach((outcome, i) =>
      profiles.set(features + fresh[i], outcome),
    );
    return structures.map((each) => profiles.get(features + each));
  },
};

const ENDS = ['O', 'N', 'C(=O)O', 'c1ccccc1', 'C1CCNC1', '[2H]'];
/** Sorted by size, with a broken record in every 500. */
const INPUT = Array.from({ length: 2500 }, (_, i) =>
  i % 500 === 7 ? 'C1CC' : 'C'.repeat(1 + Math.floor(i / 250)) + ENDS[i % ENDS.length],
);
const fileWith = (smiles) => fileOf(smiles.map((each, i) => `${each} m${i}\n`).join(''), 'sorted.smi');
const task = { signal: new AbortController().signal, report() {} };

/** A disk and a checkpoint. `attempt(n)` dies in place of its nth change to either. */
function site({ model, ...options } = {}) {
  const settings = { k: 8, m: 6, seed: 1, features: 'mqn', files: [], ...options };
  const disk = new Map();
  const state = { disk, checkpoint: { settings, model, progress: {} } };
  const runWith = (change) => {
    const folder = {
      ...filesFolder(disk),
      write: (path, contents) => change(() => disk.set(path, new Blob([contents]))),
      remove: (path) => change(() => [...disk.keys()].forEach((each) => each.startsWith(path) && disk.delete(each))),
    };
    const store = (fields) => change(() => Object.assign(state.checkpoint, structuredClone(fields)));
    return { folder, run: new Run(structuredClone(state.checkpoint), folder, store, task) };
  };
  async function attempt(life = Infinity, input = INPUT) {
    let changes = 0;
    const { folder, run } = runWith(async (apply) => {
      if (++changes >= life) throw new Error('killed');
      apply();
    });
    const stream = new RecordStream([fileWith(input)], {}, areStructures);
    const reader = {
      nextNamed: () => stream.next(),
      skipTo: (read) => stream.skipTo(read),
      reading: async () => stream.reading(),
    };
    function withWriter(trained, job) {
      const share = new ShareWriter(folder, 'a', writeModel(trained));
      const finish = (ending) => share.finish({ name: 'A', ...(state.ending = ending) }).then(() => share.tidy());
      return job({ part: share.part.bind(share), rejected: share.rejected.bind(share), finish });
    }
    await build(run, { withReader: (job) => job(reader), withWriter }, { records: 2000, bytes: Infinity });
    return Object.assign(state, { isFinished: true });
  }
  return { attempt, state, run: () => runWith().run };
}

const contentsOf = async ({ disk }) =>
  Object.fromEntries(
    await Promise.all(
      [...disk].map(async ([path, blob]) => [path, Buffer.from(await blob.arrayBuffer()).toString('latin1')]),
    ),
  );

const whole = await site().attempt();

async function expectWhole({ ending, disk }) {
  const { parts, rejected, clusters } = ending;
  const readPart = async ({ path }) => parquetReadObjects({ file: await disk.get(path).arrayBuffer() });
  const rows = (await Promise.all(parts.map(readPart))).flat();
  expect(parts).toHaveLength(2);
  expect(rows.map(({ smiles, id }) => `${smiles} ${id}`).sort()).toEqual(
    INPUT.flatMap((smiles, i) => (smiles === 'C1CC' ? [] : `${smiles} m${i}`)).sort(),
  );
  const lines = (await new Blob(rejected.map(({ path }) => disk.get(path))).text()).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toEqual(
    [7, 507, 1007, 1507, 2007].map((i) => ({
      record: i + 1,
      file: 'sorted.smi',
      text: `C1CC m${i}`,
      reason: expect.stringContaining('ring'),
    })),
  );

  const describe = (molecule) => ({
    ...compositionOf(toolkit, graphOf(molecule)),
    ...JSON.parse(molecule.get_descriptors()),
  });
  const described = new Map(
    [...new Set(INPUT)].map((each) => [each, toolkit.withMolecule(each, { stereo: true }, describe).value]),
  );
  expect([...clusters.ids]).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  for (const id of clusters.ids) {
    const members = rows.filter((row) => row.cluster_id === id);
    expect(clusters.counts[id]).toBe(members.length);
    const first = members.find(({ smiles }) => smiles === textAt(clusters.representatives.smiles, id));
    expect(textAt(clusters.representatives.ids, id)).toBe(first.id);
    ['amw', 'NumHeavyAtoms', 'NumRings', 'NumRotatableBonds', 'hbd', 'hba'].forEach((name, i) => {
      const sum = members.reduce((total, { smiles }) => total + described.get(smiles)[name], 0);
      expect(clusters.sums[i].values[id] / members.length, name).toBeCloseTo(sum / members.length, 3);
    });
  }
}

test('every record is in a part or among the rejected, and the clusters describe their members', () =>
  expectWhole(whole));

test.each(['reading', 'writing'])('the frozen run of version 1 that stopped while %s goes on', async (phase) => {
  const { checkpoint, files } = deserialize(gunzipSync(readFileSync('src/storage/fixtures/run-1.gz')))[phase];
  expect(checkpoint.settings.version).toBe(RUN_VERSION);
  const { attempt, state } = site();
  state.checkpoint = checkpoint;
  for (const [path, bytes] of files) state.disk.set(path, new Blob([bytes]));
  await expectWhole(await attempt());
});

test.each([
  ['as it trains', undefined, 1],
  ['with a given model', whole.checkpoint.model, 7],
])('a run that is killed at any change to the disk gives the same bytes, %s', async (_, model, cores) => {
  computePool.size = cores;
  const { attempt, state } = site({ model });
  const place = () =>
    JSON.stringify([state.checkpoint.reading, state.checkpoint.writing?.parts, !state.checkpoint.model]);
  let kills = 0;
  // Each attempt lives one change longer than the last, until it reaches a new checkpoint.
  for (let life = 1; !state.isFinished; kills++) {
    const before = place();
    await attempt(life).catch(({ message }) => expect(message).toBe('killed'));
    life = place() === before ? life + 1 : 1;
  }
  expect(kills).toBeGreaterThan(15);
  expect(await contentsOf(state)).toEqual(await contentsOf(whole));
});

test('the sample is drawn evenly from a sorted input', async () => {
  const { attempt, run } = site();
  await expect(attempt(7)).rejects.toThrow('killed');
  const sample = await vectorsAt(await drawSample(run(), 1000, task), allRows(1000), 'mqn', task.signal);
  const isPlainAlcohol = (counts) => counts[9] === 1;
  const carbons = Array.from({ length: 1000 }, (_, row) => denseRow(sample, row))
    .filter(isPlainAlcohol)
    .map(([count]) => count);
  // About 17 of each chain length, with a standard deviation of 3.
  for (let length = 1; length <= 10; length++)
    expect(Math.abs(carbons.filter((count) => count === length).length - 17)).toBeLessThan(10);
});

test('a run does not go on with other records', async () => {
  const { attempt } = site();
  await expect(attempt(3)).rejects.toThrow('killed');
  await expect(attempt(Infinity, INPUT.with(900, 'S'))).rejects.toThrow('other records');
});

test('there are no more clusters than different molecules, and none without any', async () => {
  const { ending } = await site({ features: 'morgan', m: 8 }).attempt(Infinity, ['CCO', 'OCC', 'c1ccccc1']);
  expect([...ending.clusters.counts].sort((a, b) => a - b)).toEqual([1, 2]);
  expect(ending.warnings).toEqual([expect.stringContaining('2 clusters')]);
  await expect(site().attempt(Infinity, ['CC(C)(C)(C)C'])).rejects.toThrow(/No molecule .* valence/);
});

test('files are found again in any order, and with or without their folder', () => {
  const [a, b] = [fileOf('CCO', 'a.smi'), fileOf('CCCN', 'b.smi')];
  const wanted = [
    { name: 'vendor/a.smi', size: 3 },
    { name: 'vendor/b.smi', size: 4 },
  ];
  expect(sameFiles(wanted, [b, fileOf('C', 'c.smi'), a]).map(({ name }) => name)).toEqual(['a.smi', 'b.smi']);
  expect(() => sameFiles(wanted, [a, fileOf('CCN', 'b.smi')])).toThrow('"vendor/b.smi" is not among');
});
