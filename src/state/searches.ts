// What the user does to the searches of the sheet on the screen. `search-runner.ts` then carries them out.

import { commonSubstructureOf, measureForSearch, ranksDescending, type CommonSubstructure } from '../api/searching.ts';
import type { ParameterValues } from '../model/parameters.ts';
import { isReaction } from '../model/reactions/reaction.ts';
import { DEFAULT_THRESHOLD, type Cut, type Query, type Search, type SimilarityQuery } from '../model/search/search.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';
import { requestOf } from './maps.ts';
import { activeSheet, getState, setState } from './store.ts';
import { changeActiveSheet } from './view.ts';

export {
  drawQuery,
  loadSketcher,
  readQuery,
  substructureIndexOf,
  type Asked,
  type CommonSubstructure,
  type QueryReading,
} from '../api/searching.ts';

export const DEFAULT_LIMIT = 100;

/** The search that the box edits. */
export function liveSearch(sheet: Sheet | undefined): Search | undefined {
  return sheet?.searches?.find(({ kept }) => !kept);
}

/** The latest search whose hits can be drawn as its query is. */
export function highlightedQuery({ searches }: Sheet): Query | undefined {
  const drawable = searches?.filter(({ query, negated }) => !negated && query.kind !== 'text');
  return (drawable?.find(({ kept }) => !kept) ?? drawable?.at(-1))?.query;
}

/** With the measure of the search in the box, or else of the map. */
export function similarTo(sheet: Sheet, text: string, row?: number): SimilarityQuery {
  const before = liveSearch(sheet)?.query;
  const measure =
    before?.kind === 'similar' ? before.measure : measureForSearch(sheet.space, requestOf(sheet.space), row);
  return { kind: 'similar', text, measure, row };
}

/** Distances have no common scale, so they start from a top k. */
function cutFor(query: Query, before?: Search): Cut | undefined {
  if (query.kind !== 'similar') return undefined;
  const descending = ranksDescending(query);
  const isAlike = descending && before?.query.kind === 'similar' && ranksDescending(before.query);
  const isSame = before?.query.kind === 'similar' && before.query.measure === query.measure;
  if (before?.cut && (isAlike || isSame || before.cut.limit !== undefined)) return before.cut;
  // Reactions of one class often score only 0.2 to 0.3, so the usual threshold would find none.
  return descending && !isReaction(query.text) ? { threshold: DEFAULT_THRESHOLD } : { limit: DEFAULT_LIMIT };
}

/** The old answer stays on the screen for the moment until the new one starts to come, so that typing does not flicker. */
function asking(query: Query, before?: Search): Search {
  const { negated = false, kept = false, verdicts, scores } = before ?? {};
  const held = query.kind === 'similar' ? { scores } : { verdicts };
  return { query, negated, kept, cut: cutFor(query, before), state: 'running', ...held };
}

function changeSearches(label: string, change: (searches: readonly Search[]) => Search[], gesture?: unknown): void {
  function changed({ searches: before = [], sort }: Sheet): Partial<Sheet> {
    const searches = change(before);
    const ranks = (all: readonly Search[]) => all.some(({ scores }) => scores && scores.column === sort?.column);
    // A ranking ends with its search, although the column stays.
    return { searches, sort: ranks(before) && !ranks(searches) ? undefined : sort };
  }
  changeActiveSheet(label, changed, gesture);
}

/** A search keeps its query while its answers come in, so that is what identifies it. */
function changeSearch(label: string, { query }: Search, change: (search: Search) => Search, gesture?: unknown): void {
  changeSearches(label, (all) => all.map((each) => (each.query === query ? change(each) : each)), gesture);
}

/** Puts a query in the box's place. */
export function search(query: Query, gesture?: unknown): void {
  const live = liveSearch(activeSheet(getState()));
  if (live) changeQuery(live, query, gesture);
  else changeSearches('search', (all) => [...all, asking(query)], gesture);
  setState({ listing: 'all' });
}

/** With the same query, it runs the search again. */
export function changeQuery(search: Search, query: Query, gesture?: unknown): void {
  changeSearch('search', search, (before) => asking({ ...query }, before), gesture);
}

export function setCut(search: Search, cut: Cut, gesture?: unknown): void {
  changeSearch('change what counts as similar', search, (before) => ({ ...before, cut }), gesture);
}

export function setNegated(search: Search, negated: boolean): void {
  changeSearch('invert a search', search, (before) => ({ ...before, negated }));
}

/** Frees the box for another search, which then narrows this one. */
export function keepSearch(search: Search): void {
  changeSearch('keep a search', search, (before) => ({ ...before, kept: true }));
}

/** Brings a kept search back to the box, and keeps the one that was there. */
export function editSearch({ query }: Search): void {
  changeSearches('edit a search', (all) => all.map((each) => ({ ...each, kept: each.query !== query })));
}

export function removeSearch({ query }: Search): void {
  changeSearches('remove a search', (all) => all.filter((each) => each.query !== query));
}

export function findCommonSubstructure(
  space: Space,
  rows: Uint32Array,
  values: ParameterValues,
  signal: AbortSignal,
): Promise<CommonSubstructure> {
  return runJob({ label: 'Common substructure' }, (task) => commonSubstructureOf(space, rows, values, task), {
    signal,
  });
}
