// Applies a sheet's steps and view to other data. Every one of them is accounted for. See docs/methods/replay.md.

import { contentsOf } from '../../model/contents.ts';
import { unitIn } from '../../model/conversion.ts';
import { isCancellation, messageOf } from '../../model/errors.ts';
import { isActive, openFilter } from '../../model/filter.ts';
import { EARLIER } from '../../model/poses/pose-steps.ts';
import { NO_SELECTION } from '../../model/selection.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnNames, columnOf, type Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { actionsOf, type Action, type Written } from './actions.ts';
import { columnsIn, withColumns } from './lineage.ts';
import { quoted } from './prose.ts';
import { startOn, type Start, type Target } from './target.ts';

export interface Outcome {
  readonly summary: string;
  /** A step that a later one `replaced` is not run, since it would leave nothing. */
  readonly status: 'applied' | 'left out' | 'replaced';
  /** Why it was left out, or how it differs here. */
  readonly notes: readonly string[];
}

/** What takes the place of the columns and the second spaces that the steps name. */
export interface StandIns {
  readonly columns: ReadonlyMap<string, string>;
  readonly spaces: ReadonlyMap<string, Space>;
}

/** What each column of the first history is called here. */
class Names {
  /** Null for a result that could not be made, so that an older column of its name is never taken for it. */
  readonly #results = new Map<string, string | null>();
  readonly #given: ReadonlySet<string>;
  readonly #standIns: StandIns;

  constructor(target: Space, standIns: StandIns) {
    this.#given = new Set(columnNames(target));
    this.#standIns = standIns;
  }

  isResult = (name: string): boolean => this.#results.has(name);

  here = (name: string): string => this.#results.get(name) ?? this.#standIns.columns.get(name) ?? name;

  /** Without `now`, the action was left out. */
  record({ columns = [] }: Action, now?: Written): void {
    columns.forEach((name, i) => {
      // Aligning renames earlier scores, also in their step. Steps in between knew them by their first name.
      const first = name.replace(EARLIER, '');
      this.#results.set(first, now?.[i]?.replace(EARLIER, '') ?? null);
      if (first !== name) this.#results.set(name, now ? name : null);
    });
  }

  obstacleTo({ obstacle, parameters, other }: Action): string | undefined {
    if (obstacle) return obstacle;
    for (const name of columnsIn(parameters)) {
      if (this.#results.get(name) === null)
        return `It needs ${quoted(name)}, which the earlier steps do not give here.`;
      if (!this.isResult(name) && !this.#given.has(this.here(name)))
        return `There is no column ${quoted(this.here(name))}.`;
    }
    if (other !== undefined && !this.#standIns.spaces.has(other))
      return `It needs the space ${quoted(other)}, which is not open.`;
    return undefined;
  }

  /** Limits and differences are never converted. */
  doubtsOn({ parameters }: Action): string[] {
    return columnsIn(parameters).flatMap((name) => {
      const [before, now] = [unitIn(name), unitIn(this.here(name))];
      return before && now && before !== now
        ? `${quoted(this.here(name))} seems to be in ${now}, and ${quoted(name)} was in ${before}.`
        : [];
    });
  }
}

function leftOut({ summary, narrows }: Action, reasons: readonly string[], goesOn = true): Outcome {
  const sequel = narrows && goesOn ? ['No rows are taken away, so later steps run on all of them.'] : [];
  return { summary, status: 'left out', notes: [...reasons, ...sequel] };
}

export interface Plan {
  /** As far as can be told before running. */
  readonly outcomes: readonly Outcome[];
  /** The columns that the steps take from the data, and the second spaces that they name. */
  readonly columns: readonly string[];
  readonly spaces: readonly string[];
}

export function planOf(from: Sheet, { space, summary, notes }: Start, standIns: StandIns): Plan {
  const names = new Names(space, standIns);
  const [columns, spaces] = [new Set<string>(), new Set<string>()];
  const outcomes = actionsOf(from, space).map((action): Outcome => {
    if (action.isReplaced) return { summary: action.summary, status: 'replaced', notes: [] };
    for (const name of action.obstacle ? [] : columnsIn(action.parameters))
      if (!names.isResult(name)) columns.add(name);
    if (action.other !== undefined) spaces.add(action.other);
    const [obstacle, doubts] = [names.obstacleTo(action), names.doubtsOn(action)];
    names.record(action, obstacle ? undefined : action.columns);
    return obstacle ? leftOut(action, [obstacle]) : { summary: action.summary, status: 'applied', notes: doubts };
  });
  return { outcomes: [{ summary, status: 'applied', notes }, ...outcomes], columns: [...columns], spaces: [...spaces] };
}

/** Filters that let everything through are only histograms. They come along where their column does. */
function withOpenFilters(sheet: Sheet, from: Sheet, names: Names): Sheet {
  const { space, filters } = sheet;
  const wanted = from.filters.filter((filter) => !isActive(filter)).map(({ column }) => names.here(column));
  const free = columnNames(space).filter(
    (name) => wanted.includes(name) && !filters.some(({ column }) => column === name),
  );
  return { ...sheet, filters: [...free.map((name) => openFilter(columnOf(space, name))), ...filters] };
}

/** `held` molecules are in memory already. */
export async function replay(from: Sheet, target: Target, standIns: StandIns, held: number, task: Task) {
  const start = await startOn(from.space, target, held, task);
  for (const name of standIns.columns.values()) columnOf(start.space, name);
  const names = new Names(start.space, standIns);
  const actions = actionsOf(from, start.space);
  const outcomes: Outcome[] = [{ summary: start.summary, status: 'applied', notes: start.notes }];
  let sheet: Sheet = { space: start.space, layers: from.layers, filters: [], selection: NO_SELECTION };
  /** Once no row is left, later steps must not run on the rows that should have gone. */
  let halt = start.space.size === 0 ? 'There are no rows to run it on.' : undefined;

  for (const [at, action] of actions.entries()) {
    const { summary } = action;
    if (action.isReplaced) {
      outcomes.push({ summary, status: 'replaced', notes: [] });
      continue;
    }
    const place = `Step ${at + 1} of ${actions.length}`;
    const report: Task['report'] = ({ stage, fraction }) => task.report({ stage: `${place}: ${stage}`, fraction });
    const notes = new Set(names.doubtsOn(action));
    try {
      task.report({ stage: place, fraction: 0 });
      await breathe(task.signal);
      const obstacle = halt ?? names.obstacleTo(action);
      if (obstacle !== undefined || !action.run) throw new Error(obstacle);
      const { columns, ...change } = await action.run(sheet, withColumns(action.parameters, names.here), {
        task: { ...task, report },
        note: (sentence) => notes.add(sentence),
        other: action.other === undefined ? undefined : standIns.spaces.get(action.other),
        held,
      });
      if (change.space?.size === 0) {
        halt = 'An earlier step would have left no rows to run it on.';
        throw new Error(`It would leave no ${contentsOf(sheet.space).many}, so the replay stops here.`);
      }
      sheet = { ...sheet, ...change };
      names.record(action, columns);
      outcomes.push({ summary, status: 'applied', notes: [...notes] });
    } catch (error) {
      if (isCancellation(error)) throw error;
      names.record(action);
      outcomes.push(leftOut(action, [messageOf(error), ...notes], halt === undefined));
    }
  }
  const space = { ...sheet.space, name: `${start.space.name} (replayed)` };
  return { sheet: withOpenFilters({ ...sheet, space }, from, names), outcomes };
}
