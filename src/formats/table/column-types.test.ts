import { expect, test } from 'vitest';
import { load } from '../fixtures/load.ts';

async function column(values: string[], delimiter = '\t', name = 'value') {
  const rows = values.map((value) => `CCO${delimiter}"${value}"`);
  const { kinds, cells, warnings } = await load([`smiles${delimiter}${name}`, ...rows].join('\n'));
  return { kind: kinds[name], cells: cells[name], warnings };
}

test.each([
  ['number', ['1.5', '-2e3', '+.5', '−4'], ['1.5', '-2000', '0.5', '-4']],
  ['number', ['1,5', '1.234,5', '1 000'], ['1.5', '1234.5', '1000']],
  ['number', ['1,234.5', '1,000,000', "2'500"], ['1234.5', '1000000', '2500']],
  ['number', ['0,123', '1,234'], ['0.123', '1.234']],
  ['number', ['1', 'NA', 'NaN', 'n.d.', '', '-', '#DIV/0!'], ['1', '', '', '', '', '', '']],
  ['number', ['>10000', '< 0.5', '≥3', '~7', '=2'], ['>10000', '<0.5', '>=3', '~7', '2']],
  ['text', ['007', '12'], ['007', '12']],
  ['text', ['12345678901234567890', '1'], ['12345678901234567890', '1']],
  ['text', ['Na', 'NA', 'None'], ['Na', '', 'None']],
  ['text', ['1310-11-2', '64-17-5'], ['1310-11-2', '64-17-5']],
  ['text', ["'='", "'>'"], ["'='", "'>'"]],
  ['date', ['2024-03-05', '5.3.2024', '5-Mar-24', 'March 5, 2024', '2024/3/5'], Array(5).fill('2024-03-05')],
  ['date', ['01/02/2024', '13/02/2024'], ['2024-02-01', '2024-02-13']],
  ['date', ['01/02/2024', '2/13/2024 1:30 PM'], ['2024-01-02', '2024-02-13T13:30:00Z']],
  ['date', ['2024-03-05T10:00:00+02:00', 'NA'], ['2024-03-05T08:00:00Z', '']],
])('%s: %j', async (kind, values, cells) => expect(await column(values)).toEqual({ kind, cells, warnings: [] }));

test.each([
  [['1', '2', 'ca. 3', '4'], '"ca. 3" is not a number'],
  [['10 nM', '2 µM'], '"10 nM" is not a number'],
  [['1.5', '2,5'], 'mixes decimal commas and points'],
  [['01/02/2024', '03/04/2024'], 'the day or the month first'],
  [['2024-02-28', '2024-02-29', '2024-02-30'], '"2024-02-30" is not a date'],
])('%j stays text, with the cause', async (cells, cause) => {
  expect(await column(cells)).toEqual({ kind: 'text', cells, warnings: [expect.stringContaining(cause)] });
});

test('1,234 goes by the delimiter with a warning, or by other columns without one', async () => {
  expect(await column(['1,234'], ',')).toMatchObject({ cells: ['1234'], warnings: [expect.stringContaining('1,234')] });
  expect(await column(['1,234'], ';')).toMatchObject({
    cells: ['1.234'],
    warnings: [expect.stringContaining('1,234')],
  });
  expect(await load('smiles\ta\tb\nCCO\t1,234\t0,5')).toMatchObject({ cells: { a: ['1.234'] }, warnings: [] });
  expect(await load('smiles\ta\tb\nCCO\t1,234\t0.5')).toMatchObject({ cells: { a: ['1234'] }, warnings: [] });
});

test("Excel's day numbers are pointed out", async () => {
  expect((await column(['45366'], ',', 'Date')).warnings).toEqual([expect.stringContaining('Excel')]);
});

test('rejected records have no say in the type', async () => {
  expect((await load('smiles,x\nCCO,1\nC1CC,oops\nCCN,2')).kinds).toEqual({ x: 'number' });
});

test('the missing value of pandas has no qualifier', async () => {
  const { table } = await load('smiles,Ki\nCCO,>10\nCCN,<NA>\nCCC,5');
  expect([...table.columns[0].qualifiers]).toEqual([2, 0, 0]);
});
