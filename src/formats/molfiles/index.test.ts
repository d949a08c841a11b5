import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read, tryToRead } from './fixtures/read.ts';
import { cml, conect, mol2, pdbAtoms, ring, tpl } from './fixtures/write.ts';

test.each(['CCO ethanol\nCCN amine', 'id,smiles\nHETATM,CCO', 'HEADER smiles\nx CCO'])(
  '%j is left to others',
  async (text) => {
    expect(await tryToRead(text)).toBeUndefined();
  },
);

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    removed: fc.nat(12),
    inserted: fc.oneof(
      fc.string({ maxLength: 4 }),
      fc.constantFrom('\n', '-1', '1e99', 'NaN', ' ar', 'N', '/>', '\nMODEL'),
    ),
  }),
  { minLength: 1, maxLength: 4 },
);

// The frame around each record is what parts it from the next, and is not damaged.
describe.each([
  [
    'MOL2',
    '@<TRIPOS>MOLECULE\n',
    mol2('N.ar C.ar N.ar C.ar C.ar C.2 O.co2 O.co2', `${ring(5)} 4-6 6-7:ar 6-8:ar`).slice(18),
    '\n',
  ],
  ['TPL', 'BioCAD format', tpl('N C C C C C', ring(6, '1.5')).slice(13), '\n'],
  ['PDB', '', pdbAtoms('C,0,0,0 O,0,1.22,0 C,1.29,-0.79,0 N,-1.2,-0.7,0') + conect([1, 2, 3, 4]), '\nEND\n'],
  ['MRV', '<MDocument>', cml(['N', 'C', 'C', 'C', 'elementType="C" isotope="13"'], ring(5, 'A')), '</MDocument>\n'],
])('%s', (_, before, body, after) => {
  const good = before + body + after;

  test('damage to a record never throws, and never changes its neighbours', async () => {
    const [expected] = (await read(good)).results;
    const property = fc.asyncProperty(edits, async (changes) => {
      const damaged = changes.reduce(
        (text, { at, removed, inserted }) =>
          text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + removed),
        body,
      );
      const { results, titles } = await read(good + before + damaged + after + good);
      expect([results[0], results.at(-1)]).toEqual([expected, expected]);
      expect(titles).toHaveLength(results.length);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('a long file gives every record once', async () => {
    expect((await read(good.repeat(250))).records).toHaveLength(250);
  });
});
