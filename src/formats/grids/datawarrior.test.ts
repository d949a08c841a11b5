import { expect, test } from 'vitest';
import { load, molblock } from '../fixtures/load.ts';

const [ETHANOL, BENZENE] = ['eMHAIh@', 'gFp@DiTt@@@'];
const SMILES = ['CCO', 'c1ccccc1'];
const DWAR = `<datawarrior-fileinfo>
<version="3.3">
<rowcount="2">
</datawarrior-fileinfo>
<column properties>
<columnName="Structure">
<columnProperty="specialType\tidcode">
<columnName="FragFp">
<columnProperty="specialType\tFragFp">
<columnProperty="parent\tStructure">
<columnName="Cluster">
<columnProperty="parent\tStructure">
</column properties>
FragFp\tStructure\tName\tCluster\tNote
<a"b\t${ETHANOL}\tethanol\t1\t"one<NL>two
<c>\t${BENZENE}\tbenzene\t2\tsee|#|0:1
<datawarrior properties>
<mainView="Table">
</datawarrior properties>
`;

test('a DataWarrior file gives its visible columns', async () => {
  const result = await load(DWAR);
  expect(result).toMatchObject({ smiles: SMILES, ids: ['ethanol', 'benzene'], rejected: [], warnings: [] });
  expect(result.cells).toEqual({ Cluster: ['1', '2'], Note: ['"one\ntwo', 'see'] });
});

test('a DataWarrior file that lacks rows has a warning', async () => {
  expect((await load(DWAR.replace('"2"', '"3"'))).warnings).toEqual([expect.stringContaining('3 rows')]);
});

test.each([
  `Structure [idcode]\tid\n${ETHANOL} !BbOvw?_x?\ta\n${BENZENE}\tb\nnonsense\tc`,
  `id,x\na,${ETHANOL}\nb,${BENZENE}\nc,nonsense`,
])('idcodes are found in a table: %j', async (text) => {
  expect(await load(text)).toMatchObject({ smiles: SMILES, ids: ['a', 'b'], rejected: [{ structure: 'nonsense' }] });
});

test.each([
  ['whole', (block: string) => block],
  ['with $$$$', (block: string) => `${block}$$$$\n`],
  ['without a header', (block: string) => block.replace(/RDKit.*/, '')],
])('molblocks are found in a table: %s', async (_, change) => {
  const text = `id,drawing,y\na,"${change(molblock('CCO'))}",1\nb,"${change(molblock('c1ccccc1'))}",2\nc,,3\n`;
  expect(await load(text)).toMatchObject({ smiles: SMILES, ids: ['a', 'b'], cells: { y: ['1', '2'] }, warnings: [] });
});
