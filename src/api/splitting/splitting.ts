// Splitting, for the page and for scripts. A split is a column and a step, so it survives undo and reload.

import { similarityIn } from '../../engine/similarity.ts';
import { canCompare, measureOptions, type Measure } from '../../methods/measure.ts';
import { splitterOf } from '../../methods/splitters/index.ts';
import { leakageOf } from '../../methods/splitters/leakage.ts';
import { allRows } from '../../model/arrays.ts';
import { countIn } from '../../model/contents.ts';
import type { Options } from '../../model/parameters.ts';
import { columnOf, lastOwnStep, withResult, type Space, type Step } from '../../model/space.ts';
import { LEFT_OUT, LEFT_OUT_LABEL, type Partition, type Split } from '../../model/split.ts';
import type { Task } from '../../model/task.ts';
import { packTexts, textAt, textCount } from '../../model/texts.ts';
import { countOf } from '../../model/wording.ts';
import { weightsOf } from './split-columns.ts';
import { splitRequest, type SplitRequest } from './split-request.ts';
import { splitRows } from './split-rows.ts';

export { splitRequest, splitRows, type SplitRequest };

/** Exact. `weights` is the name of a column. */
async function leakage(
  space: Space,
  { parts }: Pick<Partition, 'parts'>,
  { measure, weights }: { readonly measure: Measure; readonly weights?: string },
  task: Task,
): Promise<number> {
  const masses = weightsOf(space, weights);
  return leakageOf(await similarityIn(space, measure, task), parts, masses, task);
}

/** As a script gets it. The leakage is NaN where there is nothing to compare by. */
export async function splitWithLeakage(space: Space, request: SplitRequest, task: Task) {
  const split = await splitRows(space, request, task);
  const leftOut = allRows(space.size).filter((row) => split.parts[row] === LEFT_OUT);
  const isMeasurable = canCompare(space, request.measure);
  return { ...split, leftOut, leakage: isMeasurable ? await leakage(space, split, request, task) : NaN };
}

/** The inverse of `splitRequest`, as JSON. The space of the targets is not among them. */
function splitOptions({ values, measure, fractions, targets: _targets, ...rest }: SplitRequest): Options {
  const sizes = splitterOf(rest.method).needs.includes('fractions') && { fractions };
  return { ...rest, ...values, ...sizes, ...measureOptions(measure) };
}

/** The space with the name of each row's part as a column. */
export function withSplit(space: Space, request: SplitRequest, { parts, ...outcome }: Split): Space {
  const { names } = outcome;
  const codes = parts.map((part) => (part === LEFT_OUT ? names.length : part));
  const labels = packTexts(parts.includes(LEFT_OUT) ? [...names, LEFT_OUT_LABEL] : names);
  const how = request.unseen === 'targets' ? 'unseen targets' : splitterOf(request.method).label;
  const summary = `Split ${countIn(space, space.size)} into ${countOf(names.length, 'part')}: ${how}`;
  const parameters = { options: splitOptions(request), targets: request.targets?.name, ...outcome };
  return withResult(space, { operation: 'split', summary, parameters }, [
    { kind: 'text', name: 'Split', codes, labels },
  ]);
}

export interface StoredSplit extends Split {
  readonly step: Step;
  readonly column: string;
  /** What it was made with, as `splitRequest` takes them. */
  readonly options: Options;
}

/** The latest split that was made in this very space. */
export function splitOf(space: Space): StoredSplit | undefined {
  const step = lastOwnStep(space, 'split');
  const column = step?.columns && columnOf(space, step.columns[0]);
  if (!step || column?.kind !== 'text') return undefined;
  const { options, names, shares, notes, targetLeakage } = step.parameters as unknown as StoredSplit;
  if (![names, shares, notes].every(Array.isArray)) return undefined;
  // Storing renumbers the codes, so the parts are found by name.
  const placeOf = new Map(names.map((name, part) => [name, part]));
  const partOf = Array.from(allRows(textCount(column.labels)), (code) => placeOf.get(textAt(column.labels, code)));
  const parts = column.codes.map((code) => partOf[code] ?? LEFT_OUT);
  return { step, column: column.name, options, parts, names, shares, notes, targetLeakage };
}
