// What the map's labels and the Selection tab ask for. It starts by itself, so it is no job, and nothing waits for it.

import { substructureIndexOf } from '../api/searching.ts';
import { isActive, type Filter } from '../model/filter.ts';
import { queryFor, type Fragment } from '../model/maps/explanation.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Molecules } from '../model/space.ts';
import { setListing } from './selection.ts';
import { changeActiveSheet } from './view.ts';

export {
  comparedColumns,
  contrastChemistry,
  contrastColumns,
  exactLabel,
  latestLabel,
  levelAt,
  surveyLabels,
  type Sides,
} from '../api/explaining.ts';

/** Molecules. Fewer are counted at once without the search index, and for more it takes too much memory. */
const INDEXED = { least: 2000, most: 200_000 };

/** Builds the search index until the signal ends. Without it counting is only slower, so a failure is no error. */
export function prepareNextSelection(molecules: Molecules, until: AbortSignal): void {
  const { length } = molecules.rows;
  if (length >= INDEXED.least && length <= INDEXED.most)
    substructureIndexOf(molecules)
      .build(until)
      .catch(() => {});
}

/** What passes both. The new one was worked out on rows that pass the old. */
function narrowed(old: Filter, added: Filter): Filter {
  if (old.kind !== 'range' || added.kind !== 'range') return added;
  if (!isActive(old)) return { ...added, log: old.log };
  const tighter = (end: 'min' | 'max', choose: (...bounds: number[]) => number) =>
    added[end] === undefined ? old[end] : choose(added[end], old[end] ?? added[end]);
  return { ...added, log: old.log, min: tighter('min', Math.max), max: tighter('max', Math.min) };
}

/** Narrows what is shown by a filter, on top of any that its column has. */
export function narrowBy(filter: Filter): void {
  const isOwn = ({ column }: Filter) => column === filter.column;
  changeActiveSheet(`filter on ${filter.column}`, ({ filters }) => ({
    filters: filters.some(isOwn)
      ? filters.map((old) => (isOwn(old) ? narrowed(old, filter) : old))
      : [...filters, filter],
  }));
  setListing('all');
}

/** Narrows what is shown to the molecules that contain a fragment. A search in the box is kept. */
export function narrowTo(fragment: Fragment): void {
  changeActiveSheet('search', ({ searches = [] }) => ({
    searches: [
      ...searches.map((search) => ({ ...search, kept: true })),
      { query: queryFor(fragment), negated: false, kept: false, state: 'running' },
    ],
  }));
  setListing('all');
}

/** A search for the best few would fill up with others once it is narrowed, and so belie the counts. */
export function canNarrow({ searches = [] }: Sheet): boolean {
  return searches.every(({ cut }) => cut?.limit === undefined);
}
