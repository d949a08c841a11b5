import initRDKit from '@rdkit/rdkit';
import fc from 'fast-check';
import { Molecule } from 'openchemlib';
import { expect, test } from 'vitest';
import { smilesOfIdcode } from './idcode.ts';

const rdkit = await initRDKit();

function write(smiles: string, as: 'get_cxsmiles' | 'get_v3Kmolblock'): string {
  const molecule = rdkit.get_mol(smiles);
  const text = molecule?.[as]() ?? '';
  molecule?.delete();
  return text;
}

/** Without the chiral flag on its counts line, a molblock would be taken for a racemate. */
function idcodeOf(smiles: string): string {
  return Molecule.fromMolfile(write(smiles, 'get_v3Kmolblock').replace(/(COUNTS.*)0/, '$11')).getIDCode();
}

test.each([
  'c1cc[nH]c1',
  'C[N+](=O)[O-].[Na+].[13CH3-]',
  'C[C@H](N)C(=O)O',
  'C[C@@](N)(O)F',
  '[2H][C@H](C)O',
  'C[S@](=O)CC',
  'C[C@H]1CC[C@@H](C)CC1',
  'CC=CC(N)O',
  'C/C=C/C=C\\CO',
  'C/C=C(\\NC(C)=O)C(=O)O',
  'C/C(=N/C)NO',
  'C1CCC/C=C/CCCC1',
  'C[C@H](N)[C@H](C)O |&1:1,3|',
])('%s comes back from its idcode', (smiles) => {
  const outcome = smilesOfIdcode(idcodeOf(smiles));
  expect('value' in outcome && write(outcome.value, 'get_cxsmiles')).toBe(write(smiles, 'get_cxsmiles'));
});

test('words, and idcodes that were cut or added to, give a reason', () => {
  const whole = idcodeOf('CC(=O)Oc1ccccc1C(=O)O');
  const garbage = fc.oneof(
    fc.string(),
    fc.stringMatching(/^[a-z]{3,30}$/),
    fc.nat(whole.length - 3).map((length) => whole.slice(0, length)),
    fc.string({ minLength: 1 }).map((tail) => whole + tail),
  );
  fc.assert(
    fc.property(garbage, (text) => 'reason' in smilesOfIdcode(text)),
    { seed: 1, numRuns: 300 },
  );
});
