import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '../model/limits.ts';
import { zip } from './fixtures/files.ts';
import { load, molblock } from './fixtures/load.ts';

const HUGE = 'C'.repeat(LIMITS.recordBytes + 1);
const sdf = (value: string) => `${molblock('CCC')}> <x>\n${value}\n\n$$$$\n${molblock('CCO')}$$$$\n`;

test.each([
  ['a SMILES', () => `${HUGE}\nCCO`],
  ['a name', () => `CCC ${HUGE}\nCCO b`],
  ['a cell of wide characters', () => `smiles,x\nCCC,${'€'.repeat(LIMITS.recordBytes / 2.5)}\nCCO,b`],
  ['a line of SDF', () => sdf(HUGE)],
  ['many lines of SDF', () => sdf(`${'x'.repeat(999)}\n`.repeat(10_001))],
])('%s over the limit costs only its record', async (_, text) => {
  const { smiles, rejected } = await load(text());
  expect([smiles, rejected.map(({ fault }) => fault)]).toEqual([['CCO'], [expect.stringContaining('10 MB')]]);
  expect(rejected[0].text.length).toBeLessThan(2000);
});

test.each([
  ['CSV', (names: string[]) => `smiles,${names.slice(1).join()}\nCCO${',1'.repeat(names.length - 1)}`],
  ['SDF', (names: string[]) => molblock('CCO') + names.map((name) => `> <${name}>\n1\n\n`).join('')],
])('%s may have as many columns as the limit, and no more', { timeout: 30_000 }, async (_, text) => {
  const names = Array<string>(LIMITS.columns).fill('x');
  expect((await load(text(names))).smiles).toEqual(['CCO']);
  await expect(load(text([...names, 'y']))).rejects.toThrow('20,000 columns');
});

test('gzip that expands beyond reason is refused, also in a zip', { timeout: 30_000 }, async () => {
  const bomb = Buffer.concat(Array<Buffer>(30).fill(gzipSync(HUGE)));
  await expect(load(bomb)).rejects.toThrow('beyond reason');
  await expect(load(await zip({ 'a.smi': 'CCO', 'b.gz': bomb }))).rejects.toThrow('beyond reason');
});

test('a zip is refused by the sizes that it declares', async () => {
  const bytes = Buffer.from(await zip({ 'a.smi': 'CCO' }));
  bytes.writeUInt32LE(2e9, bytes.indexOf('PK\x01\x02') + 24);
  await expect(load(bytes)).rejects.toThrow('beyond reason');
});
