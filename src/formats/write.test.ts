import { read, utils } from '@e965/xlsx';
import { TextWriter, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import fc from 'fast-check';
import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { expect, test } from 'vitest';
import { cellText, type Column } from '../model/column.ts';
import { load, molblock } from './fixtures/load.ts';
import type { Cells, Field, Plan } from './write.ts';
import { writeExport } from './writers/index.ts';

const SMILES = ['CCO', 'Oc1ccccc1', 'CC(=O)[O-]'];
const IDS = ['a1', 'a2', 'a3'];

type Data = Field & { cells: Cells };

/** The same three rows again and again, up to the plan's size. */
async function write(format: Plan['format'], ids: string[], fields: Data[], more: Partial<Plan> = {}) {
  const structures = format === 'sdf' ? SMILES.map((smiles) => molblock(smiles)) : SMILES;
  const batch = { structures, ids, values: fields.map(({ cells }) => cells) };
  const plan = { format, gzip: false, idName: 'ID', fields, size: 3, ...more };
  const chunks: BlobPart[] = [];
  const stream = await writeExport(plan, () => Promise.resolve(batch));
  await stream.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
  return new Blob(chunks);
}

const reopen = async (file: Promise<Blob>) => load(await (await file).text());
const cellsOf = (column: Column) => SMILES.map((_, row) => cellText(column, row));

const PIECES = [...'x,;|\t"\'=+-@# \né'.split(''), '$$$$', '> <y>', '\n\n', 'M  END'];
const text = fc
  .string({ unit: fc.constantFrom(...PIECES), maxLength: 5 })
  .map((value) => value.trim().replace(/\n\s+\n/g, '\n\n'));
const three = <T>(value: fc.Arbitrary<T>) => fc.array(value, { minLength: 3, maxLength: 3 });

test.each(['csv', 'tsv', 'sdf'] as const)('%s comes back unchanged', async (format) => {
  const number = fc.double({ noDefaultInfinity: true, noNaN: true });
  const property = fc.asyncProperty(three(text), three(text), number, async (names, [, ...notes], value) => {
    const ids = names.map((name) => `${name.replace(/\s/g, '')}x`);
    const result = await reopen(
      write(format, ids, [
        { name: '=note, "1"', kind: 'text', cells: ['x', ...notes] },
        { name: 'unused', kind: 'text', cells: ['', '', ''], isEmpty: true },
        { name: 'Ki <nM>', kind: 'text', cells: ['>1.5', '', '<=-2'] },
        { name: 'dG', kind: 'number', cells: Float64Array.of(-1.5, value, NaN) },
        { name: 'made', kind: 'date', cells: Float64Array.of(0, NaN, 1_700_000_000_123) },
      ]),
    );
    expect(result).toMatchObject({ smiles: SMILES, ids, rejected: [] });
    expect(result.table.columns.map((column) => [column.name, column.kind, cellsOf(column)])).toEqual([
      ['=note, "1"', 'text', ['x', ...notes]],
      ['unused', 'text', ['', '', '']],
      ['Ki <nM>', 'number', ['>1.5', '', '<=-2']],
      ['dG', 'number', ['-1.5', String(value), '']],
      ['made', 'date', ['1970-01-01', '', '2023-11-14T22:13:20.123Z']],
    ]);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('formulas are guarded, and numbers and the relations of ChEMBL are not', async () => {
  const file = await write(
    'csv',
    ['=1+1', '@a', 'b'],
    [
      { name: 'smiles', kind: 'text', cells: ['-5', "'='", '-ol'] },
      { name: '+x', kind: 'number', cells: Float64Array.of(-1, NaN, 2) },
    ],
  );
  expect(await file.text()).toBe(
    "smiles,ID,smiles (2),'+x\nCCO,'=1+1,-5,-1\nOc1ccccc1,'@a,'=',\nCC(=O)[O-],b,'-ol,2\n",
  );
});

test.each(['smi', 'sdf'] as const)('no id breaks a record of %s', async (format) => {
  const result = await reopen(write(format, ['a\nCCC\tb', '$$$$', '=1, 2'], []));
  expect(result).toMatchObject({ smiles: SMILES, ids: ['a CCC b', '$$$$', '=1, 2'], rejected: [] });
});

test.each([[['"a"', '"b', 'c"']], [['1.1', '1.10', '2']]])('the ids %j come back from a SMILES file', async (ids) => {
  expect(await reopen(write('smi', ids, []))).toMatchObject({ smiles: SMILES, ids });
});

const TYPED: Data[] = [
  { name: 'note', kind: 'text', cells: ['=1+1', '', 'é <b> & _x0041_\u0007\n😀'] },
  { name: 'dG', kind: 'number', cells: Float64Array.of(-0.1, NaN, 1e300) },
  { name: 'made', kind: 'date', cells: Float64Array.of(Date.UTC(2024, 1, 29), NaN, Date.UTC(1969, 0, 1, 12)) },
];
const RECORDS = [
  { smiles: SMILES[0], ID: 'a1', note: '=1+1', dG: -0.1, made: new Date('2024-02-29') },
  { smiles: SMILES[1], ID: 'a2', note: null, dG: null, made: null },
  { smiles: SMILES[2], ID: 'a3', note: TYPED[0].cells[2], dG: 1e300, made: new Date('1969-01-01T12:00Z') },
];

test('Parquet keeps types and missing values, over several row groups', async () => {
  const file = await (await write('parquet', IDS, TYPED, { size: 120_000 })).arrayBuffer();
  expect(parquetMetadata(file).row_groups).toHaveLength(2);
  const records = await parquetReadObjects({ file });
  expect([records.length, records.slice(0, 3), records.slice(-3)]).toEqual([120_000, RECORDS, RECORDS]);
});

test('Excel keeps types and missing values, and has no formulas', async () => {
  const book = read(await (await write('xlsx', IDS, TYPED)).arrayBuffer(), { cellDates: true, UTC: true });
  expect(utils.sheet_to_json(book.Sheets.Molecules, { defval: null, UTC: true })).toEqual(RECORDS);
  expect(book.Sheets.Molecules.C2).not.toHaveProperty('f');
});

test("Excel's limits are errors, also within a zip", async () => {
  const long = (length: number): Data[] => [{ name: 'note', kind: 'text', cells: ['', 'x'.repeat(length), ''] }];
  await expect(write('xlsx', IDS, long(32_767))).resolves.toBeInstanceOf(Blob);
  await expect(write('xlsx', IDS, long(32_768), { parts: [{ name: 'a', size: 3 }] })).rejects.toThrow(
    '"note" of molecule "a2" has 32,768',
  );
  await expect(write('xlsx', IDS, [], { size: 1_048_576 })).rejects.toThrow('holds 1,048,575 molecules');
  const wide = Array.from({ length: 16_383 }, () => TYPED[1]);
  await expect(write('xlsx', IDS, wide)).rejects.toThrow('would have 16,385');
});

test('the files of a zip take their rows across batches', async () => {
  const parts = [1, 4, 1].map((size, at) => ({ name: `é${at}`, size }));
  const file = new Uint8Array(await (await write('smi', IDS, [], { size: 6, parts })).arrayBuffer());
  const entries = await new ZipReader(new Uint8ArrayReader(file), { useWebWorkers: false }).getEntries();
  const texts = await Promise.all(
    entries.map(async (entry) => (entry.directory ? '' : entry.getData(new TextWriter()))),
  );
  expect(entries.map(({ filename }) => filename)).toEqual(['é0.smi', 'é1.smi', 'é2.smi']);
  expect(texts.map((each) => each.match(/a\d/g)?.join())).toEqual(['a1', 'a2,a3,a1,a2', 'a3']);
});
