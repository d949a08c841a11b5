import type { Score } from '../engine/tool-inputs.ts';
import { firstComparable } from '../model/companions.ts';
import { oneOf } from '../model/errors.ts';
import type { Options } from '../model/parameters.ts';
import { columnOf, type Space } from '../model/space.ts';
import { columnNameIn } from './options.ts';

export type { Score };

const ENDS = ['high', 'low'] as const;

/** The column that the reader took for the activity, if the space still has it as numbers in one unit. */
export function activityOf(space: Space): string | undefined {
  return firstComparable(space, [space.molecules.source.reading.activityColumn]);
}

/** Takes the options `score` and `best`, and returns the others untouched. */
export function takeScore(
  space: Space,
  { score, best: end = 'high', ...rest }: Options,
  fallback?: string,
): [Score | undefined, Options] {
  const best = oneOf('value of "best"', end, ENDS);
  const column = columnNameIn({ score }, 'score') ?? fallback;
  return [column === undefined ? undefined : { column: columnOf(space, column).name, best }, rest];
}
