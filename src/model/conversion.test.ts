import { expect, test } from 'vitest';
import { isLowBest } from './conversion.ts';
test('a name tells which end of a column is good', () => {
  const names = ['Ki (nM)', 'IC50', 'docking score', 'pIC50', 'y [pEC50/pKi]', 'p(exp_mean)', 'solubility'];
  expect(names.map(isLowBest)).toEqual([true, true, true, false, false, false, undefined]);
});
