import fc from 'fast-check';
import { expect, test } from 'vitest';
import { componentsOf, isReaction, reactionOf, templatesOf, withoutMaps } from './reaction.ts';

test.each([
  ['CC.O>[Pd].N>CCO', ['CC', 'O'], ['[Pd]', 'N'], ['CCO']],
  ['>>C', [], [], ['C']],
  ['(CC(=O)[O-].[Na+]).CI>>CC(=O)OC', ['CC(=O)[O-].[Na+]', 'CI'], [], ['CC(=O)OC']],
  ['N->[Pt]<-N>O>N->[Pt]', ['N->[Pt]<-N'], ['O'], ['N->[Pt]']],
  ['[K+].C.[OH-]>[Li+].[Cl-]>O |f:0.2,3.4|', ['[K+].[OH-]', 'C'], ['[Li+].[Cl-]'], ['O']],
  ['(C.N).[K+].[OH-]>>O |f:2.3|', ['C.N', '[K+].[OH-]'], [], ['O']],
  ['C.N>>O |f:1.2,7.8|', ['C', 'N'], [], ['O']],
  ['Cl.C[C@H](N)O>>C[C@H](N)Cl |&1:2,6,^1:0|', ['Cl |^1:0|', 'C[C@H](N)O |&1:1|'], [], ['C[C@H](N)Cl |&1:1|']],
  ['C1CC1.N[Pt]>>*C |$;;;;;R1;$,C:3.3|', ['C1CC1', 'N[Pt] |C:0.0|'], [], ['*C |$R1;$|']],
])('%s is split by role', (reaction, reactants, agents, products) => {
  expect(componentsOf(reaction)).toEqual({ reactants, agents, products });
});

test('templates ignore the groups, and a dative bond is no arrow', () => {
  expect(templatesOf('[K+].[OH-]>>O |f:0.1|').reactants).toEqual(['[K+]', '[OH-]']);
  expect(['N->[Pt]', 'C>>N', 'C>N'].map(isReaction)).toEqual([false, true, true]);
  expect(() => componentsOf('C>>N>>O')).toThrow('this has 4');
  expect(withoutMaps('[CH3:12]c:1ccccc1>>[*:1] |f:0.1|')).toBe('[CH3]c:1ccccc1>>[*] |f:0.1|');
});

test('splitting undoes joining, with either kind of grouping', () => {
  const molecule = fc.constantFrom(
    'C1CC1',
    '[Na+].[Cl-]',
    'N->[Pt]',
    'C[CH2] |^1:1|',
    'O.*C |$;R1;$|',
    'N[Pt] |C:0.0|',
  );
  const side = fc.array(molecule, { maxLength: 3 });
  const sides = fc.record({ reactants: side, agents: side, products: side });
  fc.assert(
    fc.property(sides, fc.boolean(), (components, encloses) => {
      expect(componentsOf(reactionOf(components, () => encloses))).toEqual(components);
    }),
    { seed: 1 },
  );
});
