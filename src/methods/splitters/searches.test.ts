import { expect, test } from 'vitest';
import { bitVectors, randomVectors, series, task, VALUES } from '../../kernels/fixtures/plain.ts';
import { plainGeometry } from '../../kernels/fixtures/plain-geometry.ts';
import { ownCrew } from '../../kernels/geometry/crew.ts';
import { kernelGeometry } from '../../kernels/geometry/index.ts';
import { allRows } from '../../model/arrays.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { seededRandom } from '../../model/random.ts';
import { closePairs } from './close-pairs.ts';
import {
  comparisonFor,
  everyAssignment,
  inputsFor,
  labelsBy,
  plainLeakage,
  run,
  similarities,
} from './fixtures/inputs.ts';
import { splitBoth } from './interactions.ts';
import { leastLeaking } from './leakage-search.ts';
import { leakageOf } from './leakage.ts';
import { packGroups } from './packing.ts';
import { sharesOf } from './shortfalls.ts';
import { similarityOf } from './similarity.ts';

const countIn = (parts, wanted) => parts.filter((part) => part === wanted).length;

function onKernels(vectors, metric) {
  const comparison = comparisonFor(vectors, metric);
  return similarityOf(
    kernelGeometry(vectors, comparison, () => ownCrew(comparison), 70),
    task,
  );
}

test.each([
  ['tanimoto', 'bit'],
  ['tversky', 'bit'],
  ['tanimoto', 'count'],
  ['cosine', 'real'],
  ['euclidean', 'real'],
])('leakage by %s on %s vectors is the sum over all pairs', async (metric, kind) => {
  const random = seededRandom(3);
  const distinct = randomVectors(120, 48, [0, 0.2, 0.6], VALUES[kind][0], 5, kind);
  const vectors = takeVectors(
    distinct,
    allRows(150).map((row) => row % 120),
  );
  const parts = Int32Array.from(allRows(150), () => Math.floor(4 * random() ** 2) - 1);
  const weights = Float64Array.from(parts, () => 0.1 + random());
  const plain = await similarityOf(plainGeometry(vectors, comparisonFor(vectors, metric)), task);
  const expected = plainLeakage(similarities(plain), parts, weights);
  expect(await leakageOf(await onKernels(vectors, metric), parts, weights, task)).toBeCloseTo(expected, 10);
  expect(await leakageOf(plain, parts, weights, task)).toBeCloseTo(expected, 10);
});

test('a part that is halved for the sake of symmetry gives the same leakage', async () => {
  // Each row has a bit of its own and one that all share, so two are a third alike. The last is a copy of the first.
  const vectors = bitVectors(
    2048,
    Array.from(allRows(1501), (row) => (row < 1500 ? [row, 2000] : [0, 2000])),
  );
  const comparison = comparisonFor(vectors);
  const similarity = await similarityOf(
    kernelGeometry(vectors, comparison, () => ownCrew(comparison)),
    task,
  );
  const parts = Int32Array.from(allRows(1501), (row) => Number(row === 1500));
  const across = 2 * (1 + 1499 / 3);
  const expected = across / (across + 1501 + (1500 * 1499) / 3);
  expect(await leakageOf(similarity, parts, new Float64Array(1501).fill(1), task)).toBeCloseTo(expected, 12);
});

test.each([
  ['tanimoto', [7, 3]],
  ['tversky', [5, 5]],
  ['euclidean', [4, 2, 2]],
])('least leakage by %s at the sizes %j is the least of all', async (metric, sizes) => {
  const size = sizes.reduce((sum, each) => sum + each);
  const vectors = takeVectors(
    series,
    allRows(size).map((row) => 13 * row),
  );
  const inputs = inputsFor(vectors, { metric, fractions: sizes.map((each) => each / size) });
  const matrix = similarities(await inputs.similarity());
  const all = [...everyAssignment(size, [...sizes.keys()])]
    .filter((parts) => sizes.every((each, part) => countIn(parts, part) === each))
    .map((parts) => plainLeakage(matrix, parts, inputs.weights));
  const { parts } = await run('least-leakage', inputs);
  expect(plainLeakage(matrix, parts, inputs.weights)).toBeCloseTo(Math.min(...all), 9);
});

