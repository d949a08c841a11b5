import { describe, expect, test, vi } from 'vitest';
import { explainRows, labelRegions } from '../../api/explaining.ts';
import { partsOf, wholeOf } from '../../methods/explaining/regions.ts';
import { allRows } from '../../model/arrays.ts';
import { textColumn } from '../../model/column.ts';
import { formatShare, queryFor, tallyOf } from '../../model/maps/explanation.ts';
import { wantsLabels } from '../../model/maps/layers.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { packTexts } from '../../model/texts.ts';
import { library } from '../search/fixtures/searches.ts';
import { substructureIndexOf } from '../search/substructure-index.ts';
import { contrastColumns } from './columns.ts';
import { exactLabel, surveyLabels } from './labels.ts';

vi.mock('../workers/rdkit.ts', () => import('../../chem/fixtures/toolkit.ts'));
vi.mock('../pools.ts', async () => {
  const worker = {
    ...(await import('../workers/searching.ts')).searching,
    ...(await import('../workers/explaining.ts')).explaining,
  };
  const pool = { size: 2, run: async (request) => request(worker) };
  const runRdkit = async (_, structures, request) => request(worker, structures);
  return { computePool: pool, drawingPool: pool, runRdkit, RDKIT_TIMEOUT: 0 };
});

const task = { signal: new AbortController().signal, report: () => {} };
const CORES = ['N1c2ccccc2Sc2ccccc21', 'C1=CC=C2NC=NC2=C1', 'C(=O)NS(=O)(=O)c1cccs1', 'C1C[N+]2([O-])CCC1CC2'];
const TAILS = 'C CC CCC F Cl Br CO CN NC OC N#C FC(F)(F) CS C=C C1CC1 CC(C) OCC NCC ClC FC'.split(' ');
/** Four series of 20. The last molecule of each is a stranger. */
const smiles = CORES.flatMap((core) => TAILS.map((tail, i) => (i === 19 ? 'CCO' : `${tail}C${core}`)));
const set = library(smiles);
const spaceOf = (all, columns = [], steps = []) => ({
  size: all.length,
  molecules: { source: { smiles: packTexts(all), molblocks: [] }, rows: allRows(all.length) },
  ids: textColumn(
    'id',
    all.map((_, row) => `m${row}`),
  ),
  columns,
  steps,
});

function mapOf(size, centerOf, spread = 1) {
  const random = seededRandom(3);
  const noise = () => spread * (random() + random() + random() - 1.5);
  const [x, y] = [0, 1].map((axis) => Float64Array.from({ length: size }, (_, row) => centerOf(row)[axis] + noise()));
  return { x, y };
}
const corner = (series) => [30 * (series % 2), 30 * (series >> 1)];
const seriesOf = (row) => Math.floor(row / 20);

async function labelsOn(space, map) {
  const labels = [];
  for await (const label of surveyLabels(space.molecules, map, { level: 0 }, task)) labels.push(label);
  return labels;
}

describe('labels', () => {
  test('regions are the islands, and a pair of close ones parts at a deeper level', async () => {
    const centers = [
      [0, 0],
      [100, 0],
      [0, 100],
      [2, 100],
    ];
    const islandsOf = (regions) =>
      regions.map(({ rows }) => `${[...new Set(rows.map((row) => row % 4))].join()}: ${rows.length}`);
    let regions = await partsOf(wholeOf(mapOf(800, (row) => centers[row % 4], 0.3)), task.signal);
    expect(islandsOf(regions)).toEqual(['2,3: 400', '0: 200', '1: 200']);
    for (let level = 0; level < 3; level++)
      regions = (await Promise.all(regions.map((each) => partsOf(each, task.signal)))).flat();
    expect(islandsOf(regions).sort()).toEqual(['0: 200', '1: 200', '2: 200', '3: 200']);
  });

  test("each island gets its core, with RDKit's hits", async () => {
    const labels = await labelsOn(
      spaceOf(smiles),
      mapOf(80, (row) => corner(seriesOf(row))),
    );
    expect(labels.map(({ rows }) => rows.length)).toEqual([20, 20, 20, 20]);
    for (const { rows, hits, fragment, anchor } of labels) {
      expect([...hits]).toEqual(set.plain(queryFor(fragment)).filter((row) => rows.includes(row)));
      expect(library([fragment.smiles]).plain(queryFor({ smiles: CORES[seriesOf(anchor)] }))).toEqual([0]);
    }
  });

  test('a map that has nothing to do with the chemistry gets none, and nor does one point', async () => {
    const order = shuffle(allRows(80), seededRandom(1));
    expect(
      await labelsOn(
        spaceOf(smiles),
        mapOf(80, (row) => corner(order[row] % 4)),
      ),
    ).toEqual([]);
    expect(
      await labelsOn(
        spaceOf(smiles),
        mapOf(80, () => [1, 1], 0),
      ),
    ).toEqual([]);
  });

  test('the share in a large region is marked as an estimate until all of it is searched', async () => {
    const many = Array.from({ length: 680 }, (_, row) => (row >= 640 ? smiles[40] : row % 2 ? smiles[0] : 'CCO'));
    const space = spaceOf(many);
    const [large] = await labelsOn(
      space,
      mapOf(680, (row) => corner(Number(row >= 640)), 0.1),
    );
    expect(tallyOf(large)).toMatchObject({ of: 640, isEstimate: true });
    expect(tallyOf(await exactLabel(space.molecules, large, task))).toEqual({ count: 320, of: 640 });
  });

  test('a bad level is refused', async () => {
    await expect(labelRegions(spaceOf(smiles), { level: 0.5 }, task)).rejects.toThrow('"level" must be a whole number');
  });
});

