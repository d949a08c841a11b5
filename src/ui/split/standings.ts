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

/** The random split, and once all are in, the least leaky one and those that test the fewest analogues, unless it does. */
export function standingsOf<T extends Result>(results: readonly T[], isDone = false) {
  const random = results.find(({ candidate }) => typeof candidate !== 'string' && candidate.method === 'random');
  const rivals = isDone ? results.filter((result) => result !== random) : [];
  const best = rivals
    .filter((result) => leakiness(result) < 1)
    .sort((a, b) => leakiness(a) - leakiness(b))
    .at(0);
  const least = Math.min(...rivals.map(closeness));
  const farthest = best && least < closeness(best) ? rivals.filter((result) => closeness(result) === least) : [];
  return { random, best, farthest };
}
