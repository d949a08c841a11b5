import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { zip } from './fixtures/files.ts';
import { cellsOf, fileOf, load, molblock } from './fixtures/load.ts';

const FILES = {
  'set/README': 'I made these\nNo more\n',
  'set/X-1.2.mol': molblock('CCO', 'ethanol'),
  'set/bad.mol': '',
  'set/deep/b.sdf.gz': gzipSync(`${molblock('CCN', 'amine')}> <pKi>\n5\n\n$$$$\n`),
  'set/logo.png': Buffer.from('\x89PNG\r\n', 'latin1'),
  'set/values.csv': 'id,x\nX-1.2,4\n',
  'set/.DS_Store': 'CCC',
  '__MACOSX/set/b.mol': 'CCC',
};

test.each([
  ['a folder', Object.entries(FILES).map(([name, content]) => fileOf(content, name))],
  ['a zip', await zip(FILES)],
  ['a zip in a zip', await zip({ 'inner.zip': await zip(FILES) })],
])('in %s of one-molecule files, their names are the ids', async (_, content) => {
  const result = await load(content);
  expect(result).toMatchObject({
    smiles: ['CCO', 'CCN'],
    ids: ['X-1.2', 'b'],
    cells: { Title: ['ethanol', 'amine'], pKi: ['', '5'], 'Source file': ['set/X-1.2.mol', 'set/deep/b.sdf.gz'] },
    rejected: [{ fault: expect.stringContaining('is empty') }],
    warnings: ['README', 'logo.png', 'values.csv'].map((name) => expect.stringContaining(`Skipped "set/${name}"`)),
  });
  expect(cellsOf(result.table.rejectedCells)).toEqual({
    ID: ['bad'],
    Title: [''],
    pKi: [''],
    'Source file': ['set/bad.mol'],
  });
});

test('it is an error if nothing is readable', async () => {
  await expect(load([fileOf('', 'a.mol'), fileOf('hello', 'b.txt')])).rejects.toThrow('None of the 2 files');
  await expect(load(await zip({ '.hidden': 'CCO' }))).rejects.toThrow('no files');
  await expect(load(await zip({ 'a.csv': 'id,x\na,1' }))).rejects.toMatchObject({ name: 'NoStructures' });
});

test('a changed byte in a zip is an error, not another molecule', async () => {
  const bytes = Buffer.from(await zip({ 'a.smi': 'CCO\nCCN\n' }, 0));
  bytes.write('O', bytes.indexOf('CCN'));
  await expect(load(bytes)).rejects.toThrow('damaged');
});
