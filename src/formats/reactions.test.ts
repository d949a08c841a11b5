import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rxnBlockOf } from '../model/reactions/rxn-block.ts';
import { areStructures, cellsOf, fileOf, molblock, v3000 } from './fixtures/load.ts';
import { readRecords } from './read.ts';
import { writeRdf } from './writers/reactions.ts';
import { streamOf } from './writers/writer.ts';

const blockOf = (write) => rxnBlockOf({ reactants: [write('CCO')], agents: [write('O')], products: [write('CC=O')] });
const RXN = blockOf(molblock);

async function read(contents, options = {}) {
  const files = [contents].flat().map((each, at) => fileOf(each, `file${at}`));
  const reader = readRecords(files, options, areStructures);
  const batches = [];
  for (let batch = await reader.next(); batch; batch = await reader.next()) batches.push(batch);
  const records = batches.flatMap((batch) => batch.records);
  const { ids, columns, reading } = reader.finish(Uint32Array.from(records.keys()));
  const structures = records.map(({ structure, fault }) => fault ?? structure);
  return {
    notation: batches[0].notation,
    structures,
    ids: cellsOf([ids])[ids.name],
    cells: cellsOf(columns),
    ...reading,
  };
}

test.each([
  'reaction_smiles\nCCO>>CC=O\n[Na+].[OH-].C>>CO |f:0.1,^1:2|',
  'CCO>>CC=O first one\n[Na+].[OH-].C>>CO |f:0.1,^1:2| second one',
  'name,rxn\na,CCO>>CC=O\nb,[Na+].[OH-].C>>CO |f:0.1,^1:2|',
])('reaction SMILES are found in %j', async (text) => {
  const structures = ['CCO>>CC=O', '[Na+].[OH-].C>>CO |f:0.1,^1:2|'];
  expect(await read(text)).toMatchObject({ notation: 'reaction', structures, warnings: [] });
});

test('molecules come before reactions, in a table and among files, with a warning', async () => {
  const table = 'reaction_smiles,product\nCCO>>CC=O,CC=O\nCCCO>>CCC=O,CCC=O';
  expect(await read(table)).toMatchObject({
    structureColumn: 'product',
    warnings: [expect.stringContaining('"reaction_smiles", choose')],
  });
  expect((await read(table, { structureColumn: 'reaction_smiles' })).notation).toBe('reaction');
  expect((await read(table.replace('reaction_', ''))).notation).toBe('reaction');
  expect(await read([RXN, 'CCO'])).toMatchObject({
    structures: ['CCO'],
    warnings: [expect.stringMatching(/^Skipped "file0"/)],
  });
});

test('a mixed column is read as what most of it is', async () => {
  expect(await read('CCO>>CC=O\nCCCC\nCN>>C=N')).toMatchObject({
    notation: 'reaction',
    warnings: [expect.stringMatching(/both/)],
  });
  expect(await read('CCO>>CC=O\nCCCC\nCCN')).toMatchObject({
    notation: 'smiles',
    warnings: [expect.stringMatching(/both/)],
  });
});

test('RXN blocks are read from several files, from one, and from cells', async () => {
  const structures = [RXN, blockOf(v3000)];
  expect(await read(structures)).toMatchObject({ notation: 'rxn', structures, ids: ['file0', 'file1'] });
  expect((await read(structures.join('\n$$$$\n').replaceAll('\n', '\r\n'))).structures).toEqual(structures);
  expect(await read(`id,rxn\na,"${RXN}"\nb,"${RXN}"`)).toMatchObject({ notation: 'rxn', structures: [RXN, RXN] });
});

test('RDF gives its registry numbers as ids, and its data as columns', async () => {
  const long = `$DATUM ${'a'.repeat(73)}+\nb\nnext line`;
  const records = [
    `$RFMT $RIREG 7\n${RXN}\n$DTYPE YIELD\n$DATUM 85.5\n$DTYPE NOTE\n${long}`,
    `$MFMT $MIREG 9\n${molblock('C')}`,
  ];
  expect(await read(['$RDFILE 1', '$DATM 1/2/03 4:05', ...records].join('\n'))).toMatchObject({
    structures: [RXN, 'This is a molecule, in a file that begins with reactions.'],
    ids: ['7', '9'],
    cells: { YIELD: ['85.5', ''], NOTE: [`${'a'.repeat(73)}b\nnext line`, ''] },
  });
});

test('any text survives RDF', async () => {
  const piece = fc.constantFrom('\n', '$RFMT', '$DTYPE x', '$DATM', '+', ' ', '😀', 'a'.repeat(36), 'b'.repeat(71));
  const texts = fc
    .sample(fc.array(piece, { maxLength: 12 }), { seed: 1, numRuns: 300 })
    .map((each) => `${each.join('')}z`.trim());
  const batch = { structures: texts.map(() => RXN), ids: texts.map((_, row) => `$RFMT ${row}`), values: [texts] };
  const file = streamOf(writeRdf({ idName: 'ID', fields: [{ name: 'note', kind: 'text' }] }, [batch]));
  expect(await read(await new Response(file).text())).toMatchObject({ ids: batch.ids, cells: { note: texts } });
});
