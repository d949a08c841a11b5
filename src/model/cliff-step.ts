import type { NumberColumn } from './column.ts';
import type { Edges } from './results.ts';
import { lastOwnCounts, type Space } from './space.ts';

/** Each molecule's number of cliffs, from the latest search among these very molecules. */
export function cliffColumnOf(space: Space): NumberColumn | undefined {
  return lastOwnCounts(space, 'cliffs');
}

/** More lines would hide the points that they join. */
const MOST_DRAWN = 200;

/** The steepest of the cliffs that pass the test, and how many do. */
export function drawnCliffs(
  { high, low }: Record<'high' | 'low', Uint32Array>,
  isWanted: (one: number, other: number) => boolean,
): { edges: Edges; count: number } {
  const ends = [];
  let count = 0;
  for (let i = 0; i < high.length; i++)
    if (isWanted(high[i], low[i]) && count++ < MOST_DRAWN) ends.push(high[i], low[i]);
  return { edges: new Uint32Array(ends), count };
}
