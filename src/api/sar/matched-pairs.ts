// Matched molecular pairs, for the page and for scripts. Loaded on demand.

import { Cache } from '../../engine/cache.ts';
import { findMatchedPairs } from '../../engine/series/matched-pairs.ts';
import { sarActivity, usualChoice } from '../../methods/sar/activity.ts';
import { levelsOf, rankedEffects } from '../../methods/sar/effects.ts';
import type { MatchedPairs } from '../../methods/sar/matched-pairs.ts';
import { pairParameters } from '../../methods/sar/series-parameters.ts';
import { allRows } from '../../model/arrays.ts';
import { identityOf } from '../../model/identity.ts';
import { refuseUnknownOptions, resolveParameters, type Options } from '../../model/parameters.ts';
import { lastOwnCounts, lastOwnStep, withResult, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { countOf } from '../../model/wording.ts';
import { columnNameIn, flagIn, wholeNumber } from '../options.ts';

function pairsAmong(space: Space, rows: Uint32Array, options: Options, task: Task): Promise<MatchedPairs> {
  return findMatchedPairs(space.molecules, rows, resolveParameters(pairParameters, options), task);
}

/** By the column that counts them. */
const cache = new Cache<MatchedPairs>(2);

/** For each row, the pairs that its compound is part of. NaN outside the series. */
function pairCounts({ compounds, transformations }: MatchedPairs, series: Uint32Array, size: number): Float64Array {
  const ofCompounds = new Float64Array(compounds.length);
  for (const { pairs } of transformations) for (const pair of pairs) for (const end of pair) ofCompounds[end]++;
  const counts = new Float64Array(size).fill(NaN);
  for (const row of series) counts[row] = 0;
  for (const [compound, { rows }] of compounds.entries()) for (const row of rows) counts[row] = ofCompounds[compound];
  return counts;
}

/** Gives the function that adds each molecule's number of pairs to the space. That column also records the series. */
export async function pairSeries(space: Space, rows: Uint32Array, options: Options, task: Task) {
  const parameters = resolveParameters(pairParameters, options);
  const found = await pairsAmong(space, rows, parameters, task);
  const values = pairCounts(found, rows, space.size);
  await cache.get(space.molecules, identityOf(values), () => Promise.resolve(found));
  const total = found.transformations.reduce((sum, { pairs }) => sum + pairs.length, 0);
  const summary = `Found ${countOf(total, 'matched pair')} in ${countOf(found.transformations.length, 'transformation')} among ${countOf(rows.length, 'molecule')}`;
  return (now: Space) =>
    withResult(now, { operation: 'pair', summary, parameters }, [{ kind: 'number', name: 'Matched pairs', values }]);
}

/** The pairs of the space's latest step. They are not stored, so `run` may have to find them again. */
export function recordedPairs(
  space: Space,
  run: (work: (task: Task) => Promise<MatchedPairs>) => Promise<MatchedPairs>,
): Promise<MatchedPairs> {
  const counts = lastOwnCounts(space, 'pair')?.values ?? new Float64Array(0);
  const { maxAtoms, smallestOnly } = lastOwnStep(space, 'pair')?.parameters ?? {};
  const rows = allRows(counts.length).filter((row) => !Number.isNaN(counts[row]));
  const again = () => run((task) => pairsAmong(space, rows, { maxAtoms, smallestOnly }, task));
  return cache.get(space.molecules, identityOf(counts), again);
}

/** A script's `matchedPairs`. A compound that has several rows is given by its first. */
export async function matchedPairs(space: Space, options: Options, task: Task) {
  refuseUnknownOptions(options, ['activity', 'log', 'minPairs', ...Object.keys(pairParameters)]);
  const { activity: _activity, log: _log, minPairs = 1, ...rest } = options;
  const [name, log = false] = [columnNameIn(options, 'activity'), flagIn(options, 'log')];
  const least = wholeNumber('The option "minPairs"', minPairs);
  const activity = name === undefined ? undefined : sarActivity(space, { ...usualChoice(space, name), log });
  const found = await pairsAmong(space, allRows(space.size), rest, task);
  const effects = rankedEffects(found, levelsOf(found, activity), { ranking: 'count', least });
  return {
    transformations: effects.map(({ from, to, pairs, ...statistics }) => ({
      from,
      to,
      pairs: pairs.map((pair) => pair.map((compound) => found.compounds[compound].rows[0])),
      ...(activity && statistics),
    })),
    repeats: found.compounds.filter(({ rows }) => rows.length > 1).map(({ rows }) => [...rows]),
    unread: found.unread,
  };
}
