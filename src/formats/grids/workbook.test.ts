import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { workbook } from '../fixtures/files.ts';
import { load, molblock } from '../fixtures/load.ts';

const DATA = [
  ['id', 'smiles', 'pKi'],
  ['a', 'CCO', 5.5],
  ['b', 'CCN', 0.1 + 0.2],
];
const CLEAN = { smiles: ['CCO', 'CCN'], ids: ['a', 'b'], cells: { pKi: ['5.5', '0.30000000000000004'] } };

test.each(['xlsx', 'xls', 'xlsb', 'ods'] as const)('%s keeps every digit', async (type) => {
  expect(await load(workbook({ Data: DATA }, type))).toMatchObject({ ...CLEAN, activityColumn: 'pKi', warnings: [] });
});

test('titles, empty rows and empty columns are passed over, also in gzip', async () => {
  const rows = [[null, 'Screen of May'], [], ...DATA.map((row) => [null, ...row])];
  const result = await load(gzipSync(workbook({ Data: rows })));
  expect(result).toMatchObject({ ...CLEAN, columnNames: DATA[0], warnings: [expect.stringContaining('Skipped')] });
});

test('the first sheet with structures is read, unless another is chosen', async () => {
  const book = workbook({
    Notes: [
      ['by', 'lab'],
      ['me', 3],
    ],
    Empty: [],
    Data: DATA,
    More: [['smiles'], ['CCC']],
  });
  expect(await load(book)).toMatchObject({
    ...CLEAN,
    sheet: 'Data',
    sheetNames: ['Notes', 'Empty', 'Data', 'More'],
    warnings: [expect.stringContaining('"Notes", "More"')],
  });
  expect(await load(book, { sheet: 'More' })).toMatchObject({ smiles: ['CCC'], warnings: [] });
  await expect(load(book, { sheet: 'Notes' })).rejects.toMatchObject({ name: 'NoStructures' });
  await expect(load(book, { sheet: 'Empty' })).rejects.toThrow('is empty');
  await expect(load(book, { sheet: 'x' })).rejects.toThrow('Unknown sheet "x"');
});

test('cells keep the type that they are stored with', async () => {
  const { cells, kinds, warnings } = await load(
    workbook({
      Data: [
        ['smiles', 'lot', 'padded', 'flag', 'error', 'mixed', 'qualified', 'day', 'time', 'digits'],
        [
          'CCO',
          '007',
          { t: 'n', v: 7, z: '000' },
          true,
          { t: 'e', v: 7 },
          1.234,
          '>100',
          { t: 'n', v: 45366, z: 'dd/mm/yyyy' },
          { t: 'n', v: 0.5, z: 'h:mm' },
          '1.50',
        ],
        [
          'CCN',
          12,
          { t: 'n', v: 12, z: '000' },
          false,
          2,
          '<1,5',
          '5.2',
          { t: 'n', v: 45366.75, z: 'm/d/yy h:mm' },
          null,
          '2',
        ],
      ],
    }),
  );
  expect(cells).toEqual({
    lot: ['007', '12'],
    padded: ['007', '012'],
    flag: ['true', 'false'],
    error: ['', '2'],
    mixed: ['1.234', '<1.5'],
    qualified: ['>100', '5.2'],
    day: ['2024-03-15', '2024-03-15T18:00:00Z'],
    time: ['12:00', ''],
    digits: ['1.50', '2'],
  });
  expect(kinds).toMatchObject({ error: 'number', mixed: 'number', qualified: 'number', day: 'date', digits: 'text' });
  expect(warnings).toEqual([expect.stringMatching(/"digits".*stores its numbers as text/)]);
});

test('days may count from 1904', async () => {
  const book = workbook(
    {
      Data: [
        ['smiles', 'day'],
        ['CCO', { t: 'n', v: 1, z: 'yyyy-mm-dd' }],
      ],
    },
    'xlsx',
    true,
  );
  expect((await load(book)).cells).toEqual({ day: ['1904-01-02'] });
});

test('cells may hold molblocks', async () => {
  const book = workbook({
    Data: [
      ['id', 'drawing'],
      ['a', molblock('CCO')],
      ['b', molblock('CCN', 'amine')],
    ],
  });
  expect(await load(book)).toMatchObject({ smiles: CLEAN.smiles, ids: CLEAN.ids, structureColumn: 'drawing' });
});

test('a changed byte is an error, not another number', async () => {
  const bytes = Buffer.from(workbook({ Data: DATA }));
  bytes.write('6', bytes.indexOf('<v>5.5') + 3);
  await expect(load(bytes)).rejects.toThrow('damaged');
});

test('a sheet of notes or of a few solvents does not win over the data', async () => {
  const rows = Array.from({ length: 12 }, (_, i) => [`c1ccccc1${'C'.repeat(i + 1)}`]);
  const sheets = { Notes: [['Read me'], ['NO']], Solvent: [['smiles'], ['CS(C)=O']], Data: [['smiles'], ...rows] };
  expect((await load(workbook(sheets))).sheet).toBe('Data');
});
