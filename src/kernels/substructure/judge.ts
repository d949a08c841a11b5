// Tests of one atom or bond, in three-valued logic: what is not known gives `OPEN`, never a wrong answer.

import { cyclicBonds, type Pattern, type Test } from '../../model/search/pattern.ts';
import { HIT, MISS, OPEN } from '../../model/search/search.ts';
import type { AtomType, BondType } from '../../model/search/typed-graph.ts';

/** `around` answers for a recursive pattern. Without it, that too is open. */
export function judge(test: Test, type: AtomType | BondType, around?: (pattern: Pattern) => number): number {
  switch (test.kind) {
    case 'is':
    case 'atLeast': {
      const value = (type as Partial<AtomType> & BondType)[test.property];
      if (value === undefined) return OPEN;
      return (test.kind === 'is' ? value === test.value : value >= test.value) ? HIT : MISS;
    }
    case 'and': {
      let verdict = HIT;
      for (let i = 0; i < test.of.length && verdict !== MISS; i++)
        verdict = Math.min(verdict, judge(test.of[i], type, around));
      return verdict;
    }
    case 'or': {
      let verdict = MISS;
      for (let i = 0; i < test.of.length && verdict !== HIT; i++)
        verdict = Math.max(verdict, judge(test.of[i], type, around));
      return verdict;
    }
    case 'not':
      return HIT - judge(test.of, type, around);
    case 'around':
      return around ? around(test.pattern) : OPEN;
    case 'unknown':
      return OPEN;
  }
}

export function leavesOf(test: Test): Test[] {
  if (test.kind === 'not') return leavesOf(test.of);
  return test.kind === 'and' || test.kind === 'or' ? test.of.flatMap(leavesOf) : [test];
}

/** The same query, with what its shape implies spelt out: a bond on a cycle can only match a ring bond, and so on. */
export function tightened({ atoms, bonds }: Pattern): Pattern {
  const cyclic = cyclicBonds(atoms.length, bonds);
  const needs = atoms.map(() => ({ degree: 0, ringBonds: 0 }));
  bonds.forEach((bond, i) => {
    for (const end of bond.atoms) {
      needs[end].degree++;
      needs[end].ringBonds += Number(cyclic[i]);
    }
  });
  const atLeast = (property: 'degree' | 'ringBonds' | 'inRing', value: number): Test => ({
    kind: 'atLeast',
    property,
    value,
  });
  return {
    atoms: atoms.map((atom, i) => ({
      ...atom,
      test: {
        kind: 'and',
        of: [atom.test, atLeast('degree', needs[i].degree), atLeast('ringBonds', needs[i].ringBonds)],
      },
    })),
    bonds: bonds.map((bond, i) => ({
      ...bond,
      test: { kind: 'and', of: [bond.test, atLeast('inRing', Number(cyclic[i]))] },
    })),
  };
}
