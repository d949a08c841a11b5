import { expect, test } from 'vitest';
import { allRows } from './arrays.ts';
import { textColumn } from './column.ts';
import { pooledIn, unsaidIn } from './potency.ts';
import { createSpace } from './space.ts';

/** Each record is a type, a relation, a value, a unit and a target. */
function download(...records) {
  const names = ['standard_type', 'standard_relation', 'standard_value', 'standard_units', 'target_chembl_id'];
  const columns = names.map((name, at) => {
    const cells = records.map((record) => record[at] ?? '');
    return at === 2 ? { kind: 'number', name, values: Float64Array.from(cells) } : textColumn(name, cells);
  });
  return createSpace({ molecules: { rows: allRows(records.length) }, ids: textColumn('id', []), columns, steps: [] });
}
const unsaid = (...records) => unsaidIn(download(...records), 'standard_value');

test('exact values in one unit need no note', () => {
  expect(unsaid(['Ki', '=', 1, 'nM'], ['Ki', '~', 2, 'nM'], ['Ki', '>', NaN, '%'])).toBeUndefined();
});

test('the conversion takes the commonest unit of concentration, and the name of its only type', () => {
  const [inhibition, ki] = [
    ['Inhibition', '=', 50, '%'],
    ['Ki', '=', 1, 'nM'],
  ];
  const { text, conversion } = unsaid(inhibition, inhibition, inhibition, ['IC50', '>', 3, 'uM'], ki, ki);
  expect(text).toBe('“standard_value” mixes units (%, uM, nM) and shows 1 limit, such as >3 uM, as if exact.');
  expect(conversion).toMatchObject({ unit: 'nM', name: 'pKi' });
  expect(unsaid(ki, ['IC50', '>', 3, 'nM']).conversion.name).toBe('pActivity');
});

test('values that are no concentrations are left to a filter', () => {
  expect(unsaid(['T1/2', '=', 2, 'hr'], ['Inhibition', '=', 50, '%']).filterBy).toBe('standard_units');
  expect(unsaid(['Inhibition', '<', 10, '%']).filterBy).toBe('standard_relation');
});

test('targets, and then types, are pooled only among the rows that pass', () => {
  const space = download(['Ki', '=', 1, 'nM', 'A'], ['Kd', '=', 1, 'nM', 'A'], ['Ki', '=', 1, 'nM', 'B']);
  const separator = (...passing) => pooledIn(space, 'standard_value', passing)?.filterBy;
  expect([separator(1, 1, 1), separator(1, 1, 0), separator(1, 0, 0)]).toEqual([
    'target_chembl_id',
    'standard_type',
    undefined,
  ]);
});
