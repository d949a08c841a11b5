import { describe, expect, test } from 'vitest';
import { series, task } from '../../kernels/fixtures/plain.ts';
import { allRows } from '../../model/arrays.ts';
import { textColumn } from '../../model/column.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { inputsFor, labelsBy, run } from './fixtures/inputs.ts';
import { splitters } from './index.ts';
import { sharesOf, shortfallsOf } from './shortfalls.ts';

const some = takeVectors(series, allRows(120));
const wording = { names: ['a', 'b', 'c'], obstacle: 'Why.', stratumName: (stratum) => `class ${stratum}` };

describe.each(splitters)('$id', ({ id, parameters }) => {
  const options = id === 'separated' ? { similarity: 0.9 } : {};

  test.each([0, 1, 2, 12])('gives each of %i molecules a part, also if all are alike', async (count) => {
    for (const rows of [allRows(count), new Uint32Array(count)]) {
      const { parts } = await run(id, inputsFor(takeVectors(series, rows)), options);
      expect(parts.filter((part) => part === 0 || part === 1)).toHaveLength(count);
    }
  });

  test('meets the fractions by weight and in each stratum, and keeps copies together', async () => {
    const inputs = inputsFor(some, {
      fractions: [0.6, 0.25, 0.15],
      weights: Float64Array.from(allRows(120), (row) => 10 + (row % 7)),
      strata: labelsBy(120, (row) => Number(row % 60 < 21)),
      molecules: labelsBy(120, (row) => (row >= 117 ? row - 60 : row)),
    });
    const { parts } = await run(id, inputs, options);
    expect(parts.subarray(117)).toEqual(parts.subarray(57, 60));
    expect(shortfallsOf(parts, inputs, wording)).toEqual([]);
    expect((await run(id, inputs, options)).parts).toEqual(parts);
  });

  test('leaves out the rows that are no molecule', async () => {
    const { parts } = await run(id, inputsFor(some, { molecules: labelsBy(120, (row) => row - 90) }), options);
    expect(parts.lastIndexOf(-1)).toBe(89);
    expect(Math.max(...parts.subarray(0, 90))).toBe(-1);
  });

  test('can be cancelled', async () => {
    await expect(run(id, inputsFor(some), options, { ...task, signal: AbortSignal.abort() })).rejects.toThrow('abort');
  });

  test.runIf('seed' in parameters && id !== 'least-leakage')('follows the seed', async () => {
    const drawn = id === 'scaffold' ? { rarestLast: false } : options;
    const partsWith = async (seed) => (await run(id, inputsFor(some), { ...drawn, seed })).parts;
    expect(await partsWith(1)).not.toEqual(await partsWith(2));
  });
});

test('a cluster that is too large stays whole, and the note gives the numbers', async () => {
  const inputs = inputsFor(some, { clusters: labelsBy(120, (row) => Math.max(0, row - 107)) });
  const { parts, obstacle } = await run('cluster', inputs);
  expect(sharesOf(parts, 2, inputs.weights)).toEqual([0.9, 0.1]);
  expect(shortfallsOf(parts, inputs, { ...wording, obstacle })).toEqual([
    'The asked sizes were not met: a has 90% in place of 80%, b has 10% in place of 20%. A cluster cannot be divided. The largest of the 13 is 90% of the whole.',
  ]);
});

test('the commonest scaffolds train, and ties go by the SMILES', async () => {
  const scaffolds = textColumn('scaffold', ['d', 'a', 'c', 'a', 'b', 'a', 'e', 'e', 'a', 'f']);
  const inputs = inputsFor(takeVectors(series, allRows(10)), { descriptor: async () => scaffolds });
  expect([...(await run('scaffold', inputs)).parts]).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
});

test('each cluster can be a fold, and clusters that share a molecule are one', async () => {
  const molecules = labelsBy(9, (row) => (row === 8 ? 0 : row));
  const { parts, count, notes } = await run('folds', inputsFor(takeVectors(series, allRows(9)), { molecules }), {
    balanced: false,
  });
  expect([[...parts], count]).toEqual([[0, 0, 0, 1, 1, 1, 0, 0, 0], 2]);
  expect(notes[0]).toContain('made 2 of the 3');
});

test('time goes oldest first, and parts neither a date nor a molecule', async () => {
  const times = Float64Array.of(5, 1, 3, 3, NaN, 2, 9, 3, 8, NaN);
  const molecules = labelsBy(10, (row) => ({ 6: 1, 9: 8 })[row] ?? row);
  const inputs = inputsFor(takeVectors(series, allRows(10)), { times, molecules, fractions: [0.55, 0.45] });
  const { parts, notes } = await run('time', inputs);
  expect([...parts]).toEqual([1, 0, 0, 0, -1, 0, 0, 0, 1, 1]);
  expect(notes).toEqual(['Left out 1 row without a date.', '2 rows took the earlier date of an identical molecule.']);
});
