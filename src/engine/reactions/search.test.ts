import { describe, expect, it, vi } from 'vitest';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { allRows, rowsWith } from '../../model/arrays.ts';
import { HIT, OPEN } from '../../model/search/search.ts';
import { packTexts } from '../../model/texts.ts';
import { BROMINATION } from './fixtures/template.ts';
import reference from './fixtures/reference.json';
import { prepareIndex, searchReactions } from './search.ts';
import { substructureIndexOf } from '../search/substructure-index.ts';

vi.mock('../workers/rdkit.ts', () => ({ toolkit }));
vi.mock('../pools.ts', async () => {
  const { searching } = await import('../workers/searching.ts');
  const pool = { size: 2, run: async (request) => request(searching) };
  const runRdkit = async (_, structures, request) => request(searching, structures);
  return { computePool: pool, drawingPool: pool, runRdkit, RDKIT_TIMEOUT: 0 };
});

const task = { signal: new AbortController().signal, report: () => {} };
const spaceOf = (reactions) => ({
  source: { smiles: packTexts(reactions), molblocks: [], reactions: true },
  rows: allRows(reactions.length),
});

async function hits(reactions, kind, text, options = {}) {
  const verdicts = new Uint8Array(reactions.rows.length).fill(OPEN);
  await searchReactions(reactions, { kind, text, chiral: false, ...options }, verdicts, task);
  return [...rowsWith(verdicts, HIT)];
}

it.each([false, true])('agrees with HasReactionSubstructMatch (indexed: %s)', async (isIndexed) => {
  const reactions = spaceOf(reference.reactions);
  if (isIndexed) await prepareIndex(reactions, task).then(() => substructureIndexOf(reactions).build());
  for (const [kind, text, ...expected] of reference.searches) {
    const found = [await hits(reactions, kind, text), await hits(reactions, kind, text, { includeAgents: true })];
    expect(found, String(text)).toEqual(expected);
  }
});

describe('beyond RDKit’s rule', () => {
  const reactions = spaceOf([
    '[CH3:1][C:2](=[O:3])O.[NH2:4][CH3:5]>ClCCl>[CH3:1][C:2](=[O:3])[NH:4][CH3:5]',
    'CN.OC(C)=O>>CNC(C)=O',
    'CC(=O)Cl.CN>C1=CC=NC=C1>CNC(C)=O',
    'NCCCC(=O)O.O>>O=C1CCCN1',
    'C[C@H](Cl)CC.[Na+].[OH-]>>C[C@@H](O)CC |f:1.2|',
  ]);

  it('can demand a molecule of its own for each of the query’s', async () => {
    expect(await hits(reactions, 'substructure', 'C(=O)O.N>>C(=O)N')).toEqual([0, 1, 2, 3]);
    expect(await hits(reactions, 'substructure', 'C(=O)O.N>>C(=O)N', { every: true })).toEqual([0, 1]);
    expect(await hits(reactions, 'substructure', 'C.C(=O)O>>', { every: true })).toEqual([0, 1]);
    expect(await hits(reactions, 'superstructure', 'CCC(=O)O.CCN>>CCNC(=O)CC', { every: true })).toEqual([0, 1]);
  });

  it('finds the same reaction in any order and with any maps', async () => {
    expect(await hits(reactions, 'exact', 'NC.CC(O)=O>>CC(=O)NC')).toEqual([0, 1]);
    expect(await hits(reactions, 'exact', 'NC.CC(O)=O>C(Cl)Cl>CC(=O)NC', { includeAgents: true })).toEqual([0]);
    expect(await hits(reactions, 'exact', 'NC.NC>>CC(=O)NC')).toEqual([]);
    expect(await hits(reactions, 'exact', 'NC>>CC(=O)NC')).toEqual([]);
  });

  it('finds a molecule in a role', async () => {
    expect(await hits(reactions, 'substructure', 'Cl')).toEqual([0, 2, 4]);
    expect(await hits(reactions, 'substructure', 'Cl', { role: 'reactants' })).toEqual([2, 4]);
    expect(await hits(reactions, 'smarts', 'n', { role: 'agents' })).toEqual([2]);
    expect(await hits(reactions, 'exact', '[OH-].[Na+]')).toEqual([4]);
    expect(await hits(reactions, 'substructure', 'C[C@@H](O)CC', { chiral: true })).toEqual([4]);
    expect(await hits(reactions, 'substructure', 'C[C@H](O)CC', { chiral: true })).toEqual([]);
  });

  it('takes an RXN block that cannot be sanitised', async () => {
    const halides = spaceOf(['Cn1cccc1>>Cn1cccc1Br', 'CN1CCCC1>>CN1CCCC1Br']);
    expect(await hits(halides, 'substructure', BROMINATION)).toEqual([0]);
  });

  it.each([
    ['substructure', 'CC.C(>>C', 'Reactant 2 (C(): A branch is still open'],
    ['substructure', 'C>C', 'has two ">"'],
    ['substructure', '>>', 'no molecule'],
    ['exact', '[C,N]>>C', 'needs a whole molecule'],
  ])('says what is wrong with %s %s', (kind, text, reason) =>
    expect(hits(reactions, kind, text)).rejects.toThrow(reason),
  );
});
