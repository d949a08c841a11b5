// Removing computed columns. Their steps go too, so history, replay and links tell only of what the space still has.

import { allRows } from '../../model/arrays.ts';
import { settingsFor, type Sheet } from '../../model/sheet.ts';
import { columnNames, type Space, type Step } from '../../model/space.ts';
import { describingStep } from '../describing.ts';
import { readsOf, standingsOf } from './lineage.ts';

/** Columns that go together, as a clustering's three do. */
export interface Result {
  readonly columns: readonly string[];
  /** Of the step that wrote them. */
  readonly summary: string;
  /** Why they must stay. */
  readonly obstacle?: string;
}

const writesAny = ({ columns = [] }: Step, names: readonly string[]) => columns.some((name) => names.includes(name));

/** With all that was written beside them, also by earlier runs, which would otherwise pass for the latest. */
function withSiblings(steps: readonly Step[], names: readonly string[]): readonly string[] {
  const writers = steps.filter((step) => step.operation !== 'describe' && writesAny(step, names));
  const wider = [...new Set([...names, ...writers.flatMap(({ columns = [] }) => columns)])];
  return wider.length > names.length ? withSiblings(steps, wider) : names;
}

function obstacleTo({ space, searches = [] }: Sheet, names: readonly string[]): string | undefined {
  const { steps } = space;
  const writers = steps.filter((step) => writesAny(step, names));
  if (writers.some(({ operation }) => operation === 'pose' || operation === 'combine'))
    return 'It tells how this space was made.';
  if (writers.some((step) => step === steps.findLast(({ operation }) => operation === 'project')))
    return 'This is the latest map.';
  if (searches.some(({ scores }) => scores && names.includes(scores.column))) return 'A search uses it.';
  const reads = readsOf(steps);
  const standings = standingsOf(space, reads);
  const reader = allRows(steps.length)
    .subarray(steps.indexOf(writers[0]))
    .find(
      (at) =>
        standings[at] !== 'replaced' &&
        (steps[at].operation === 'describe' || !writers.includes(steps[at])) &&
        reads(steps[at], at).some((name) => names.includes(name)),
    );
  return reader === undefined ? undefined : `A later step rests on it: ${steps[reader].summary}.`;
}

/** The computed columns, in the order of the table. */
export function resultsIn(sheet: Sheet): Result[] {
  const { steps } = sheet.space;
  const present = columnNames(sheet.space);
  const results: Result[] = [];
  for (const name of present) {
    const writer = steps.findLast((step) => writesAny(step, [name]));
    if (!writer || results.some(({ columns }) => columns.includes(name))) continue;
    const names = withSiblings(steps, [name]);
    const summary = writer.operation === 'describe' ? 'A descriptor' : writer.summary;
    const columns = present.filter((each) => names.includes(each));
    results.push({ columns, summary, obstacle: obstacleTo(sheet, names) });
  }
  return results;
}

/** Descriptors that were computed together do not depend on each other, so the rest keep their step. */
function stepWithout(step: Step, names: readonly string[]): Step | [] {
  if (!writesAny(step, names)) return step;
  const { operation, parameters, columns = [] } = step;
  const isKept = (_: string, at: number) => !names.includes(columns[at]);
  const kept = columns.filter(isKept);
  if (operation !== 'describe' || kept.length === 0) return [];
  return { ...step, ...describingStep((parameters.descriptors as string[]).filter(isKept), kept), columns: kept };
}

/** The sheet as if a result had never been made. `column` is any one of its columns. */
export function withoutResult(sheet: Sheet, column: string): Sheet {
  const { space: before, hosted } = sheet;
  const names = withSiblings(before.steps, [column]);
  const first = before.steps.findIndex((step) => writesAny(step, names));
  const obstacle = first < 0 ? 'No step computed it.' : obstacleTo(sheet, names);
  if (obstacle) throw new Error(`“${column}” cannot be removed. ${obstacle}`);
  const space: Space = {
    ...before,
    columns: before.columns.filter(({ name }) => !names.includes(name)),
    steps: before.steps.flatMap((step) => stepWithout(step, names)),
  };
  // A link to the hosted file would bring back a column that came with it.
  return {
    ...sheet,
    ...settingsFor(space, sheet),
    space,
    hosted: hosted && first >= hosted.steps ? hosted : undefined,
  };
}
