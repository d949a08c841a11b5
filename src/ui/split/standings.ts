import type { Candidate, Neighbors } from '../../state/splits.ts';

interface Result {
  readonly candidate: Candidate;
  readonly leakage: number;
  readonly randomLeakage: number;
  readonly neighbors: Pick<Neighbors, 'close' | 'tested'>;
}

/** Leakage falls with the size of the smaller part, so each is taken as a share of what chance gives at its own sizes. */
const leakiness = ({ leakage, randomLeakage }: Result) => leakage / randomLeakage;
const closeness = ({ neighbors: { close, tested } }: Result) => close.length / tested.length;

/** The random split, and once all are in, the least leaky one and any that tests fewer close analogues than that. */
export function standingsOf<T extends Result>(results: readonly T[], isDone = false) {
  const random = results.find(({ candidate }) => typeof candidate !== 'string' && candidate.method === 'random');
  const rivals = isDone ? results.filter((result) => result !== random) : [];
  const leastBelow = (limit: number, figure: (result: Result) => number) =>
    rivals
      .filter((result) => figure(result) < limit)
      .sort((a, b) => figure(a) - figure(b))
      .at(0);
  const best = leastBelow(1, leakiness);
  return { random, best, farthest: best && leastBelow(closeness(best), closeness) };
}
