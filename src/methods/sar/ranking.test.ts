import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QUALIFIERS } from '../../model/column.ts';
import { groupsOf } from '../../model/groups.ts';
import { ranked, seriesAmong, signOf } from './ranking.ts';

/** Each record is a group, a structure and a cell such as `<5`. */
async function rank(records, best = 'high', passing = records.map(() => 1)) {
  const cells = records.map(([, , cell]) => /^([<>]?)(.*)/.exec(String(cell)));
  const values = Float64Array.from(cells, ([, , number]) => Number(number));
  const qualifiers = Uint8Array.from(cells, ([, sign]) => QUALIFIERS.indexOf(sign));
  const activity = { name: 'pKi', log: false, best, values, column: { kind: 'number', values, qualifiers } };
  const labels = Int32Array.from(records, ([label]) => label);
  const members = { groups: groupsOf(labels, 3), passing, structureAt: (row) => records[row][1] };
  return ranked(await seriesAmong(members, activity, new AbortController().signal), 'median', activity);
}
const told = (series) => series.map(({ label, size, median }) => `${label}: ${size}, ${signOf(median)}${median.value}`);

test('limits and repeats do not flatter a series', async () => {
  const lucky = [
    [0, 'a', 10],
    [0, 'b', '<6'],
    [0, 'c', '<6'],
  ];
  const repeated = [
    [1, 'd', 9],
    [1, 'd', 9],
    [1, 'd', 8],
    [1, 'e', 4],
    [1, 'f', 5],
    [1, 'g', NaN],
  ];
  const records = [...lucky, ...repeated, [2, 'h', 5], [2, 'i', 6]];
  expect(told(await rank(records))).toEqual(['2: 2, 5.5', '1: 3, 5', '0: 3, <6']);
  expect(told(await rank(records, 'low'))).toEqual(['1: 3, 5', '2: 2, 5.5', '0: 3, <6']);
  expect(told(await rank(lucky, 'high', [1, 0, 0]))).toEqual(['0: 1, 10']);
});

test('whatever the limits hide, the true median lies on the side that the sign gives', async () => {
  const value = fc.record({ truth: fc.nat(20), sign: fc.constantFrom('', '', '<', '>'), gap: fc.nat(5) });
  const property = fc.asyncProperty(fc.array(value, { minLength: 1 }), async (values) => {
    const cell = ({ truth, sign, gap }) => sign + (truth + { '': 0, '<': gap, '>': -gap }[sign]);
    const [{ median }] = await rank(values.map((each, i) => [0, String(i), cell(each)]));
    const sorted = values.map(({ truth }) => truth).toSorted((a, b) => a - b);
    const truth = (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
    const allowed = { '': [0], '<': [-1, 0], '>': [0, 1], '~': [-1, 0, 1] }[signOf(median)];
    expect(allowed).toContain(Math.sign(truth - median.value));
  });
  await fc.assert(property, { seed: 1 });
});
