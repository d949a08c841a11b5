import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allRows } from '../../model/arrays.ts';
import { denseRow, takeVectors, vectorCount } from '../../model/features/vectors.ts';
import { groupsOf } from '../../model/groups.ts';
import { seededRandom } from '../../model/random.ts';
import { randomFingerprints, randomVectors, vectorsFrom } from '../fixtures/plain.ts';
import { jobOn, plainDistance, plainErrors, plainNearest, squaredDistance } from '../fixtures/plain-quantizing.ts';
import { CenterTree } from './center-tree.ts';
import { takeCodes } from './codes.ts';
import { fitCenters, nearestCenters } from './pqk-means.ts';
import { decode, encode, fitQuantizer } from './quantizer.ts';
import { tablesOf, vote } from './tables.ts';

const [job, seed] = [jobOn(1), 7];
const rowsOf = (vectors) => Array.from({ length: vectorCount(vectors) }, (_, row) => [...denseRow(vectors, row)]);
const counts = randomVectors(2500, 14, [0.9, 0.4], (random) => Math.ceil(12 * random() ** 2), 1, 'count');

async function errorsOf(quantizer, vectors) {
  const decoded = decode(quantizer, await encode(quantizer, vectors, job));
  return rowsOf(vectors).map((row, i) => squaredDistance(row, denseRow(decoded, i)));
}

/** Few levels make equal centroids, and many ties. */
function randomQuantizer(m, levels, random) {
  const centroids = new Float32Array(256 * 2 * m).map(() => Math.floor(levels * random()) / 7);
  return { width: 2 * m, m, bounds: allRows(m + 1).map((j) => 2 * j), centroids };
}
const randomCodes = (length, random) => new Uint8Array(length).map(() => 256 * random());

describe('the quantiser', () => {
  test.each([
    ['sparse bits', randomFingerprints(500, 131, (row) => (row % 10 ? 0.06 : 0.7), 2), 3],
    ['counts', takeVectors(counts, allRows(600)), 3],
    ['numbers far from the origin', randomVectors(400, 5, [1], (random) => Math.fround(1e4 + random()), 3, 'real'), 2],
  ])('gives %s their nearest centroids, where m does not divide the width', async (_, vectors, m) => {
    const quantizer = await fitQuantizer(vectors, { m, seed }, job);
    const some = takeVectors(vectors, allRows(100));
    const least = plainErrors(quantizer, some);
    (await errorsOf(quantizer, some)).forEach((error, row) => expect(error).toBeCloseTo(least[row], 4));
    expect(await encode(quantizer, vectorsFrom(rowsOf(some), 'real'), job)).toEqual(await encode(quantizer, some, job));
  });

  test.each([1, 2, 256])('loses nothing of %i different vectors', async (size) => {
    const vectors = takeVectors(
      counts,
      allRows(3 * size).map((row) => row % size),
    );
    expect(Math.max(...(await errorsOf(await fitQuantizer(vectors, { m: 1, seed }, job), vectors)))).toBe(0);
  });

  test('finds the weighted means of 256 groups, however far apart and uneven', async () => {
    const rows = Array.from(allRows(256), (group) => [0, 0, 0, 4].map((shift) => [100 * group ** 1.5 + shift])).flat();
    const vectors = vectorsFrom([...rows, ...Array.from({ length: 5000 }, () => [1])]);
    const errors = await errorsOf(await fitQuantizer(vectors, { seed }, job), vectors);
    expect(errors.slice(0, rows.length).map((error) => Math.round(Math.sqrt(error)))).toEqual(
      rows.map((_, i) => (i % 4 < 3 ? 1 : 3)),
    );
  });

  test('refuses what it cannot code', async () => {
    const fit = (vectors, m) => fitQuantizer(vectors, { m, seed }, job);
    await expect(fit(counts, 15)).rejects.toThrow('from 1 to 14, not 15');
    await expect(fit(takeVectors(counts, allRows(0)))).rejects.toThrow('no vectors');
    await expect(fit(vectorsFrom([[1e30]]))).rejects.toThrow('Scale the vectors');
    await expect(encode(await fit(vectorsFrom([[1]])), counts, job)).rejects.toThrow('length 1, not 14');
  });
});

