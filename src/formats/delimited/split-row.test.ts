import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { splitRow } from './split-row.ts';

const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;\t"\n#é'.split('')), maxLength: 6 });

test('well-formed text splits as Papa Parse wrote it', () => {
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 5 });
  const property = fc.property(rows, fc.constantFrom(...([',', ';', '\t', '|'] as const)), (expected, delimiter) => {
    const lines = expected
      .map((row) => Papa.unparse([row], { delimiter }))
      .join('\n')
      .split('\n');
    const found: string[][] = [];
    for (let at = 0; at < lines.length;) {
      const { cells, lineCount } = splitRow(lines, at, delimiter);
      found.push(cells);
      at += lineCount;
    }
    expect(found).toEqual(expected.map((row) => row.map((text) => text.trim())));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
