import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { canonicalSmiles, toMolblock } from '../../chem/notations.ts';
import { readReaction } from '../../chem/reactions/reading.ts';
import { react } from '../../chem/reactions/run.ts';
import { readScheme } from '../../chem/reactions/scheme.ts';
import { matchOf } from '../../chem/search/verify.ts';
import { COMMON_REACTIONS } from '../../methods/enumeration.ts';
import { allRows } from '../../model/arrays.ts';
import { byRole, templatesOf } from '../../model/reactions/reaction.ts';
import { rxnBlockOf } from '../../model/reactions/rxn-block.ts';
import reference from './fixtures/reference.json';
import { BROMINATION } from './fixtures/template.ts';
import { harvest, membersOf } from './harvest.ts';
import { combinationAt, combinationCount } from './spread.ts';

const task = { signal: new AbortController().signal, report: () => {} };
const canonical = (all) =>
  all.map((each) => toolkit.withMolecule(each, { stereo: true }, canonicalSmiles).value).sort();

async function library(text, smiles, limits = {}) {
  const { smarts, reactants } = readScheme(toolkit, text).value;
  const matches = (template, row) =>
    toolkit.withMolecule(smiles[row], { stereo: false }, (block) => matchOf(block, toolkit.pattern(template), false))
      .value;
  const blocks = reactants.map((template) => allRows(smiles.length).filter((row) => matches(template, row)));
  const run = async (all) =>
    all.map((rows) =>
      react(
        toolkit,
        smarts,
        rows.map((row) => smiles[row]),
      ),
    );
  const found = await harvest({ blocks, cap: 1e4, mostTries: 1e4, width: 2, react: run, ...limits }, task);
  return { ...found, members: await membersOf(found, task.signal), products: [...found.kept].sort() };
}

it.each(Object.entries(reference.libraries))('%s gives the products of RunReactants', async (smarts, expected) => {
  expect((await library(smarts, reference.blocks)).products).toEqual(canonical(expected));
});

