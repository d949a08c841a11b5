import { expect, test } from 'vitest';
import { textColumn } from '../../model/column.ts';
import { strataIn, weightsOf } from './split-columns.ts';

const numbers = (values) => ({ kind: 'number', name: 'y', values: Float64Array.from(values) });
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
function namesIn(column) {
  const { count, nameOf } = strataIn(column);
  return Array.from({ length: count }, (_, stratum) => nameOf(stratum));
}

test('few values are classes, many are cut at quantiles, and missing ones are a stratum', () => {
  expect(namesIn(numbers([1, 0, NaN, 1]))).toEqual(['y 1', 'y 0', 'those without y']);
  expect(namesIn(numbers(upTo(20)))).toEqual(['y 1 to 4', 'y 5 to 8', 'y 9 to 12', 'y 13 to 16', 'y 17 to 20']);
  expect(namesIn(numbers([...upTo(80).fill(0), ...upTo(19)]))).toEqual(['y 0', 'y 1 to 19']);
});

test.each([0, -1, NaN, Infinity])('a weight of %d is refused by its row', (weight) => {
  const space = { size: 2, ids: textColumn('id', ['a', 'b']), columns: [numbers([1, weight])] };
  expect(() => weightsOf(space, 'y')).toThrow('row 1 (id "b")');
});
