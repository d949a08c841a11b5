import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { readCore } from '../../chem/series/core.ts';
import { piecesOf, placementsOf } from '../../chem/series/placements.ts';
import { surveyCuts, writeCuts } from '../../chem/series/single-cuts.ts';
import { textColumn } from '../../model/column.ts';
import { isHydrogen } from '../../model/r-groups.ts';
import { effectOf, levelsOf, rankedEffects } from './effects.ts';
import reference from './fixtures/series.json';
import { cutsWorthWriting, transformationsAmong } from './matched-pairs.ts';
import { gridOf, mostVariedFirst } from './r-group-grid.ts';
import { labelSeries } from './r-groups.ts';

const task = { signal: new AbortController().signal, report() {} };
const canonical = (smiles) => toolkit.withMolecule(smiles, { stereo: true }, (one) => one.get_smiles()).value;
const bare = (smiles) => canonical(smiles.replaceAll(/\[\*:\d+]/g, '*'));

async function decompose(smiles, text, onlyMarked = false) {
  const core = readCore(toolkit, text).value;
  const found = placementsOf(toolkit, smiles, core).map(({ value }) => value);
  const { positions, chosen } = await labelSeries(
    found.map(({ ways }) => ways),
    core,
    onlyMarked,
    task.signal,
  );
  return chosen.map((way, i) => way && piecesOf(toolkit, found[i].parent, way, positions).value.slice(1));
}

test("substituents are those of RDKit's RGroupDecompose", async () => {
  const { smiles, core, rows } = reference.rGroups;
  const spelt = (first, second, all) => [canonical(first), canonical(second), all.map(bare).sort()];
  expect(
    (await decompose(smiles, core)).map(
      (row) =>
        row &&
        spelt(
          row[0],
          row[1],
          row.filter((one) => !isHydrogen(one)),
        ),
    ),
  ).toEqual(rows.map((row) => (row ? spelt(row.R1, row.R2, row.all) : undefined)));
});

test('like substituents share a position of a symmetric core, in any order and spelling', async () => {
  const aryls = ['c1ccccc1', 'c1ccncc1', 'c1cccs1', 'c1ccccc1Cl'];
  const choices = aryls.flatMap((aryl, i) => ['C', 'CC', 'C(C)=O', '[H]'].slice(i % 2).map((other) => [aryl, other]));
  const written = ([aryl, other], flip) => (flip ? `N9(${aryl})CCN(${other})CC9` : `N9(${other})CCN(${aryl})CC9`);
  const rows = await decompose(
    choices.map((choice) => written(choice, false)),
    'C1CNCCN1',
  );
  const place = Number(bare(rows[0][1]) === '*c1ccccc1');
  expect(rows.map((row) => bare(row[place]))).toEqual(choices.map(([aryl]) => bare(`*${aryl}`)));
  const orders = fc.shuffledSubarray([...choices.keys()], { minLength: choices.length });
  await fc.assert(
    fc.asyncProperty(orders, async (order) => {
      const again = await decompose(
        order.map((row, i) => written(choices[row], i % 2)),
        'C1CNCCN1',
      );
      expect(again).toEqual(order.map((row) => rows[row]));
    }),
    { seed: 1, numRuns: 2 },
  );
});

test('marked positions are filled first, and can be the only ones allowed', async () => {
  const smiles = ['Clc1ccccc1O', 'Clc1ccc(O)cc1'];
  expect(await decompose(smiles, 'Oc1ccccc1[*:3]')).toEqual([
    ['[*:3]Cl', '[H][*:4]'],
    ['[H][*:3]', '[*:4]Cl'],
  ]);
  expect(await decompose(smiles, 'Oc1ccccc1[*:3]', true)).toEqual([['[*:3]Cl'], undefined]);
});

test("matched pairs are those of a brute force with RDKit's rdMMPA", async () => {
  const { smiles, most, found } = reference.pairs;
  const surveys = smiles.map((one) => surveyCuts(toolkit, one, most).value);
  const parents = surveys.map(({ parent }) => parent);
  const cuts = cutsWorthWriting(surveys).map((wanted, i) => writeCuts(toolkit, parents[i], most, wanted).value);
  const spellings = new Map();
  const spelt = (part) => spellings.get(part) ?? spellings.set(part, canonical(part)).get(part);
  const line = (a, b, from, to) => (a < b ? `${a} ${b} ${spelt(from)} ${spelt(to)}` : line(b, a, to, from));
  const linesOf = (all) => all.flatMap(({ from, to, pairs }) => pairs.map(([a, b]) => line(a, b, from, to))).sort();

  const every = await transformationsAmong(parents, cuts, false, task);
  expect(linesOf(every)).toEqual(Array.from(found, (pair) => String(line(...pair))).sort());
  const names = new Set(every.map(({ from, to }) => `${from} ${to}`));
  expect(every.filter(({ from, to }) => names.has(`${to} ${from}`))).toEqual([]);

  const smallest = linesOf(await transformationsAmong(parents, cuts, true, task));
  const isSmallest = ([a, b, , , size]) => !found.some((other) => other[0] === a && other[1] === b && other[4] < size);
  expect(found.filter(isSmallest).map((pair) => line(...pair))).toEqual(expect.arrayContaining(smallest));
  expect(smallest).toHaveLength(new Set(found.map(([a, b]) => `${a} ${b}`)).size);
});

/** Row 4 is censored, and row 5 is missing. */
const values = Float64Array.of(1, 3, 5, 9, 100, NaN, 2);
const activity = {
  best: 'low',
  values,
  column: { kind: 'number', values, qualifiers: Uint8Array.of(0, 0, 0, 0, 2, 0, 0) },
};

test('a mean change leaves out bounds and gaps, and averages a repeated structure', () => {
  const compounds = [[0, 1], [2], [3], [4], [5], [6]].map((rows) => ({ rows }));
  const transformations = [
    {
      pairs: [
        [0, 1],
        [0, 2],
        [0, 3],
        [3, 4],
      ],
    },
    {
      pairs: [
        [2, 5],
        [1, 3],
      ],
    },
  ];
  const levels = levelsOf({ compounds }, activity);
  expect(effectOf(transformations[0], levels)).toMatchObject({
    mean: 5,
    sd: Math.sqrt(8),
    measured: 2,
    censored: 1,
    missing: 1,
  });
  const means = (ranking, least) =>
    rankedEffects({ transformations }, levels, { ranking, least, best: 'low' }).map(({ mean }) => mean);
  expect([means('better', 1), means('worse', 1), means('better', 2)]).toEqual([[-7, 5], [5, -7], [5]]);
});

test('a cell has the median of its exact values, and the best line comes first', () => {
  const [down, across] = [textColumn('R1', 'aaaaabc'), textColumn('R2', 'xxxyxyy')];
  const { lines } = gridOf([down, across], [...values.keys()], 'activity', activity);
  expect(lines.map(({ smiles, median }) => [smiles, median])).toEqual([
    ['c', 2],
    ['a', 4],
    ['b', NaN],
  ]);
  expect(lines[1].cells.get('x')).toEqual({ rows: [0, 1, 2, 4], median: 3, measured: 3, censored: 1 });
  expect(mostVariedFirst([textColumn('R3', 'hhhhhhf'), across], [...values.keys()])[0]).toBe(across);
});
