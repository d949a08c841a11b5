import { describe, expect, test } from 'vitest';
import { load } from '../fixtures/load.ts';

const SMILES = ['CCO', 'Oc1ccccc1', 'CC(=O)O'];
const ROWS = [
  ['smiles', 'name', 'pKi'],
  ['CCO', 'ethyl alcohol', '5.5'],
  ['Oc1ccccc1', 'phenol', '6'],
  ['CC(=O)O', 'acetic acid', '-7.25'],
];
const table = (delimiter: string, rows = ROWS) => rows.map((row) => `${row.join(delimiter)}\n`).join('');
const CSV = table(',');
const CLEAN = {
  smiles: SMILES,
  ids: ['ethyl alcohol', 'phenol', 'acetic acid'],
  cells: { pKi: ['5.5', '6', '-7.25'] },
  activityColumn: 'pKi',
  rejected: [],
};

describe('a table reads the same, and without a warning', () => {
  test.each(
    Object.entries({
      'with commas': CSV,
      'with semicolons': table(';'),
      'with tabs': table('\t'),
      'with pipes': table('|'),
      'with padded pipes': table(' | '),
      'with spaces': table('   '),
      'with a space after each comma': table(', '),
      'with a sep= line': `sep=;\n${table(';')}`,
      'with every cell quoted': CSV.replace(/[^,\n]+/g, '"$&"'),
      'with a delimiter that closes each line': CSV.replaceAll('\n', ',\n'),
      'with empty rows': `\n,,\n${CSV.replaceAll('\n', '\n\n,,\n')}`,
      'with # before the header': `#${CSV}`,
      'with # and a space before the header': `# ${table(' ')}`,
      'with the id first': table(
        ',',
        ROWS.map(([a, b, c]) => [b, a, c]),
      ),
      'with spaces and the structure last': table(
        ' ',
        ROWS.map(([a, b, c]) => [b, c, a]),
      ),
      'with the row names of R': table(
        '\t',
        ROWS.map((row, i) => (i > 0 ? [String(i), ...row] : row)),
      ),
    }),
  )('%s', async (_, text) => expect(await load(text)).toMatchObject({ ...CLEAN, warnings: [] }));
});

describe('lines that are no records', () => {
  test.each(['Screen of May, by lab 3\n\n', 'SMILES,,\n', '# SMILES from ChEMBL\n# v2\n', 'I made these\n'])(
    'a title is skipped with a warning: %j',
    async (title) => {
      for (const text of [CSV, table(' ')]) {
        expect(await load(title + text)).toMatchObject({ ...CLEAN, warnings: [expect.stringContaining('Skipped')] });
      }
    },
  );

  test.each(['Hits of May\n', 'Hits\n\n', 'My best compounds\n'])('so is one above a list: %j', async (title) => {
    for (const text of ['CCO m1\nCCN m2', 'm1,CCO\nm2,CCN']) {
      const warnings = [expect.stringContaining('Skipped')];
      expect(await load(title + text)).toMatchObject({ ids: ['m1', 'm2'], rejected: [], warnings });
    }
  });

  test('comments are counted in one warning', async () => {
    const { smiles, warnings } = await load('# first\nCCO a\n# CCC b\nCCN c\n');
    expect(smiles).toEqual(['CCO', 'CCN']);
    expect(warnings).toEqual(['Skipped as a comment: 2 lines, from line 1, "# first".']);
  });

  test('an id with # and a spreadsheet error are no comments', async () => {
    expect((await load('id,smiles\n#1,CCO\n#2,CCN')).ids).toEqual(['#1', '#2']);
    expect((await load('smiles,id\n#N/A,a\nCCN,b')).rejected).toHaveLength(1);
  });
});

describe('lists without a header', () => {
  test.each([
    ['CCO', ['1']],
    ['C\nO', ['1', '2']],
    ['NO\nCO\nCN', ['1', '2', '3']],
    ['CCO ethyl alcohol\nCCCC 2,2-x\nCCN', ['ethyl alcohol', '2,2-x', '3']],
    ['CCO\u00a0ethanol', ['ethanol']],
    ['CCO compound 1\nCCN compound 2', ['compound 1', 'compound 2']],
    [
      'ethyl alcohol CCO\nphenol Oc1ccccc1\nglacial acetic acid CC(=O)O',
      ['ethyl alcohol', 'phenol', 'glacial acetic acid'],
    ],
    ['CCO\ta\nCCN ethyl amine\nCCC\tpropane', ['a', 'ethyl amine', 'propane']],
    ['CO\tCCCCO\nNO\tCCCN', ['CO', 'NO']],
    ['CCO,12\nCCN,13', ['12', '13']],
    ['CCO structure\nCCN molecule', ['structure', 'molecule']],
  ])('%j', async (text, ids) => expect(await load(text)).toMatchObject({ ids, rejected: [], cells: {} }));

  test('numbers after the name are columns', async () => {
    const { ids, cells } = await load('CCO ethyl alcohol 1.5\nCCN amine NA');
    expect([ids, cells]).toEqual([['ethyl alcohol', 'amine'], { 'Column 3': ['1.5', ''] }]);
  });

  test.each(['not_a_smiles\nCCO', 'invalid_smiles\tm1\nCCO\tm2', 'xyz bad name\nCCO ethanol', 'C1CC,a,1\nCCO,b,2'])(
    'a bad first line is a record: %j',
    async (text) =>
      expect(await load(text)).toMatchObject({ smiles: ['CCO'], rejected: [{ text: text.split('\n')[0] }] }),
  );

  test('one molecule is found after many bad lines', async () => {
    const { smiles, rejected } = await load(`${'C1CC(\nnonsense\n'.repeat(150)}CCO`);
    expect([smiles, rejected.length]).toEqual([['CCO'], 300]);
  });

  test('a lone bad SMILES is a record', async () => expect((await load('C1CC')).rejected).toHaveLength(1));
});

