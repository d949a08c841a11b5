import fc from 'fast-check';
import { parquetWriteBuffer, type ColumnSource } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { denseRow } from '../../model/features/vectors.ts';
import { load } from '../fixtures/load.ts';

function parquet(columnData: ColumnSource[], rowGroupSize = 1): Uint8Array {
  return new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize }));
}

const SMILES: ColumnSource = { name: 'smiles', data: ['CCO', 'CCN'] };

test('columns keep their types', async () => {
  const result = await load(
    parquet([
      { name: 'name', data: ['007', '8'] },
      SMILES,
      { name: 'pKi', data: [0.1 + 0.2, null], type: 'DOUBLE' },
      { name: 'single', data: [5.1, Infinity], type: 'FLOAT' },
      { name: 'count', data: [1n, -2n], type: 'INT64' },
      { name: 'barcode', data: [-(2n ** 53n) - 2n, 1n], type: 'INT64' },
      { name: 'when', data: [new Date('2024-03-15T01:02:03.004Z'), null], type: 'TIMESTAMP' },
      { name: 'flag', data: [true, false] },
      { name: 'word', data: ['NA', '2024-03-15'] },
      { name: 'IC50', data: ['>100', '5.2'] },
      { name: 'list', data: [[1, 2], []], type: 'JSON' },
    ]),
  );
  expect(result).toMatchObject({ format: 'Parquet', smiles: SMILES.data, ids: ['007', '8'], activityColumn: 'pKi' });
  expect(result.cells).toEqual({
    pKi: ['0.30000000000000004', ''],
    single: ['5.1', ''],
    count: ['1', '-2'],
    barcode: ['-9007199254740994', '1'],
    when: ['2024-03-15T01:02:03.004Z', ''],
    flag: ['true', 'false'],
    word: ['NA', '2024-03-15'],
    IC50: ['>100', '5.2'],
    list: ['[1,2]', '[]'],
  });
  expect(result.kinds).toMatchObject({ count: 'number', barcode: 'text', when: 'date', IC50: 'number' });
  expect(result.warnings).toEqual([expect.stringContaining('Infinite')]);
});

test('decimals lose no digits', async () => {
  const decimal = { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, converted_type: 'DECIMAL', precision: 38 } as const;
  const bytes = parquetWriteBuffer({
    columnData: [SMILES, { name: 'long', data: [12345678901234567891n, 1n] }, { name: 'price', data: [-1.25, 0.3] }],
    schema: [
      { name: 'root', num_children: 3 },
      { name: 'smiles', type: 'BYTE_ARRAY', converted_type: 'UTF8', repetition_type: 'REQUIRED' },
      { name: 'long', ...decimal, scale: 0, repetition_type: 'REQUIRED' },
      { name: 'price', ...decimal, scale: 2, repetition_type: 'REQUIRED' },
    ],
  });
  expect((await load(new Uint8Array(bytes))).cells).toEqual({
    long: ['12345678901234567891', '1'],
    price: ['-1.25', '0.3'],
  });
});

test('numbers come back exactly, whatever the size of the row groups', async () => {
  const numbers = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1, maxLength: 30 });
  const property = fc.asyncProperty(numbers, fc.integer({ min: 1, max: 12 }), async (data, groupSize) => {
    const bytes = parquet(
      [
        { name: 'smiles', data: data.map(() => 'CCO') },
        { name: 'y', data, type: 'DOUBLE' },
      ],
      groupSize,
    );
    expect(await load(bytes)).toMatchObject({ cells: { y: data.map(String) }, kinds: { y: 'number' } });
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a file without structures or without its end says so', async () => {
  await expect(load(parquet([{ name: 'x', data: [1] }]))).rejects.toMatchObject({ name: 'NoStructures' });
  await expect(load(parquet([SMILES]).subarray(0, -9))).rejects.toThrow('incomplete');
});

test('times of day and intervals are text', async () => {
  const schema = [
    { name: 'root', num_children: 3 },
    { name: 'smiles', type: 'BYTE_ARRAY', converted_type: 'UTF8', repetition_type: 'REQUIRED' },
    { name: 'at', type: 'INT64', converted_type: 'TIME_MICROS', repetition_type: 'REQUIRED' },
    {
      name: 'for',
      type: 'FIXED_LEN_BYTE_ARRAY',
      type_length: 12,
      converted_type: 'INTERVAL',
      repetition_type: 'REQUIRED',
    },
  ];
  const interval = new Uint8Array(Uint32Array.of(0, 3, 1500).buffer);
  const columnData = [SMILES, { name: 'at', data: [36_672_000_000n, 0n] }, { name: 'for', data: [interval, interval] }];
  const { cells } = await load(new Uint8Array(parquetWriteBuffer({ columnData, schema })));
  expect(cells).toEqual({ at: ['10:11:12', '00:00:00'], for: ['P0M3DT1.5S', 'P0M3DT1.5S'] });
});

test('lists of one length beside structures are own features, each with its molecule', async () => {
  const list = (name) => [
    { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', repetition_type: 'OPTIONAL', type: 'DOUBLE' },
  ];
  const smiles = { name: 'smiles', type: 'BYTE_ARRAY', converted_type: 'UTF8', repetition_type: 'REQUIRED' };
  const schema = [{ name: 'root', num_children: 3 }, ...list('model'), smiles, ...list('charges')];
  const columnData = [
    { name: 'model', data: [[0.5, 1], [9, 9], null, [2, NaN], [3, -4]] },
    { name: 'smiles', data: ['CCO', 'C1C', 'CCN', 'CCC', 'CCCl'] },
    { name: 'charges', data: [[1], [1, 2], [1, 2, 3], [], [4]] },
  ];
  const bytes = new Uint8Array(parquetWriteBuffer({ columnData, schema, rowGroupSize: 3 }));
  const { table, cells, warnings } = await load([parquet([SMILES]), bytes, bytes]);
  const [{ name, data, rows }, ...others] = table.ownFeatures;
  const once = ['0.5,1', '', '', '3,-4'];
  expect([name, others]).toEqual(['model', []]);
  expect(Array.from(rows, (row) => (row < 0 ? '' : String(denseRow(data, row))))).toEqual(['', '', ...once, ...once]);
  expect(cells).not.toHaveProperty('model');
  expect(cells.charges.slice(2, 4)).toEqual(['[1]', '[1,2,3]']);
  expect(warnings).toContainEqual(expect.stringContaining('"model" lack 6 molecules'));
});