describe('PQk-means', () => {
  const shapes = [fc.integer({ min: 1, max: 7 }), fc.constantFrom(2, 5, 1e6), fc.integer()];

  test('finds the nearest centres of brute force, with ties to the lower id', () => {
    const sizes = [fc.constantFrom(1, 2, 16, 17, 33, 256, 257, 600), fc.constantFrom(1, 2, 7), fc.constantFrom(1, 4)];
    const property = fc.property(...shapes, ...sizes, (m, levels, state, k, leafSize, most) => {
      const random = seededRandom(state);
      const [quantizer, centers, n] = [
        randomQuantizer(m, levels, random),
        randomCodes(m * k, random),
        Math.min(k, most),
      ];
      const codes = Uint8Array.of(...centers.subarray(m * (k - 1)), ...randomCodes(m * 12, random));
      const tree = new CenterTree(tablesOf(quantizer));
      tree.plant(centers, leafSize);
      expect(tree.nearest(codes, n)).toEqual(plainNearest({ quantizer, centers }, codes, n));
    });
    fc.assert(property, { numRuns: 25, seed });
  });

  test('votes for the code with the least sum of distances', () => {
    const random = seededRandom(seed);
    const [quantizer, codes] = [randomQuantizer(1, 1e6, random), randomCodes(60, random).map((code) => code % 30)];
    const [offsets, weights] = [Uint32Array.of(0, 1, 10, 60), allRows(60).map((i) => 1 + (i % 7) ** 2)];
    const distance = plainDistance(quantizer);
    const expected = [0, 1, 2].map((cluster) => {
      const members = [...allRows(60).subarray(offsets[cluster], offsets[cluster + 1])];
      const sums = Array.from(allRows(256), (c) =>
        members.reduce((sum, i) => sum + weights[i] * distance([codes[i]], [c]), 0),
      );
      return sums.indexOf(Math.min(...sums));
    });
    expect([...vote(tablesOf(quantizer), { offsets, codes, weights })]).toEqual(expected);
  });

  test('leaves no cluster empty, and makes fewer only if fewer codes can be told apart', async () => {
    const property = fc.asyncProperty(
      ...shapes,
      fc.constantFrom(1, 3, 30, 59, 60, 500),
      async (m, levels, state, k) => {
        const random = seededRandom(state);
        const [quantizer, codes] = [randomQuantizer(m, levels, random), randomCodes(m * 60, random)];
        const centers = await fitCenters(quantizer, codes, { k, seed }, job);
        const different = new Set(rowsOf(decode(quantizer, codes)).map(String)).size;
        expect(centers.length / m).toBe(Math.min(k, different));
        expect(new Set(plainNearest({ quantizer, centers }, codes, 1).labels).size).toBe(centers.length / m);
      },
    );
    await fc.assert(property, { numRuns: 25, seed });
  });

  test('ends where no vote moves a centre, and alike on any number of cores', async () => {
    async function fitOn(cores) {
      const quantizer = await fitQuantizer(counts, { m: 4, seed }, jobOn(cores));
      const codes = await encode(quantizer, counts, jobOn(cores));
      const centers = await fitCenters(quantizer, codes, { k: 200, seed }, jobOn(cores));
      return {
        quantizer,
        codes,
        centers,
        ...(await nearestCenters({ quantizer, centers }, codes, { n: 1 }, jobOn(cores))),
      };
    }
    const fitted = await fitOn(1);
    expect(await fitOn(3)).toEqual(fitted);
    const { quantizer, codes, centers, labels } = fitted;
    expect(await fitCenters(quantizer, codes, { k: 200, seed: seed + 1 }, job)).not.toEqual(centers);
    const { offsets, rows } = groupsOf(labels, 200);
    const voters = { offsets, codes: takeCodes(codes, 4, rows), weights: rows.map(() => 1) };
    expect(vote(tablesOf(quantizer), voters)).toEqual(centers);
  });
});
