// Searches, for the page and for scripts.

import { findCommonSubstructure } from '../engine/search/common.ts';
import { readQuery } from '../engine/search/queries.ts';
import { bestMatches, scoresOfAll } from '../engine/search/similar.ts';
import { searchStructures } from '../engine/search/structures.ts';
import { substructureIndexOf } from '../engine/search/substructure-index.ts';
import { searchText } from '../engine/search/text.ts';
import { defaultMeasure, measureOptions, takeMeasure, type Measure } from '../methods/measure.ts';
import { isLookedUp, metricOf } from '../methods/metrics/index.ts';
import { commonSubstructureParameters } from '../methods/common-substructure.ts';
import { rowsWith } from '../model/arrays.ts';
import { can, contentsOf, demand } from '../model/contents.ts';
import { refuseUnknownOptions, resolveParameters, type Options } from '../model/parameters.ts';
import {
  DEFAULT_THRESHOLD,
  HIT,
  isFragment,
  misfitOf,
  OPEN,
  STRUCTURE_SEARCHES,
  type Cut,
  type SimilarityQuery,
  type StructureQuery,
  type TextQuery,
} from '../model/search/search.ts';
import { withResult, type Space } from '../model/space.ts';
import { unlessAborted, type Task } from '../model/task.ts';
import { flagIn, wholeNumber } from './options.ts';

export type { CommonSubstructure } from '../engine/search/common.ts';
export { drawQuery, loadSketcher, readQuery, type Asked, type QueryReading } from '../engine/search/queries.ts';
export { substructureIndexOf };

/** Fills `verdicts` as the answers come. */
export async function judgeRows(space: Space, query: StructureQuery | TextQuery, verdicts: Uint8Array, task: Task) {
  if (query.kind === 'text') return searchText(space, query.text, verdicts, task);
  const search = can(space, 'react')
    ? (await import('../engine/reactions/search.ts')).searchReactions
    : searchStructures;
  await search(space.molecules, query, verdicts, task);
  // Without the index a search is only slower, so a failure to build it is no error.
  if (isFragment(query))
    substructureIndexOf(space.molecules)
      .build()
      .catch(() => {});
}

export async function awaitIndex({ molecules }: Space, task: Task): Promise<void> {
  const { signal, report } = task;
  if (can(molecules, 'react')) await (await import('../engine/reactions/search.ts')).prepareIndex(molecules, task);
  else demand(molecules, 'search');
  const index = substructureIndexOf(molecules);
  const timer = setInterval(() => report({ stage: 'Indexing', fraction: index.progress }), 250);
  return unlessAborted(index.build(), signal).finally(() => clearInterval(timer));
}

/** The map's measure as a query holds it, or the default if that cannot describe just any query. Shape needs a `row`. */
export function measureForSearch(space: Space, measure: Measure, row?: number): Options {
  const { kind } = measure.features;
  const isUnfit = kind === 'custom' || kind === 'columns' || (kind === 'shape' && row === undefined);
  return measureOptions(isUnfit ? defaultMeasure(space) : measure);
}

/** Whether a higher score is a better one. */
export function ranksDescending({ measure }: SimilarityQuery): boolean {
  return metricOf(takeMeasure(measure)[0].metric).type === 'similarity';
}

export function scoreRows(space: Space, query: SimilarityQuery, task: Task): Promise<Float64Array> {
  return scoresOfAll(space, takeMeasure(query.measure, space)[0], query, task);
}

/** The space with the scores as a column. */
export function withScores(space: Space, query: SimilarityQuery, name: string, values: Float64Array): Space {
  const { label } = metricOf(takeMeasure(query.measure, space)[0].metric);
  const summary = `Scored by ${label} against ${query.text.includes('\n') ? `a drawn ${contentsOf(space).one}` : query.text}`;
  const step = {
    operation: 'search',
    summary,
    parameters: { similar: query.text, row: query.row, ...query.measure },
  } as const;
  return withResult(space, step, [{ kind: 'number', name, values }]);
}

export function commonSubstructureOf(space: Space, rows: Uint32Array, options: Options, task: Task) {
  demand(space, 'search');
  return findCommonSubstructure(space.molecules, rows, resolveParameters(commonSubstructureParameters, options), task);
}

const KINDS = [...STRUCTURE_SEARCHES, 'text', 'similar'] as const;

const REACTION_OPTIONS = ['role', 'includeAgents', 'every'];

function cutOf(threshold: unknown, limit: number | undefined): Cut {
  if (threshold === undefined) return limit === undefined ? { threshold: DEFAULT_THRESHOLD } : { limit };
  if (typeof threshold === 'number' && Number.isFinite(threshold)) return { threshold, limit };
  throw new Error(`The option "threshold" must be a number, not ${JSON.stringify(threshold)}.`);
}

/** A script's `search`. It leaves the page as it is. */
export async function searchRows(space: Space, options: Options, task: Task) {
  const [measure, { chiral: _chiral, threshold, limit: most, seed: _seed, ...rest }] = takeMeasure(options, space);
  refuseUnknownOptions(rest, [...KINDS, ...(can(space, 'react') ? REACTION_OPTIONS : [])]);
  const [kind, ...others] = KINDS.filter((each) => rest[each] !== undefined);
  if (!kind || others.length > 0) throw new Error(`A search takes exactly one of "${KINDS.join('", "')}".`);
  const text = rest[kind];
  if (typeof text !== 'string' || text.trim() === '')
    throw new Error(`The option "${kind}" must be a string that is not empty.`);
  const chiral = flagIn(options, 'chiral') ?? false;
  const limit = most === undefined ? undefined : wholeNumber('The option "limit"', most);
  const misfit = misfitOf(space, { kind, text });
  if (misfit) throw new Error(misfit);
  const scope = can(space, 'react') && (await import('./reactions/reaction-scope.ts')).scopeOf(kind, text, rest);

  if (kind === 'similar') {
    if (chiral)
      throw new Error('For similarity, stereochemistry belongs to the features: { kind: "morgan", chirality: true }.');
    const { metric } = measure;
    if (Number(threshold) > 1 && metric !== undefined && !isLookedUp(metric) && metricOf(metric).type === 'similarity')
      throw new Error(`A similarity is at most 1, so nothing can reach the threshold ${JSON.stringify(threshold)}.`);
    // Only a molblock can pass for a molecule while it holds query features.
    if (text.includes('\n') && !can(space, 'react')) await readQuery({ kind, text }, task.signal);
    return bestMatches(space, measure, { text }, cutOf(threshold, limit), task);
  }
  if (threshold !== undefined) throw new Error('The option "threshold" is only for "similar".');
  const verdicts = new Uint8Array(space.size).fill(OPEN);
  await judgeRows(space, kind === 'text' ? { kind, text } : { kind, text, chiral, ...scope }, verdicts, task);
  return { rows: rowsWith(verdicts, HIT).slice(0, limit) };
}
