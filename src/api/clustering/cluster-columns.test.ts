import { expect, test } from 'vitest';
import { textColumn } from '../../model/column.ts';
import { clustersOf } from './cluster-columns.ts';

/** As they come back from a workspace or a link: coded by first appearance. */
function stored(names) {
  const columns = [
    textColumn('Cluster', names),
    { kind: 'number', name: 'Distance', values: Float64Array.of(0, 0.2, 0, 0.4) },
    textColumn('Centre', ['yes', 'no', 'yes', 'no']),
  ];
  const step = { operation: 'cluster', parameters: {}, columns: columns.map(({ name }) => name) };
  return { columns, steps: [step] };
}

test('clusters are read from their names, whatever their codes', () => {
  const { sizes, centers, spreads } = clustersOf(stored(['2', '1', '1', '1']));
  expect([[...sizes], [...centers]]).toEqual([
    [3, 1],
    [2, 0],
  ]);
  expect(spreads[0]).toBeCloseTo(0.3, 12);
  expect(clustersOf(stored(['7', '1', '1', 'x']))).toBeUndefined();
});
