import type { Pattern, Test } from '../../model/search/pattern.ts';
import { MISS } from '../../model/search/search.ts';
import { BOND_TYPES, type AtomType } from '../../model/search/typed-graph.ts';
import { judge, leavesOf } from './judge.ts';

/** The atom types of the molecules to be searched. */
export interface Census {
  readonly types: readonly AtomType[];
  /** How often each occurs. It only guides the order of the search, so a rough guess will do. */
  readonly counts: ArrayLike<number | undefined>;
}

/** A bond of the query, back to an atom that is already placed. */
export interface Tie {
  readonly atom: number;
  /** Bit `t` is set if the bond type `t` may match. */
  readonly bondTypes: number;
}

/** The placing of one query atom. */
export interface Step {
  readonly atom: number;
  /** The verdict on each atom type. */
  readonly fits: Uint8Array;
  /** Set if it holds recursive SMARTS, for which the type does not suffice. */
  readonly test?: Test;
  /** The first leads to the candidates, and the others close rings. None for the first atom of a fragment. */
  readonly ties: readonly Tie[];
}

export function bondTypesFitting(test: Test): number {
  return BOND_TYPES.reduce((mask, type, index) => (judge(test, type) === MISS ? mask : mask | (1 << index)), 0);
}

/**
 * The order that fails soonest: start at the rarest atom, close rings as early as possible, and else grow towards
 * rare atoms. `rooted` starts at the first atom, as recursive SMARTS must.
 */
export function planOf({ atoms, bonds }: Pattern, { types, counts }: Census, rooted: boolean): Step[] {
  const waiting = atoms.map(({ test }, atom) => {
    const fits = new Uint8Array(types.length);
    let commonness = 0;
    for (let type = 0; type < types.length; type++) {
      fits[type] = judge(test, types[type]);
      if (fits[type] !== MISS) commonness += counts[type] ?? 0;
    }
    const isRecursive = leavesOf(test).some(({ kind }) => kind === 'around');
    return { atom, fits, test: isRecursive ? test : undefined, ties: [] as Tie[], commonness };
  });
  const byAtom = [...waiting];
  const steps: Step[] = [];
  while (waiting.length > 0) {
    const next =
      rooted && steps.length === 0
        ? waiting[0]
        : waiting.reduce((a, b) => ((b.ties.length - a.ties.length || a.commonness - b.commonness) > 0 ? b : a));
    waiting.splice(waiting.indexOf(next), 1);
    steps.push(next);
    for (const { atoms: ends, test } of bonds) {
      const other = ends.includes(next.atom) ? byAtom[ends[0] + ends[1] - next.atom] : undefined;
      if (other && waiting.includes(other)) other.ties.push({ atom: next.atom, bondTypes: bondTypesFitting(test) });
    }
  }
  return steps;
}
