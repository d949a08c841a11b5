import { expect, test, vi } from 'vitest';
import { descriptorsIn } from '../../methods/descriptors/in-space.ts';
import { allRows } from '../../model/arrays.ts';
import { textColumn } from '../../model/column.ts';
import { columnNames, createSpace, subsetOf, withResult } from '../../model/space.ts';
import { resultsIn, withoutResult } from './erasing.ts';

// The engine counts the cores as it loads.
vi.hoisted(() => vi.stubGlobal('navigator', {}));

const numbers = (name) => ({ kind: 'number', name, values: new Float64Array(2) });
const opened = createSpace({
  molecules: { source: {}, rows: allRows(2) },
  ids: textColumn('id', ['a', 'b']),
  columns: [numbers('Ki')],
  steps: [{ operation: 'open', parameters: {} }],
});
const ran = (space, [operation, parameters, ...names]) =>
  withResult(space, { operation, summary: operation, parameters }, names.map(numbers));
const after = (...runs) => ({ space: runs.reduce(ran, opened), filters: [] });
const operationsOf = ({ space }) => space.steps.map(({ operation }) => operation);

const CONVERT = ['convert', { column: 'Ki' }, 'pKi'];
const CLIFFS = ['cliffs', { activity: 'pKi' }, 'Cliffs'];

test('a result goes with its view, and with the earlier runs that it replaced', () => {
  const sheet = after(['decompose', {}, 'Core', 'R1', 'R5'], CONVERT, ['decompose', {}, 'Core', 'R2']);
  const view = { color: { column: 'R2' }, size: { column: 'pKi' }, filters: [{ column: 'Core' }, { column: 'Ki' }] };
  const left = withoutResult({ ...sheet, ...view }, 'R2');
  expect([columnNames(left.space), operationsOf(left)]).toEqual([
    ['id', 'Ki', 'pKi'],
    ['open', 'convert'],
  ]);
  expect(left).toMatchObject({ color: undefined, size: view.size, filters: [{ column: 'Ki' }] });
});

test('descriptors go one at a time', () => {
  const sheet = after(['describe', { descriptors: ['amw', 'tpsa'] }, 'MW', 'TPSA']);
  const left = withoutResult(sheet, 'MW');
  expect([...descriptorsIn(left.space)]).toEqual([['tpsa', 'TPSA']]);
  expect(left.space.steps[1].summary).toBe('Computed TPSA');
  expect(operationsOf(withoutResult(left, 'TPSA'))).toEqual(['open']);
});

test('what a standing step or a search rests on stays', () => {
  expect(() => withoutResult(after(CONVERT, CLIFFS), 'pKi')).toThrow('A later step rests on it: cliffs');
  expect(resultsIn(after(CONVERT, CLIFFS, ['cliffs', { activity: 'Ki' }, 'Cliffs']))[0].obstacle).toBeUndefined();
  expect(() => withoutResult({ ...after(CONVERT), searches: [{ scores: { column: 'pKi' } }] }, 'pKi')).toThrow(
    'search',
  );
  expect(() => withoutResult(after(CONVERT), 'Ki')).toThrow('No step computed it');
});

test('an earlier map can go, unless rows were picked from it by hand', () => {
  const [first, second] = [
    ['project', {}, 'UMAP 1', 'UMAP 2'],
    ['project', {}, 'PCA 1', 'PCA 2'],
  ];
  expect(resultsIn(after(first, second)).map(({ obstacle }) => obstacle)).toEqual([
    undefined,
    'This is the latest map.',
  ]);
  const space = ran(subsetOf(after(first).space, allRows(1), 'part', { by: 'hand' }), second);
  expect(resultsIn({ space })[0].obstacle).toContain('Took 1 molecule');
});

test('a link keeps to a hosted file only while that lacks the column too', () => {
  const hostedWith = (steps) => withoutResult({ ...after(CONVERT), hosted: { steps } }, 'pKi').hosted;
  expect([hostedWith(1), hostedWith(2)]).toEqual([{ steps: 1 }, undefined]);
});
