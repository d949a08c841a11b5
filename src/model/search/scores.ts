// The column that a similarity search writes.

import { uniqueName } from '../column.ts';
import type { Channel, Sheet } from '../sheet.ts';
import { columnNames, type Space } from '../space.ts';
import type { SimilarityQuery } from './search.ts';

/** Characters of the query in a column's name. */
const SHOWN = 28;

/** A name that says what the scores are, so that they cannot be taken for those of another query. */
export function scoresName(space: Space, { text }: SimilarityQuery, descending: boolean): string {
  const line = text.includes('\n') ? 'the drawing' : text;
  const name = `${descending ? 'Similarity' : 'Distance'} to ${line.length > SHOWN ? `${line.slice(0, SHOWN)}…` : line}`;
  return uniqueName(name, new Set(columnNames(space)));
}

/** The column that the space's last step wrote for the same structure, unless a search still uses it. */
export function leftOverScores({ space, searches = [] }: Sheet, { text }: SimilarityQuery): string | undefined {
  const { operation, parameters, columns = [] } = space.steps[space.steps.length - 1];
  const isFree = !searches.some(({ scores }) => scores?.column === columns[0]);
  return operation === 'search' && parameters.similar === text && isFree ? columns[0] : undefined;
}

/** The space as it was before its last step, if that wrote these scores. A column that later steps may rest on stays. */
export function withoutScores(space: Space, name: string | undefined): Space {
  const last = space.steps[space.steps.length - 1];
  if (last.operation !== 'search' || last.columns?.[0] !== name) return space;
  return { ...space, steps: space.steps.slice(0, -1), columns: space.columns.filter((column) => column.name !== name) };
}

/** The view, with all that showed one column now showing another. */
export function movedView({ axes, color, size, sort, filters }: Sheet, from: string | undefined, to: string) {
  const moved = <T extends Pick<Channel, 'column'>>(setting: T) =>
    setting.column === from ? { ...setting, column: to } : setting;
  return {
    axes: axes && { x: moved(axes.x), y: moved(axes.y) },
    color: color && moved(color),
    size: size && moved(size),
    sort: sort && moved(sort),
    filters: filters.some(({ column }) => column === from) ? filters.map(moved) : filters,
  };
}