it('takes each combination once, and each building block in turn', () => {
  const property = fc.property(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 }), (sizes) => {
    const all = Array.from({ length: combinationCount(sizes) }, (_, k) => combinationAt(sizes, k));
    expect(new Set(all.map(String)).size).toBe(all.length);
    const uses = sizes.map((size) => Array(size).fill(0));
    let widest = 0;
    for (const places of all) {
      places.forEach((place, list) => uses[list][place]++);
      widest = Math.max(widest, ...uses.map((counts) => Math.max(...counts) - Math.min(...counts)));
    }
    expect(widest).toBeLessThanOrEqual(sizes.length > 2 ? 2 : 1);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('a library', () => {
  const UREA = '[N;!H0:1].[N;!H0:2]>>[N:1]C(=O)[N:2]';

  it('merges symmetric duplicates, and keeps each outcome of a pair', async () => {
    const { members } = await library(UREA, ['CN', 'NCCNC']);
    expect(members.map(({ rows, alternatives, routes }) => [rows.join(''), alternatives, routes].join())).toEqual([
      '00,1,1',
      ...Array(2).fill('01,2,2'),
      ...Array(3).fill('11,3,1'),
    ]);
  });

  it('says that the cap cut it short only if it did, on any number of cores', async () => {
    const capped = (cap, width = 1) => library(UREA, ['CN', 'NCCNC'], { cap, width });
    expect((await capped(6)).stoppedBy).toBeUndefined();
    expect(await capped(5)).toMatchObject({ stoppedBy: 'cap', members: { length: 5 } });
    expect(await capped(2, 8)).toEqual(await capped(2));
    expect((await library(UREA, ['CN', 'CCN'], { mostTries: 3 })).stoppedBy).toBe('tries');
  });

  it('keeps a product that cannot be sanitised, with the reason', async () => {
    const { members, products } = await library('[N:1]>>[N:1]C', ['CN(C)C']);
    expect(members).toMatchObject([{ fault: expect.stringContaining('valence') }]);
    expect(products).toEqual([]);
  });

  it('leaves a racemate one', async () => {
    expect((await library('[N:1]>>[N:1]C', ['C[C@H](N)CC |&1:1|'])).products[0]).toContain('&1');
  });
});

const AMINES = ['CNC', 'CC(N)=O', 'CN(C)C', 'CS(N)(=O)=O', 'c1cc[nH]c1', 'CC(N)=N', 'CNN', 'CNO'];

it.each([
  [
    'amide',
    ['CC(=O)O', 'CCC(=O)[O-].[Na+]', 'CC(=O)OCC', 'Nc1ccccn1', ...AMINES],
    'CC(=O)N(C)C CCC(=O)N(C)C CC(=O)Nc1ccccn1 CCC(=O)Nc1ccccn1',
  ],
  ['sulfonamide', ['CS(=O)(=O)Cl', ...AMINES], 'CS(=O)(=O)N(C)C'],
  ['urea', ['CCN=C=O', ...AMINES], 'CCNC(=O)N(C)C'],
  ['reductive-amination', ['CC=O', 'CC(C)=O', 'CC(=O)O', ...AMINES], 'CCN(C)C CC(C)N(C)C'],
  ['ester', ['CC(=O)O', 'C[C@H](O)CC', 'Oc1ccccc1', 'COC'], 'C[C@H](OC(C)=O)CC CC(=O)Oc1ccccc1'],
  [
    'suzuki',
    ['Brc1ccncc1', 'CCBr', 'Fc1ccccc1', 'OB(O)c1ccsc1', 'CC1(C)OB(OC1(C)C)c1ccccc1'],
    'c1cnccc1-c1ccsc1 c1cnccc1-c1ccccc1',
  ],
  ['buchwald', ['Clc1ccncc1', ...AMINES], 'CN(C)c1ccncc1'],
  ['triazole', ['CN=[N+]=[N-]', 'C#CCO', 'CC#CC'], 'Cn1cc(CO)nn1'],
  ['boc-removal', ['CC(C)(C)OC(=O)N1CCCC1', 'CCOC(=O)NC', 'CC(C)(C)OC(C)=O'], 'N1CCCC1'],
])('%s takes its own building blocks and no others', async (id, blocks, expected) => {
  const { members } = await library(COMMON_REACTIONS[id].smarts, blocks);
  expect(members.map(({ smiles }) => smiles).sort()).toEqual(canonical(expected.split(' ')));
});

describe('a reaction', () => {
  const rxnOf = (text) =>
    rxnBlockOf(
      byRole((role) =>
        templatesOf(text)[role].map((each) => toolkit.withMolecule(each, { stereo: true }, toMolblock).value),
      ),
    );
  const REDUCTION =
    '[CH:1]1=[CH:2][CH:3]=[CH:4][CH:5]=[C:6]1[N+:7]([O-])=O.O>[Fe]>[CH:1]1=[CH:2][CH:3]=[CH:4][CH:5]=[C:6]1[NH2:7]';

  it('as SMILES may have Kekulé rings, lose a charge, and list reagents', async () => {
    expect((await library(REDUCTION, reference.blocks)).products).toEqual(['Nc1ccccc1']);
    expect(readScheme(toolkit, REDUCTION).value.notes).toEqual([expect.stringContaining('O gives no mapped atom')]);
  });

  it('as an RXN block leaves its open places open', async () => {
    const rxn = rxnOf(REDUCTION);
    expect((await library(rxn, ['Cc1ccccc1[N+](=O)[O-]'])).products).toEqual(['Cc1ccccc1N']);
  });

  it('as an RXN block need not be sanitised, though it is then no record', async () => {
    const { products } = await library(BROMINATION, ['c1cc[nH]c1', 'Cn1cccc1', 'C1CCNC1']);
    expect(products).toEqual(canonical(['Brc1ccc[nH]1', 'Cn1cccc1Br']));
    expect(readReaction(toolkit, BROMINATION).reason).toContain('serve as a template');
  });

  it('as an RXN block gives an atom the charge that is drawn', async () => {
    const rxn = rxnOf('[NH3:1]>>[NH2:1]C=O');
    expect((await library(rxn, ['C[NH3+].[Cl-]'])).products).toEqual(['CNC=O']);
  });

  it.each([
    ['[C:1]>>[C:1][C:2][C:2]', 'used twice'],
    ['CC(=O)O.CN>>CC(=O)NC', 'No atom map links'],
    ['[C:1][C:1]>>[C:1]', 'used twice'],
    ['[C:1]>>', 'no products'],
    ['>>[C:1]', 'no reactants'],
    ['[C:1].[N:2>>[C:1]', 'Reactant 2 ([N:2): An atom’s bracket is still open'],
    ['CCO', 'no reaction'],
  ])('%s is refused', (text, reason) => expect(readScheme(toolkit, text).reason).toContain(reason));
});