test.each(['tanimoto', 'tversky'])('without a matrix, least leakage by %s comes as low as with one', async (metric) => {
  const vectors = takeVectors(series, allRows(200));
  const [similarity, goal] = [await onKernels(vectors, metric), inputsFor(vectors, { fractions: [0.7, 0.2, 0.1] })];
  async function reached(mostDense) {
    const parts = await leastLeaking(similarity, goal.molecules, goal, seededRandom(1), task, mostDense);
    expect([0, 1, 2].map((part) => countIn(parts, part))).toEqual([140, 40, 20]);
    return leakageOf(similarity, parts, goal.weights, task);
  }
  expect(await reached(100)).toBeLessThan((await reached(200)) + 0.003);
});

test.each([1, 2])('separated leaves out as few as brute force, on graph %i', async (seed) => {
  const [size, random] = [9, seededRandom(seed)];
  // A tree and two more links. Two rows share a bit if they are linked.
  const links = Array.from(allRows(size + 1), (i) => [
    1 + (i % (size - 1)),
    Math.floor(random() * (1 + (i % (size - 1)))),
  ]);
  const vectors = bitVectors(
    16,
    Array.from(allRows(size), (row) => [...links.keys()].filter((i) => links[i].includes(row))),
  );
  const isValid = (parts) =>
    links.every(([a, b]) => parts[a] < 0 || parts[b] < 0 || parts[a] === parts[b]) &&
    Math.abs(countIn(parts, 1) - 0.4 * (size - countIn(parts, -1))) <= 0.9;
  const isNeeded = (parts, row) =>
    new Set(links.filter((link) => link.includes(row)).flatMap((link) => link.map((end) => parts[end]))).size === 3;
  const counts = [...everyAssignment(size, [-1, 0, 1])]
    .filter((parts) => isValid(parts) && parts.every((part, row) => part >= 0 || isNeeded(parts, row)))
    .map((parts) => countIn(parts, -1));
  const { parts } = await run('separated', inputsFor(vectors, { fractions: [0.6, 0.4] }), { similarity: 0 });
  expect([isValid(parts), countIn(parts, -1)]).toEqual([true, Math.min(...counts)]);
});

test('separated does not depend on the order in which the cores find the pairs', async () => {
  const inputs = inputsFor(takeVectors(series, allRows(40)));
  const similarity = await inputs.similarity();
  async function visitWithin(queries, targets, radius, visit) {
    const pairs = [];
    await similarity.geometry.visitWithin(queries, targets, radius, (...pair) => pairs.push(pair), task);
    for (const pair of pairs.toReversed()) visit(...pair);
  }
  const backwards = { ...similarity, geometry: { ...similarity.geometry, visitWithin } };
  const [first, second] = await Promise.all(
    [similarity, backwards].map((each) => closePairs(each, inputs.molecules, 0.4, task)),
  );
  expect(first.graph.ends.length).toBeGreaterThan(100);
  expect(second).toEqual(first);
});

test('separated allows a pair that is exactly as alike as the limit', async () => {
  const inputs = inputsFor(bitVectors(16, [[0, 1, 2], [...allRows(10)]]), { fractions: [0.5, 0.5] });
  const partsAt = async (similarity) => new Set((await run('separated', inputs, { similarity })).parts);
  expect([(await partsAt(0.3)).size, (await partsAt(0.29)).size]).toEqual([2, 1]);
});

test.each([
  // Two thirds of each side give four ninths and one ninth of the pairs.
  ['every molecule meets every target', (row) => row % 12, 144 * (4 / 9)],
  ['the table falls into blocks', (row) => 12 * Math.floor(row / 12) + (row % 3), 0],
])('with both unseen, few pairs are dropped where %s', async (_, targetOf, dropped) => {
  const size = dropped ? 144 : 120;
  const molecules = labelsBy(size, (row) => Math.floor(row / (dropped ? 12 : 3)));
  const targets = labelsBy(size, targetOf);
  const goal = { fractions: [0.8, 0.2], weights: new Float64Array(size).fill(1) };
  const side = (groups) => (fractions) => packGroups(groups, '', { ...goal, fractions }, 1, task);
  const table = { molecules, targets, splitMolecules: side(molecules), splitTargets: side(targets) };
  const { parts } = await splitBoth(table, goal, seededRandom(1), task);
  expect([sharesOf(parts, 2, goal.weights), countIn(parts, -1)]).toEqual([[0.8, 0.2], dropped]);
  for (const { labels } of [molecules, targets]) {
    const inTest = new Set(labels.filter((_label, row) => parts[row] === 1));
    expect(labels.some((label, row) => parts[row] === 0 && inTest.has(label))).toBe(false);
  }
});
