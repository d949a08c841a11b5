import { expect, test } from 'vitest';
import { pastedFile } from './pasted.ts';

test('only a line of nothing but SMILES is split', async () => {
  expect(await pastedFile(' CCO, [Na+].[Cl-];*c1ccccc1\n').text()).toBe('CCO\n[Na+].[Cl-]\n*c1ccccc1');
  for (const text of ['CCO,ethanol', 'CCO,1', 'CCO,CN\nCCC,CO', 'C[C@H](N)[C@H](C)O |&1:1,3|'])
    expect(await pastedFile(text).text()).toBe(text);
});
