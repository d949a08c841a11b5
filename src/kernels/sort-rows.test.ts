import { expect, test } from 'vitest';
import { textColumn } from '../model/column.ts';
import { sortRows } from './sort-rows.ts';

test('puts missing numbers last in both directions, and keeps ties in row order', () => {
  const column = { kind: 'number', name: 'n', values: Float64Array.of(2, NaN, -1, 2, NaN, 10) };
  expect([...sortRows(column, false)]).toEqual([2, 0, 3, 5, 1, 4]);
  expect([...sortRows(column, true)]).toEqual([5, 0, 3, 2, 1, 4]);
});

test('orders the numbers within text by value', () => {
  expect([...sortRows(textColumn('id', ['CHEMBL10', '', 'CHEMBL9', 'aspirin']), false)]).toEqual([3, 2, 0, 1]);
});
