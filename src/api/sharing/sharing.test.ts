import { expect, test, vi } from 'vitest';
import { allRows } from '../../model/arrays.ts';
import { textColumn } from '../../model/column.ts';
import { createSpace, subsetOf } from '../../model/space.ts';
import { packTexts } from '../../model/texts.ts';
import { decodeShare, linkTo } from './sharing.ts';

// The engine counts the cores as it loads.
vi.hoisted(() => vi.stubGlobal('navigator', {}));

test('a link to a subset tells nothing of the molecules and queries that were left behind', async () => {
  const step = (operation, parameters) => ({ operation, summary: operation, parameters });
  const whole = createSpace({
    name: 'all.csv',
    molecules: { source: { options: {}, smiles: packTexts(['CCO', 'secret']), molblocks: [] }, rows: allRows(2) },
    ids: textColumn('id', ['a', 'secret']),
    columns: [],
    steps: [
      step('correct', { record: 2, structure: 'secret', values: { id: 'secret' } }),
      step('pose', { reference: 'ligand', referenceMolblock: 'secret' }),
      step('shape', { reference: 'ligand', referenceMolblock: 'secret' }),
    ],
  });
  const searches = [{ query: { kind: 'substructure', text: 'secret' }, negated: true }];
  const space = subsetOf(whole, allRows(1), 'part', { by: 'criteria', all: [{ filters: [], searches }] });
  const link = await linkTo({ space, filters: [], selection: allRows(0) }, undefined, 'https://example.org/');
  const share = await decodeShare(link.hash.replace('#share=', ''));
  expect(share.data.steps.map(({ operation }) => operation)).toEqual(['correct', 'pose', 'shape', 'subset']);
  expect(JSON.stringify(share)).not.toContain('secret');
});
