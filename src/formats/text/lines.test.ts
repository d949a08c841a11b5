import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Content } from '../bytes/content.ts';
import { inputOf } from '../bytes/input.ts';
import { fileOf, load, molblock } from '../fixtures/load.ts';
import { Warnings } from '../warnings.ts';
import { Lines } from './lines.ts';

async function linesOf(bytes: Uint8Array, chunkBytes?: number): Promise<string[]> {
  const warnings = new Warnings();
  const input = new Lines(new Content(inputOf(fileOf(bytes), chunkBytes), warnings), warnings);
  await input.fill(Infinity);
  return input.lines;
}

const ENCODERS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  (text) => gzipSync(text),
  (text) => Buffer.concat([gzipSync(Buffer.from(text).subarray(0, 4100)), gzipSync(Buffer.from(text).subarray(4100))]),
];

test('lines do not depend on encoding, line ends, compression or chunk size', async () => {
  const line = fc.string({ unit: fc.constantFrom('C', ' ', 'é', '€', '🧪'), minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(
    fc.array(line, { minLength: 20, maxLength: 40 }),
    fc.constantFrom(...ENCODERS),
    fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'),
    fc.integer({ min: 5, max: 60 }),
    async (tail, encode, lineEnd, chunkBytes) => {
      // The first line fills the bytes that are read in one piece to recognise the file.
      const lines = ['C'.repeat(4090), ...tail];
      expect(await linesOf(encode(lines.join(lineEnd)), chunkBytes)).toEqual(lines);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('Windows-1252 is read with a warning, line by line', async () => {
  const bytes = Buffer.concat([Buffer.from('CCO \xb5M\x96\x80\n', 'latin1'), Buffer.from('CCN é')]);
  expect(await load(bytes)).toMatchObject({ ids: ['µM–€', 'é'], warnings: [expect.stringContaining('Windows-1252')] });
});

test.each([
  ['SMILES', 'CCCCCCCCCCO\n'],
  ['SDF', `${molblock('CCCCCCCCCCO')}> <x>\n123456\n\n$$$$\n`],
])('truncated gzip of %s gives whole records only', async (_, record) => {
  // Stored without compression, so that the cut can fall anywhere in the last record.
  const whole = gzipSync(record.repeat(5), { level: 0 });
  for (const lost of [4, 9]) {
    const { smiles, rejected, warnings } = await load(whole.subarray(0, -8 - lost));
    expect(smiles).toEqual(Array(4).fill('CCCCCCCCCCO'));
    expect([...warnings, ...rejected.map(({ fault }) => fault)]).toEqual(
      Array(2).fill(expect.stringContaining('truncated')),
    );
  }
});

test('gzip with a wrong checksum is an error', async () => {
  const bytes = gzipSync('CCO\nCCN\n', { level: 0 });
  bytes[bytes.indexOf('CCN')] = 'O'.charCodeAt(0);
  await expect(load(bytes)).rejects.toThrow('damaged gzip');
});

test.each([1, 5, 200_000])('gzip may be padded with %i zeros', async (count) => {
  const padded = Buffer.concat([gzipSync('CCO\nCCN'), Buffer.alloc(count)]);
  expect(await load(padded)).toMatchObject({ smiles: ['CCO', 'CCN'], warnings: [] });
});
