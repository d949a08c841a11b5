import { expect, test } from 'vitest';
import { parseCell } from './cell.ts';

test.each([
  ['number', ' 1.234 ', 1.234, 0],
  ['number', '1,5', 1.5, 0],
  ['number', '0,123', 0.123, 0],
  ['number', '> 1,234.5', 1234.5, 2],
  ['number', 'n.d.', NaN, 0],
  ['date', '13/02/2024', Date.UTC(2024, 1, 13), 0],
  ['date', '02/02/2024', Date.UTC(2024, 1, 2), 0],
  ['date', '', NaN, 0],
] as const)('the %s %j is read', (kind, text, value, qualifier) => {
  expect(parseCell(kind, text)).toEqual({ value, qualifier });
});

test.each([
  ['number', '1,234'],
  ['number', '5 nM'],
  ['date', '01/02/2024'],
  ['date', '2023-02-29'],
] as const)('the %s %j is ambiguous or invalid', (kind, text) => expect(parseCell(kind, text)).toBeUndefined());
