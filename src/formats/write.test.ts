import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellText, textColumn, type Column, type TextColumn } from '../model/column.ts';
import { load, molblock } from './fixtures/load.ts';
import { writers, type Writer } from './write.ts';

const SMILES = ['CCO', 'Oc1ccccc1', 'CC(=O)[O-]'];

function write(id: Writer['id'], ids: TextColumn, columns: Column[]): string {
  const [writer] = writers.filter((each) => each.id === id);
  const structures = writer.notation === 'smiles' ? SMILES : SMILES.map((smiles) => molblock(smiles));
  const records = structures.map((structure, row) => writer.record(structure, { ids, columns }, row));
  return writer.header({ ids, columns }) + records.join('');
}

const PIECES = [...'x,;|\t"\'=+-@# \né'.split(''), '$$$$', '> <y>', '\n\n', 'M  END'];
const text = fc
  .string({ unit: fc.constantFrom(...PIECES), maxLength: 5 })
  .map((value) => value.trim().replace(/\n\s+\n/g, '\n\n'));
const three = <T>(value: fc.Arbitrary<T>) => fc.array(value, { minLength: 3, maxLength: 3 });

test.each(['csv', 'tsv', 'sdf'] as const)('%s comes back unchanged', async (format) => {
  const number = fc.double({ noDefaultInfinity: true });
  const property = fc.asyncProperty(three(text), three(text), three(number), async (names, notes, [a, b]) => {
    const ids = textColumn(
      'ID',
      names.map((name) => `${name.replace(/\s/g, '')}x`),
    );
    const columns: Column[] = [
      textColumn('=note, "1"', ['x', notes[1], notes[2]]),
      { kind: 'number', name: 'Ki <nM>', values: Float64Array.of(1.5, a, b), qualifiers: Uint8Array.of(2, 0, 3) },
      { kind: 'date', name: 'made', values: Float64Array.of(0, NaN, 1_700_000_000_123) },
    ];
    const result = await load(write(format, ids, columns));
    const cellsOf = (column: Column) => SMILES.map((_, row) => cellText(column, row));
    expect(result).toMatchObject({ smiles: SMILES, ids: cellsOf(ids), rejected: [] });
    expect(result.table.columns.map((column) => [column.name, column.kind, cellsOf(column)])).toEqual(
      columns.map((column) => [column.name, column.kind, cellsOf(column)]),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('formulas are guarded, and numbers and the relations of ChEMBL are not', () => {
  const columns: Column[] = [
    textColumn('smiles', ['-5', "'='", '-ol']),
    { kind: 'number', name: '+x', values: Float64Array.of(-1, NaN, 2) },
  ];
  expect(write('csv', textColumn('ID', ['=1+1', '@a', 'b']), columns)).toBe(
    "smiles,ID,smiles (2),'+x\nCCO,'=1+1,-5,-1\nOc1ccccc1,'@a,'=',\nCC(=O)[O-],b,'-ol,2\n",
  );
});

test.each(['smi', 'sdf'] as const)('no id breaks a record of %s', async (format) => {
  const result = await load(write(format, textColumn('ID', ['a\nCCC\tb', '$$$$', '=1, 2']), []));
  expect(result).toMatchObject({ smiles: SMILES, ids: ['a CCC b', '$$$$', '=1, 2'], rejected: [] });
});