describe('roles', () => {
  test('headers and ids that are valid SMILES fool nothing', async () => {
    expect(await load('NO,SN,x,CO\nCN,B,CCO,1\nCO,C,CCN,2')).toMatchObject({ smiles: ['CCO', 'CCN'], rejected: [] });
    expect(await load('NO,smiles\nCCCC,C\nCCCN,O')).toMatchObject({ smiles: ['C', 'O'], ids: ['CCCC', 'CCCN'] });
  });

  test('a heading that is a molecule is taken with a warning', async () => {
    const warnings = [expect.stringContaining('taken for the header')];
    expect(await load('CO,id,pKi\nCCO,a,5\nCCN,b,6')).toMatchObject({ smiles: ['CCO', 'CCN'], warnings });
  });

  test('of two SMILES columns the one with stereochemistry wins, unless the user says otherwise', async () => {
    const text = 'scaffold_smiles,CanonicalSMILES,IsomericSMILES\nCCC,CC(N)O,C[C@H](N)O';
    const warnings = [expect.stringContaining('has some too')];
    expect(await load(text)).toMatchObject({ structureColumn: 'IsomericSMILES', warnings });
    expect(await load(text, { structureColumn: 'scaffold_smiles' })).toMatchObject({ smiles: ['CCC'], warnings: [] });
  });

  test('a named column is found though it starts with thousands of blanks', async () => {
    const { smiles, rejected } = await load(`id,smiles\n${'x,\n'.repeat(2500)}y,CCO`);
    expect([smiles, rejected.length, rejected[0]]).toEqual([['CCO'], 2500, { structure: '', text: 'x,' }]);
  });

  test('the id and the activity are told from their lookalikes', async () => {
    const text = 'Assay ID,MW,Compound ID,smiles,IC50 SD,IC50 (nM)\nA1,46.1,m1,CCO,1,10\nA2,45.1,m2,CCN,2,20';
    expect(await load(text)).toMatchObject({ idColumn: 'Compound ID', activityColumn: 'IC50 (nM)' });
    expect((await load(text, { idColumn: 'MW' })).ids).toEqual(['46.1', '45.1']);
  });

  test('repeated and empty names become unique', async () => {
    expect((await load('smiles,x,,x\nCCO,1,2,3')).columnNames).toEqual(['smiles', 'x', 'Column 3', 'x (2)']);
  });

  test.each([{ structureColumn: 'nope' }, { idColumn: 'nope' }])('%j is an error', async (options) => {
    await expect(load(CSV, options)).rejects.toThrow(/Unknown .* column "nope".*"pKi"/);
  });
});

describe('damaged rows', () => {
  test('quoted cells and headers may hold line breaks', async () => {
    const { cells } = await load('smiles,"two\r\nlines"\r\nCCO,"a\r\n\r\n# ""b"""\r\nCCN,c');
    expect(cells).toEqual({ 'two\nlines': ['a\n\n# "b"', 'c'] });
  });

  test.each([
    [['"open', 'plain', 'last']],
    [['"open', '"again', '5" disc']],
    [['"open', 'plain', 'close"']],
    [['"a" b', '2\',3"-x', '"']],
  ])('stray quotes swallow no rows: %j', async (names) => {
    const rows = SMILES.map((smiles, i) => [smiles, names[i], '1']);
    expect(await load(table('\t', [ROWS[0], ...rows]))).toMatchObject({ smiles: SMILES, ids: names });
  });

  test.each([',', ';', '\t', '|', ' '])('a CXSMILES block stays whole between %j', async (delimiter) => {
    const cx = 'C[C@H](N)[C@H](C)O |$;;;;;R$,&1:1,3|';
    const { records, ids } = await load(
      table(delimiter, [
        ['smiles', 'id'],
        [cx, 'a'],
        [`"${cx}"`, 'b'],
      ]),
    );
    expect([records.map(({ structure }) => structure), ids]).toEqual([
      [cx, cx],
      ['a', 'b'],
    ]);
  });

  test.each([
    ['smiles,id\nCC O,a\nCCN,b', 'space'],
    ['smiles\tid\nCC O\ta\nCCN\tb', 'space'],
    ['CC (=O)O\nCCN', 'space'],
    ['CC–O\nCCN', 'U+2013'],
    ['C[C@H](N)O |&1:1 a\nCCN b', 'no closing'],
    ['smiles,id,x\nCCO,2,2-a,5\nCCN,b,6', '4 fields where 3'],
  ])('a doubtful row is rejected alone: %j', async (text, cause) => {
    expect(await load(text)).toMatchObject({ smiles: ['CCN'], rejected: [{ fault: expect.stringContaining(cause) }] });
  });

  test('a short row loads with a warning', async () => {
    expect(await load(`${CSV}CCN,amine`)).toMatchObject({
      rejected: [],
      warnings: [expect.stringContaining('line 5')],
    });
  });
});
