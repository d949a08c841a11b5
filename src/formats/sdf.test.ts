import { expect, test } from 'vitest';
import { load, molblock, v3000 } from './fixtures/load.ts';

const FIRST = `${molblock('CCO', 'ethanol')}> <pKi>\n5.5\n\n$$$$\n`;
const SECOND = `${molblock('CC(=O)[O-]', 'acetate')}> <note>\nline 1\nline 2\n\n> <pKi>\n>6\n\n$$$$\n`;
const SDF = FIRST + SECOND;

test.each(
  Object.entries({
    clean: SDF,
    'with CRLF': SDF.replaceAll('\n', '\r\n'),
    'as V3000': SDF.replace(molblock('CCO'), v3000('CCO')),
    'without the final $$$$': SDF.slice(0, -7),
    'without any $$$$': SDF.replaceAll('$$$$\n', ''),
    'without $$$$ or a blank line': SDF.replaceAll('\n$$$$\n', ''),
    'without a blank line before $$$$': SDF.replaceAll('\n\n$$', '\n$$$$'),
    'with blank lines after $$$$': `\n${FIRST}\n\n${SECOND}\n\n`,
    'with spaces on separator lines': SDF.replaceAll('\n\n', '\n \n').replaceAll('$\n', '$ \n'),
    'with blank lines around M  END': SDF.replaceAll('M  END\n', '\nM  END\n\n'),
    'with other tag lines': SDF.replace('> <pKi>', '>  25  <pKi>  (MD-1) ').replace('> <note>', '><note>'),
    'without the version': SDF.replaceAll('999 V2000', ''),
  }),
)('an SDF reads the same %s', async (_, text) => {
  expect(await load(text)).toMatchObject({
    smiles: ['CCO', 'CC(=O)[O-]'],
    ids: ['ethanol', 'acetate'],
    cells: { note: ['', 'line 1\nline 2'], pKi: ['5.5', '>6'] },
    rejected: [],
    warnings: [],
  });
});

test.each(
  Object.entries({
    nonsense: 'nonsense\n> <pKi>\n9\n\n$$$$\n',
    'too few atoms': FIRST.replace('  3  2', '  9  2'),
    'no M  END': FIRST.replace('M  END\n', ''),
    'its end missing': `${FIRST.split('\n').slice(0, 6).join('\n')}\n`,
  }),
)('a record with %s does not touch the next', async (_, bad) => {
  const { ids, cells, rejected } = await load(FIRST + bad + SECOND);
  expect([ids, cells.pKi, rejected.length]).toEqual([['ethanol', 'acetate'], ['5.5', '>6'], 1]);
});

test('ids are titles, else an id-like field, else record numbers', async () => {
  const untitled = `${molblock('CCO')}> <Compound ID>\nX-1\n\n$$$$\n`;
  expect(await load(untitled)).toMatchObject({ ids: ['X-1'], idColumn: 'Compound ID' });
  expect(await load(`a${untitled}`)).toMatchObject({ ids: ['a'], idColumn: undefined });
  expect(await load(`a${untitled}`, { idColumn: 'Compound ID' })).toMatchObject({
    ids: ['X-1'],
    cells: { Title: ['a'] },
  });
  expect((await load(molblock('CCO'))).ids).toEqual(['1']);
  await expect(load(untitled, { idColumn: 'nope' })).rejects.toThrow('Unknown id column "nope"');
});

test('a pasted molblock may have lost its blank title', async () => {
  expect(await load(molblock('CCO').trim())).toMatchObject({ smiles: ['CCO'], ids: ['1'] });
  expect(await load(molblock('CCO').slice(1))).toMatchObject({ smiles: ['CCO'], ids: ['1'] });
});

test('a molblock within a value is no record', async () => {
  expect((await load(`${molblock('CCO')}> <core>\n${molblock('CC')}\n$$$$\n`)).smiles).toEqual(['CCO']);
});
