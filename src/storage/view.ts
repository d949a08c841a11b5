// A sheet's view and steps as JSON, for workspace files and links. Categories go by their text, since codes are not stable.

import * as v from 'valibot';
import type { Column } from '../model/column.ts';
import { writeFilter, writeSearch } from '../model/criteria.ts';
import type { Filter } from '../model/filter.ts';
import { ROLES } from '../model/reactions/reaction.ts';
import { askedAgain, STRUCTURE_SEARCHES, type Search } from '../model/search/search.ts';
import type { Gaze, Sheet } from '../model/sheet.ts';
import { columnOf, OPERATIONS, type Space } from '../model/space.ts';
import { concatTexts, indexOfText, packTexts } from '../model/texts.ts';

export const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const channel = v.object({ column: v.string(), log: v.boolean() });

export const stepSchema = v.object({
  operation: v.picklist(OPERATIONS),
  summary: v.string(),
  parameters: v.record(v.string(), v.unknown()),
  columns: v.optional(v.pipe(v.array(v.string()), v.readonly())),
  versions: v.optional(v.object({ molscape: v.string(), rdkit: v.string() })),
});

const search = v.object({
  query: v.variant('kind', [
    v.object({
      kind: v.picklist(STRUCTURE_SEARCHES),
      text: v.string(),
      chiral: v.boolean(),
      role: v.optional(v.picklist(ROLES)),
      includeAgents: v.optional(v.boolean()),
      every: v.optional(v.boolean()),
    }),
    v.object({ kind: v.literal('text'), text: v.string() }),
    v.object({
      kind: v.literal('similar'),
      text: v.string(),
      measure: v.record(v.string(), v.unknown()),
      row: v.optional(count),
    }),
  ]),
  negated: v.boolean(),
  kept: v.boolean(),
  cut: v.optional(v.object({ threshold: v.optional(v.number()), limit: v.optional(v.pipe(count, v.minValue(1))) })),
  /** Only once it has finished. */
  scores: v.optional(v.object({ column: v.string(), descending: v.boolean() })),
});

export const viewSchema = v.object({
  axes: v.optional(v.object({ x: channel, y: channel })),
  color: v.optional(channel),
  size: v.optional(channel),
  sort: v.optional(v.object({ column: v.string(), descending: v.boolean() })),
  layers: v.optional(v.record(v.string(), v.boolean())),
  filters: v.array(
    v.variant('kind', [
      v.object({
        kind: v.literal('range'),
        column: v.string(),
        min: v.optional(v.number()),
        max: v.optional(v.number()),
        keepMissing: v.boolean(),
        log: v.boolean(),
      }),
      v.object({ kind: v.literal('categories'), column: v.string(), chosen: v.array(v.nullable(v.string())) }),
    ]),
  ),
  searches: v.optional(v.array(search)),
  pose: v.optional(v.object({ centerX: v.number(), centerY: v.number(), scale: v.pipe(v.number(), v.gtValue(0)) })),
  focus: v.optional(count),
});

export type StoredView = v.InferOutput<typeof viewSchema>;
export type View = Pick<Sheet, 'axes' | 'color' | 'size' | 'sort' | 'layers' | 'filters' | 'searches'> & {
  readonly gaze: Gaze;
};

export function storeView(sheet: Sheet, gaze: Gaze = {}): StoredView {
  const { space, axes, color, size, sort, layers, filters, searches } = sheet;
  const stored = filters.map((filter) => writeFilter(space, filter));
  const asked = searches?.map(writeSearch);
  return { axes, color, size, sort, layers, filters: stored, searches: asked, ...gaze };
}

/**
 * Only the texts that some row has are stored, but a filter may choose others, as after rows were left out. Those get
 * their labels back.
 */
export function withChosenLabels(columns: readonly Column[], { filters }: StoredView): Column[] {
  return columns.map((column) => {
    if (column.kind !== 'text') return column;
    const chosen = filters.flatMap((each) =>
      each.kind === 'categories' && each.column === column.name ? each.chosen : [],
    );
    const lacking = chosen.filter((text) => text !== null).filter((text) => indexOfText(column.labels, text) < 0);
    return lacking.length > 0
      ? { ...column, labels: concatTexts([column.labels, packTexts(new Set(lacking))]) }
      : column;
  });
}

/** Without its scores or its verdicts, a search runs again. */
function restoreSearch(space: Space, stored: v.InferOutput<typeof search>, verdicts: Uint8Array | undefined): Search {
  const isScored = space.columns.some(({ name, kind }) => name === stored.scores?.column && kind === 'number');
  if (verdicts && verdicts.length !== space.size) throw new Error('A search does not fit its space.');
  return isScored || verdicts ? { ...stored, verdicts, state: 'done' } : askedAgain({ ...stored, state: 'running' });
}

/** Throws if the view does not fit the space. `verdicts` are those of its searches, where they were stored. */
export function restoreView(
  space: Space,
  { axes, color, size, sort, layers, filters, searches, pose, focus }: StoredView,
  verdicts: readonly (Uint8Array | undefined)[] = [],
): View {
  for (const setting of [axes?.x, axes?.y, color, size, sort]) if (setting) columnOf(space, setting.column);
  if (focus !== undefined && focus >= space.size) throw new Error(`There is no row ${focus}.`);
  const restored = filters.map((filter): Filter => {
    const column = columnOf(space, filter.column);
    if (filter.kind === 'range' && column.kind !== 'text') return filter;
    if (filter.kind === 'range' || column.kind !== 'text')
      throw new Error(`The filter on "${column.name}" does not suit its type.`);
    const chosen = filter.chosen.map((text) => {
      const code = text === null ? -1 : indexOfText(column.labels, text);
      if (text !== null && code < 0) throw new Error(`Column "${column.name}" has no value "${text}".`);
      return code;
    });
    return { ...filter, chosen };
  });
  const asked = searches?.map((stored, i) => restoreSearch(space, stored, verdicts[i]));
  return { axes, color, size, sort, layers, filters: restored, searches: asked, gaze: { pose, focus } };
}
