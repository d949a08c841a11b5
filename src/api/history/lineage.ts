// Which columns each step of a history read, and so which steps the result still rests on.

import * as v from 'valibot';
import type { Criteria, Rule } from '../../model/criteria.ts';
import { columnNames, type Space, type Step } from '../../model/space.ts';
import { count, viewSchema } from '../../storage/view.ts';

/** In the parameters of any step, at any depth, a string under one of these keys is the name of a column. */
const COLUMN_KEYS = ['column', 'score', 'clusters', 'weights', 'stratify', 'target', 'activity', 'map'];

/** A copy of some parameters, with the name of each column replaced. */
export function withColumns<T>(value: T, rename: (name: string) => string): T;
export function withColumns(value: unknown, rename: (name: string) => string): unknown {
  if (Array.isArray(value)) return value.map((each) => withColumns(each, rename));
  if (typeof value !== 'object' || value === null) return value;
  const areFeatures = 'kind' in value && value.kind === 'columns';
  const entries = Object.entries(value).map(([key, each]: [string, unknown]) => {
    if (areFeatures && key === 'names' && Array.isArray(each)) return [key, each.map(rename)];
    return [key, typeof each === 'string' && COLUMN_KEYS.includes(key) ? rename(each) : withColumns(each, rename)];
  });
  return Object.fromEntries(entries);
}

export function columnsIn(parameters: object): string[] {
  const names = new Set<string>();
  withColumns(parameters, (name) => (names.add(name), name));
  return [...names];
}

/** A correction's cells go by the names of their columns, which could pass for keys. */
export function columnsRead({ operation, parameters }: Step): string[] {
  return operation === 'correct' ? [] : columnsIn(parameters);
}

/** Whoever selects by hand may have gone by the map that was then on the screen. */
export function readsOf(steps: readonly Step[]) {
  return (step: Step, at: number) => {
    const isByHand = step.operation === 'subset' && (ruleIn(step.parameters)?.by ?? 'hand') === 'hand';
    const map = steps.slice(0, at).findLast(({ operation }) => operation === 'project');
    return (isByHand && map?.columns) || columnsRead(step);
  };
}

/** A later step has written over or dropped all the columns of one that is `replaced`. One that is `used` had been read by then. */
export type Standing = 'current' | 'used' | 'replaced';

export function standingsOf(space: Space, reads: (step: Step, at: number) => readonly string[]): Standing[] {
  const { steps } = space;
  const present = new Set(columnNames(space));
  const [overwritten, wanted] = [new Set<string>(), new Set<string>()];
  const standings: Standing[] = [];
  for (const [at, step] of [...steps.entries()].reverse()) {
    const { operation, columns = [] } = step;
    const changedRows = operation === 'pose' || operation === 'combine';
    const isGone =
      !changedRows && columns.length > 0 && columns.every((name) => overwritten.has(name) || !present.has(name));
    standings[at] = !isGone ? 'current' : columns.some((name) => wanted.has(name)) ? 'used' : 'replaced';
    for (const name of columns) {
      overwritten.add(name);
      wanted.delete(name);
    }
    if (standings[at] !== 'replaced') for (const name of reads(step, at)) wanted.add(name);
  }
  return standings;
}

/** Steps before the last concatenation were run on one of its parts. They are kept for the columns that they wrote. */
export function startOfOwn(steps: readonly Step[]): number {
  return Math.max(
    0,
    steps.findLastIndex(({ operation, parameters }) => operation === 'combine' && parameters.how === 'concat'),
  );
}

const criteriaSchema = v.object({
  filters: viewSchema.entries.filters,
  searches: v.unwrap(viewSchema.entries.searches),
  isPartial: v.optional(v.boolean()),
});
const inverted = v.optional(v.boolean());
const ruleSchema = v.variant('by', [
  v.object({ by: v.literal('criteria'), all: v.array(criteriaSchema), inverted }),
  v.object({ by: v.literal('hand'), inverted }),
  v.object({ by: v.literal('position'), start: count, end: count, step: v.pipe(count, v.minValue(1)) }),
]);

/** Nothing for a step from before they were recorded. */
export function criteriaIn({ criteria }: Step['parameters']): Criteria | undefined {
  return v.is(criteriaSchema, criteria) ? criteria : undefined;
}

/** Nothing for rows that a script listed, or for a step from before rules were recorded. */
export function ruleIn({ rule }: Step['parameters']): Rule | undefined {
  return v.is(ruleSchema, rule) ? rule : undefined;
}
