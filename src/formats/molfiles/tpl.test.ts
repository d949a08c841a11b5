import { expect, test } from 'vitest';
import { canonical, read } from './fixtures/read.ts';
import { ring, tpl } from './fixtures/write.ts';

test('charges, aromatic bonds and several molecules', async () => {
  const { results, titles } = await read(tpl('N1 C C C C C', ring(6, '1.5')) + tpl('C C O O-1', '1-2 2-3:2.0 2-4'));
  expect(results).toEqual(['c1cc[nH+]cc1', 'CC(=O)[O-]'].map(canonical));
  expect(titles).toEqual(['compound 7', 'compound 7']);
});

test('picometres become ångströms', async () => {
  expect((await read(tpl('C O', '1-2'))).records[0].structure).toContain('    1.5000    0.0000    0.0000 O');
});

test('a missing atom is a fault', async () => {
  expect((await read(tpl('C O', '1-2').replace(/^2 O.*\n/m, ''))).results[0]).toContain('declares 2 atoms but lists 1');
});
