import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allRows } from './arrays.ts';
import { cellText, textColumn } from './column.ts';
import { passingMask } from './filter.ts';
import { columnNames, columnOf, createSpace, smilesAt, subsetOf, withResult } from './space.ts';
import { packTexts, textAt } from './texts.ts';

const numbers = (name, ...values) => ({ kind: 'number', name, values: Float64Array.from(values) });
const space = createSpace({
  name: 'four',
  molecules: { source: { smiles: packTexts(['C', 'N', 'O', 'S']) }, rows: allRows(4) },
  ids: textColumn('id', ['a', 'b', 'c', 'd']),
  columns: [
    { ...numbers('Ki', 1, NaN, 3, 4), qualifiers: Uint8Array.of(0, 0, 0, 2) },
    textColumn('set', ['x', 'y', '', 'x']),
  ],
  steps: [],
});

test('texts come back as they went in', () => {
  const property = fc.property(fc.array(fc.string({ unit: 'binary' })), (strings) => {
    const texts = packTexts(strings);
    expect(strings.map((_, i) => textAt(texts, i))).toEqual(strings);
  });
  fc.assert(property, { seed: 1, examples: [[['\ufeffa']]] });
});

test('a subset of a subset keeps each structure with its own id and values', () => {
  const subset = subsetOf(subsetOf(space, Uint32Array.of(3, 2, 0), 'three'), Uint32Array.of(2, 0), 'two');
  const cells = (row) => [
    smilesAt(subset.molecules, row),
    ...columnNames(subset).map((name) => cellText(columnOf(subset, name), row)),
  ];
  expect([cells(0), cells(1)]).toEqual([
    ['C', 'a', '1', 'x'],
    ['S', 'd', '>4', 'x'],
  ]);
  expect(subset.molecules.source).toBe(space.molecules.source);
});

test("a result replaces an earlier result, but never the file's own column", () => {
  const step = { operation: 'project', summary: '', parameters: {} };
  const twice = withResult(withResult(space, step, [numbers('Ki', 5, 5, 5, 5)]), step, [numbers('Ki', 6, 6, 6, 6)]);
  expect(columnNames(twice)).toEqual(['id', 'Ki', 'set', 'Ki (2)']);
  expect(['Ki', 'Ki (2)'].map((name) => cellText(columnOf(twice, name), 0))).toEqual(['1', '6']);
});

test('filters include their bounds, drop missing values unless asked, and combine', () => {
  const range = { kind: 'range', column: 'Ki' };
  const passing = (...filters) => passingMask(space, filters).join('');
  expect(passing(range)).toBe('1111');
  expect(passing({ ...range, min: 1, max: 3 })).toBe('1010');
  expect(passing({ ...range, max: 3, keepMissing: true })).toBe('1110');
  expect(passing({ ...range, min: 2 }, { kind: 'categories', column: 'set', chosen: [-1, 1] })).toBe('0010');
});
