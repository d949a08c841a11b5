import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparer } from '../../kernels/comparison.ts';
import { randomFingerprints } from '../../kernels/fixtures/plain.ts';
import { takeMeasure } from '../../methods/measure.ts';
import { comparisonOf, metricsFor } from '../../methods/metrics/index.ts';
import { allRows } from '../../model/arrays.ts';
import { bitsOf } from '../../model/features/fingerprints.ts';
import { best, ranked } from '../../model/ranking.ts';
import { bitCandidates, bitScores } from './bit-similarity.ts';

const { signal } = new AbortController();
const SIZE = 2 * 8192 + 200;
// Three tiles, with empty, sparse, dense and full rows.
const densities = [0, 0.02, 0.1, 0.6, 1];
const vectors = { kind: 'bit', ...randomFingerprints(SIZE, 300, (row) => densities[row % 5], 1) };

test.each(metricsFor('bit'))('a scan by $id equals the plain comparison, and its cuts lose nothing', async ({ id }) => {
  const comparison = comparisonOf(takeMeasure({ metric: id })[0], vectors.width);
  for (const row of densities.keys()) {
    const expected = Float64Array.from(allRows(SIZE), comparer(comparison, comparison.value, vectors, row, vectors));
    const order = ranked(allRows(SIZE), expected, comparison.type === 'similarity');
    const search = { vectors, query: bitsOf(vectors, row), comparison, signal };
    expect((await bitScores(search)).findIndex((score, i) => score !== expected[i])).toBe(-1);
    for (const cut of [{ limit: 20 }, { threshold: expected[order[19]] }]) {
      const { rows, scores } = await bitCandidates(search, cut);
      expect([...order.subarray(0, 20)].map((each) => scores[rows.indexOf(each)])).toEqual(
        [...order.subarray(0, 20)].map((each) => expected[each]),
      );
    }
  }
});

test('the best k are the first k of a full ranking', () => {
  const scores = fc.array(fc.integer({ min: 0, max: 30 }), { maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(scores, fc.integer({ min: 1, max: 40 }), fc.boolean(), (list, limit, descending) => {
      const [rows, values] = [allRows(list.length), new Float64Array(list)];
      expect(best(rows, values, descending, limit)).toEqual(ranked(rows, values, descending).slice(0, limit));
    }),
    { seed: 1 },
  );
});