describe('a selection', () => {
  const numbers = (name, valueAt) => ({
    kind: 'number',
    name,
    values: Float64Array.from(smiles, (_, row) => valueAt(row)),
  });
  const columns = [
    numbers('noise', (row) => row % 5),
    numbers('potency', (row) => (row % 10 === 0 ? NaN : row < 40 ? 8 + (row % 3) : 5 + (row % 4))),
    numbers('UMAP 1', (row) => row),
    numbers('compound_id', (row) => row),
    textColumn(
      'vendor',
      smiles.map((_, row) => (row < 30 ? '' : 'Acme')),
    ),
    textColumn(
      'name',
      smiles.map((_, row) => `name ${row}`),
    ),
  ];
  const space = spaceOf(smiles, columns, [{ operation: 'project', columns: ['UMAP 1'] }]);

  test("of two series has each core once, RDKit's counts, and the columns that differ", async () => {
    const { scaffolds, fragments, columns: differing } = await explainRows(space, allRows(40), {}, task);
    expect(fragments).toHaveLength(2);
    expect(
      scaffolds
        .slice(0, 2)
        .map((each) => each.smiles)
        .sort(),
    ).toEqual(['c1ccc2[nH]cnc2c1', 'c1ccc2c(c1)Nc1ccccc1S2']);
    for (const each of [...scaffolds, ...fragments]) {
      const hits = set.plain(queryFor(each));
      expect([each.inside, each.inside + each.outside]).toEqual([hits.filter((row) => row < 40).length, hits.length]);
    }
    expect(differing).toMatchObject([
      {
        column: 'potency',
        min: 8,
        inside: 36,
        outside: 10,
        missing: [4, 4],
        effect: expect.closeTo(1 - 120 / 1296, 12),
      },
      { column: 'vendor', category: null, inside: 30, outside: 0, effect: 0.75 },
    ]);
  });

  test('at random has nothing to set it apart', async () => {
    const rows = shuffle(allRows(80), seededRandom(2)).subarray(0, 15);
    expect(await explainRows(space, rows, {}, task)).toMatchObject({ fragments: [], columns: [] });
  });

  test('of all has only scaffolds, and one of fewer than two rows is refused', async () => {
    expect(await explainRows(space, allRows(80), {}, task)).toMatchObject({
      scaffolds: { length: 3 },
      fragments: [],
      columns: [],
    });
    await expect(explainRows(space, [3, 3], {}, task)).rejects.toThrow('at least two molecules');
  });
});

test('a column that repeats a better one is marked, and an estimate of some is never 0%', async () => {
  const column = (name, valueAt) => ({ kind: 'number', name, values: Float64Array.from(allRows(40), valueAt) });
  const columns = [column('pKi', (row) => row), column('Ki', (row) => 10 ** -row)];
  async function echoesOf(isInside) {
    const sides = { inside: allRows(40).filter(isInside), outside: allRows(40).filter((row) => !isInside(row)) };
    return (await contrastColumns(columns, sides, task)).map(({ isEcho }) => isEcho);
  }
  expect(await echoesOf((row) => row < 19 || row === 25)).toEqual([undefined, true]);
  expect(await echoesOf((row) => row < 20)).toEqual([undefined, undefined]);
  const shares = [0, 330, 1600].map((count) => formatShare({ count, of: 100_000, isEstimate: true }));
  expect(shares).toEqual(['≈0%', '≈0.3%', '≈2%']);
});

describe('work that starts by itself', () => {
  test('leaves a tiny space alone', () => {
    expect([19, 20].map((size) => wantsLabels({ space: spaceOf(smiles.slice(0, size)) }))).toEqual([false, true]);
  });

  test.each([false, true])('stops indexing with its signal, unless a search wants the index: %s', async (isWanted) => {
    const index = substructureIndexOf(spaceOf(Array(1100).fill('C')).molecules);
    const controller = new AbortController();
    const building = index.build(controller.signal);
    if (isWanted) void index.build();
    controller.abort();
    await building;
    expect(index.progress === 1).toBe(isWanted);
  });
});
