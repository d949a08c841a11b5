// Why some rows were chosen, in terms that hold for any file. Picks and subsets record it in their steps.

import { haveSameValues, maskOf, rowsWith } from './arrays.ts';
import { cellText } from './column.ts';
import { isActive, passingMask, type CategoryFilter, type Filter, type RangeFilter } from './filter.ts';
import type { Search } from './search/search.ts';
import type { Sheet } from './sheet.ts';
import { columnOf, type Space, type Step } from './space.ts';
import { textAt } from './texts.ts';

/** Categories go by their text, since codes are not stable. Null is missing. */
export type WrittenFilter = RangeFilter | (Omit<CategoryFilter, 'chosen'> & { readonly chosen: (string | null)[] });
export type WrittenSearch = Pick<Search, 'query' | 'negated' | 'kept' | 'cut' | 'scores'>;

/** A row must pass all of these. */
export interface Criteria {
  readonly filters: readonly WrittenFilter[];
  readonly searches: readonly WrittenSearch[];
  /** A search had been stopped, so some of its hits may be missing. */
  readonly isPartial?: boolean;
}

/** `inverted` takes the other rows. Positions are as for an array's `slice`. */
export type Rule =
  | { readonly by: 'criteria'; readonly all: readonly Criteria[]; readonly inverted?: boolean }
  | { readonly by: 'hand'; readonly inverted?: boolean }
  | { readonly by: 'position'; readonly start: number; readonly end: number; readonly step: number };

export function writeFilter(space: Space, filter: Filter): WrittenFilter {
  if (filter.kind === 'range') return filter;
  const column = columnOf(space, filter.column);
  const textOf = (code: number) => (code < 0 || column.kind !== 'text' ? null : textAt(column.labels, code));
  return { ...filter, chosen: filter.chosen.map(textOf) };
}

export function writeSearch({ query, negated, kept, cut, state, scores }: Search): WrittenSearch {
  return { query, negated, kept, cut, scores: state === 'done' ? scores : undefined };
}

export function criteriaOf({ space, filters, searches = [] }: Pick<Sheet, 'space' | 'filters' | 'searches'>): Criteria {
  return {
    filters: filters.filter(isActive).map((filter) => writeFilter(space, filter)),
    searches: searches.map(writeSearch),
    ...(searches.some(({ state }) => state !== 'done') && { isPartial: true }),
  };
}

/** The space, with what chose the rows of its last step noted in that. */
export function withRule(space: Space, rule: Rule | undefined): Space {
  const last = space.steps[space.steps.length - 1];
  return rule
    ? { ...space, steps: space.steps.with(-1, { ...last, parameters: { ...last.parameters, rule } }) }
    : space;
}

/** Among an operation's columns, those whose values its tab offers to select. */
const MARKING: Partial<Record<Step['operation'], number[]>> = { pick: [0], split: [0], cluster: [2, 0], compare: [0] };

/** A filter for each result that marks the first selected row out: as picked, or as one of a part, a cluster or the centres. */
function marksOn(space: Space, selected: Uint32Array): Filter[] {
  const [row] = selected;
  return space.steps.toReversed().flatMap(({ operation, columns = [] }) =>
    (MARKING[operation] ?? []).flatMap((place): Filter[] => {
      const column = space.columns.find(({ name }) => name === columns[place]);
      if (!column || cellText(column, row) === '') return [];
      // One click may hit a cluster of one by chance.
      if (column.kind === 'text' && selected.length > 1)
        return [{ kind: 'categories', column: column.name, chosen: [column.codes[row]] }];
      return operation === 'pick'
        ? [{ kind: 'range', column: column.name, min: 1, keepMissing: false, log: false }]
        : [];
    }),
  );
}

/** A selection does not say how it came about. It has a rule if it is exactly what a result marks out. */
function ruleOfSelection(sheet: Sheet, passing: Uint8Array, selected: Uint32Array): Exclude<Rule, { by: 'position' }> {
  const { space } = sheet;
  for (const filter of marksOn(space, selected)) {
    const [marked, mark] = [passingMask(space, [filter]), criteriaOf({ space, filters: [filter] })];
    if (haveSameValues(rowsWith(marked, 1), selected)) return { by: 'criteria', all: [mark] };
    const shown = marked.map((isMarked, row) => isMarked & passing[row]);
    if (haveSameValues(rowsWith(shown, 1), selected)) return { by: 'criteria', all: [mark, criteriaOf(sheet)] };
  }
  return { by: 'hand' };
}

/** What gives just these ascending rows, if they are the selection, what passes the filters, or the rest of either. */
export function ruleOf(
  sheet: Sheet,
  { passing, selected }: { readonly passing: Uint8Array; readonly selected: Uint32Array },
  rows: Uint32Array,
): Rule | undefined {
  for (const inverted of [false, true])
    if (haveSameValues(rowsWith(passing, inverted ? 0 : 1), rows))
      return { by: 'criteria', all: [criteriaOf(sheet)], inverted };
  if (selected.length === 0) return undefined;
  const isSelected = maskOf(selected, passing.length);
  for (const inverted of [false, true])
    if (haveSameValues(rowsWith(isSelected, inverted ? 0 : 1), rows))
      return { ...ruleOfSelection(sheet, passing, selected), inverted };
  return undefined;
}
