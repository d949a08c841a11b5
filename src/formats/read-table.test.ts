import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { workbook, zip } from './fixtures/files.ts';
import { cellsOf, fileOf, load } from './fixtures/load.ts';
import { readTable } from './read-table.ts';

const CSV = 'id,Ki\n007,1.5\n8,>2\n';
const CELLS = { id: ['007', '8'], Ki: ['1.5', '>2'] };
const read = (content: string | Uint8Array, sheet?: string) => readTable(fileOf(content), { sheet });

test.each(
  Object.entries({
    commas: CSV,
    'decimal commas': CSV.replaceAll(',', ';').replace('.', ','),
    tabs: CSV.replaceAll(',', '\t'),
    spaces: CSV.replaceAll(',', '  '),
    'a sep= line': `sep=|\n${CSV.replaceAll(',', '|')}`,
    'a title': `Screen of May, by lab 3\n\n${CSV}`,
    'comments and a # header': `# made by hand\n#${CSV}# the end\n`,
    gzip: gzipSync(CSV),
    zip: await zip({ 'a/x.csv': CSV }),
    xlsx: workbook({ Data: [['Screen'], ['id', 'Ki'], ['007', 1.5], [8, '>2']] }),
    Parquet: new Uint8Array(
      parquetWriteBuffer({ columnData: Object.entries(CELLS).map(([name, data]) => ({ name, data })) }),
    ),
  }),
)('a table without structures reads the same with %s', async (_, content) => {
  const { columns } = await read(content);
  expect([cellsOf(columns), columns.map(({ kind }) => kind)]).toEqual([CELLS, ['text', 'number']]);
  await expect(load(content)).rejects.toMatchObject({
    name: 'NoStructures',
    message: expect.stringContaining('joined'),
  });
});

test('the texts are as they were written, and SMILES are a column like any other', async () => {
  expect(cellsOf((await read('smiles,x\nCCO,1.50')).texts)).toEqual({ smiles: ['CCO'], x: ['1.50'] });
});

test('a row with too many fields is left out with a warning', async () => {
  const { columns, warnings } = await read(`${CSV}9,1,5\n`);
  expect([cellsOf(columns), warnings]).toEqual([CELLS, [expect.stringContaining('"9,1,5"')]]);
});

test('a sheet can be chosen', async () => {
  const book = workbook({ A: [['x'], [1]], B: [['y'], [2]] });
  expect(await read(book)).toMatchObject({ sheet: 'A', sheetNames: ['A', 'B'] });
  expect(cellsOf((await read(book, 'B')).columns)).toEqual({ y: ['2'] });
});

test('any text gives columns of one length, or an error that names the file', async () => {
  const text = fc.string({
    unit: fc.constantFrom(...',;\t| "#\n\n\n'.split(''), 'id', 'x', '1,5', 'sep=,'),
    maxLength: 25,
    size: 'max',
  });
  const property = fc.asyncProperty(text, async (content) => {
    const table = await read(content).catch((error: Error) => {
      expect(error.message).toMatch(/^"input" /);
    });
    const lengths = Object.values(cellsOf(table?.columns ?? [])).map(({ length }) => length);
    expect(new Set(lengths).size).toBeLessThan(2);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
