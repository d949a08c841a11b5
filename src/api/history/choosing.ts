// Recorded filters, searches and rules, put to another space.

import { allRows } from '../../model/arrays.ts';
import type { Criteria, Rule, WrittenFilter, WrittenSearch } from '../../model/criteria.ts';
import { passingMask, type Filter } from '../../model/filter.ts';
import { scoresName } from '../../model/search/scores.ts';
import { applySearches, misfitOf, OPEN, type Search } from '../../model/search/search.ts';
import { columnOf, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { indexOfText } from '../../model/texts.ts';
import { judgeRows, ranksDescending, scoreRows, withScores } from '../searching.ts';
import { listed, quoted } from './prose.ts';

/** What a step is given when it runs again. */
export interface Rerun {
  readonly task: Task;
  /** Tells the user of a way in which the step differs here. */
  readonly note: (sentence: string) => void;
}

/** Nothing if none of its categories occurs here. A filter without categories would let everything through. */
export function filterFor(space: Space, filter: WrittenFilter, { note }: Rerun): Filter | undefined {
  const column = columnOf(space, filter.column);
  const name = quoted(column.name);
  const writer = space.steps.findLast(({ columns }) => columns?.includes(column.name));
  if (filter.kind === 'range' && column.kind !== 'text') {
    if (writer?.operation === 'project') note(`A range of ${name} is another region on the map of other data.`);
    return filter;
  }
  if (filter.kind === 'range' || column.kind !== 'text')
    throw new Error(
      `${name} holds ${column.kind === 'text' ? 'text' : `${column.kind}s`} here, so the filter does not suit it.`,
    );
  if (writer?.operation === 'cluster' && writer.columns?.[0] === column.name)
    note('Clusters are numbered by size, so in other data the same number is another cluster.');
  if (writer?.operation === 'decompose' && writer.columns?.[0] !== column.name)
    note(`R-groups are numbered afresh, so ${name} may be another position here, unless the core marks it.`);
  const codeOf = (text: string | null) => (text === null ? -1 : indexOfText(column.labels, text));
  const lacking = filter.chosen.filter((text) => text !== null && codeOf(text) < 0);
  if (lacking.length > 0) note(`${name} has no value ${listed(lacking.map(quoted))} here.`);
  const chosen = filter.chosen.filter((text) => !lacking.includes(text)).map(codeOf);
  return chosen.length > 0 ? { ...filter, chosen } : undefined;
}

/** The search with its answer. One for similarity adds its scores to the space, unless an earlier step has. */
export async function answered(space: Space, written: WrittenSearch, task: Task): Promise<[Search, Space]> {
  const { query } = written;
  const misfit = misfitOf(space, query);
  if (misfit) throw new Error(misfit);
  const search = { ...written, state: 'done' } as const;
  if (query.kind !== 'similar') {
    const verdicts = new Uint8Array(space.size).fill(OPEN);
    await judgeRows(space, query, verdicts, task);
    return [{ ...search, verdicts }, space];
  }
  if (written.scores) return [search, space];
  const descending = ranksDescending(query);
  const column = scoresName(space, query, descending);
  return [
    { ...search, scores: { column, descending } },
    withScores(space, query, column, await scoreRows(space, query, task)),
  ];
}

/** 1 for each row that meets the criteria. */
export async function maskBy(given: Space, criteria: Criteria, rerun: Rerun): Promise<Uint8Array> {
  if (criteria.isPartial) rerun.note('A search had not finished the first time. Here it ran to its end.');
  const filters = criteria.filters.flatMap((filter) => filterFor(given, filter, rerun) ?? []);
  if (filters.length < criteria.filters.length) return new Uint8Array(given.size);
  let space = given;
  const searches: Search[] = [];
  for (const written of criteria.searches)
    [searches[searches.length], space] = await answered(space, written, rerun.task);
  return applySearches(space, searches, passingMask(space, filters));
}

export async function rowsBy(space: Space, rule: Exclude<Rule, { by: 'hand' }>, rerun: Rerun): Promise<Uint32Array> {
  const rows = allRows(space.size);
  if (rule.by === 'position') return rows.slice(rule.start, rule.end).filter((_, i) => i % rule.step === 0);
  const masks: Uint8Array[] = [];
  for (const criteria of rule.all) masks.push(await maskBy(space, criteria, rerun));
  return rows.filter((row) => masks.every((mask) => mask[row] === 1) !== Boolean(rule.inverted));
}
