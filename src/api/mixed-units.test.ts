import { expect, test, vi } from 'vitest';
import { task } from '../kernels/fixtures/plain.ts';
import { sarActivity, usualChoice } from '../methods/sar/activity.ts';
import { allRows } from '../model/arrays.ts';
import { textColumn } from '../model/column.ts';
import { createSpace } from '../model/space.ts';
import { clusterRows } from './clustering/clustering.ts';
import { withConversion } from './describing.ts';
import { pickRequest, pickRows } from './picking.ts';
import { cliffPairs } from './sar/cliffs.ts';
import { matchedPairs } from './sar/matched-pairs.ts';
import { takeYardstick } from './splitting/audit-request.ts';
import { splitRequest } from './splitting/split-request.ts';

// The engine counts the cores as it loads.
vi.hoisted(() => vi.stubGlobal('navigator', {}));
// The pool would sort in a worker.
vi.mock('../engine/methods.ts', () => ({
  sortRows: async ({ values }) => allRows(values.length).sort((a, b) => values[b] - values[a]),
}));

const name = 'Standard Value';
const download = (...units) =>
  createSpace({
    molecules: { rows: allRows(3), source: { reading: { activityColumn: name } } },
    ids: textColumn('id', ['a', 'b', 'c']),
    columns: [{ kind: 'number', name, values: Float64Array.of(10, 200, 95) }, textColumn('Standard Units', units)],
    steps: [],
  });
const [mixed, sound] = [download('nM', 'nM', '%'), download('nM', 'nM', 'nM')];
const pick = (space, options, rows = allRows(3)) =>
  pickRows(space, pickRequest(space, { method: 'best-of-cluster', clusters: 'id', n: 2, ...options }), rows, task);

test.each(
  Object.entries({
    cliffs: () => cliffPairs(mixed, { activity: name }, task),
    'matched pairs': () => matchedPairs(mixed, { activity: name }, task),
    'an audit': () => takeYardstick(mixed, { activity: name }),
    'a logarithm': () => withConversion(mixed, { column: name, to: 'log10' }),
    'a concentration': () => withConversion(mixed, { column: name, to: 'concentration' }),
    'a pick': () => pick(mixed, { score: name }),
    'a clustering': () => clusterRows(mixed, { method: 'sphere-exclusion', score: name }, task),
    strata: () => splitRequest(mixed, { method: 'random', stratify: name }),
    weights: () => splitRequest(mixed, { method: 'random', weights: name }),
    'an order': () => splitRequest(mixed, { method: 'time', column: name }),
  }),
)('values in several units are refused for %s', async (_, ask) => {
  await expect(async () => ask()).rejects.toThrow('"Standard Value" mixes units (nM, %)');
});

test('they are not taken by default, as those in one unit are', async () => {
  expect([mixed, sound].map((space) => takeYardstick(space, {})[0].activity?.name)).toEqual([undefined, name]);
  await expect(cliffPairs(mixed, {}, task)).rejects.toThrow('need the option "activity"');
  expect(() => pick(mixed)).toThrow('needs the option "score"');
  expect([...(await pick(sound))]).toEqual([1, 2]);
});

test('rows that share a unit can still be compared', async () => {
  const rows = Uint32Array.of(0, 1);
  expect([...(await pick(mixed, { score: name }, rows))]).toEqual([1, 0]);
  expect(sarActivity(mixed, { ...usualChoice(mixed, name), log: true }, rows).values[0]).toBe(1);
});
