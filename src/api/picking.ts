// Picking, for the page and for scripts.

import { geometryOf } from '../engine/geometry.ts';
import { toolInputs, type Score } from '../engine/tool-inputs.ts';
import { measureOptions, takeMeasure, type Measure } from '../methods/measure.ts';
import { coverageOf, type Coverage } from '../methods/pickers/coverage.ts';
import { pickerOf } from '../methods/pickers/index.ts';
import { allRows, maskOf, rowsWith } from '../model/arrays.ts';
import { countIn } from '../model/contents.ts';
import type { Criteria } from '../model/criteria.ts';
import { resolveParameters, type Options, type ParameterValues } from '../model/parameters.ts';
import { ranked } from '../model/ranking.ts';
import { columnOf, lastOwnStep, withResult, type Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { formatCount } from '../model/wording.ts';
import { checkedRows } from './rows.ts';
import { activityOf, takeScore } from './score.ts';
import { groupsIn } from './splitting/split-columns.ts';

export type { Coverage };

export interface PickRequest {
  readonly method: string;
  readonly values: ParameterValues;
  readonly measure: Measure;
  /** With `first`. Absent for one of each cluster. */
  readonly n?: number;
  readonly score?: Score;
  /** The name of a column. */
  readonly clusters?: string;
  /** Rows that open the list of picks. */
  readonly first: Uint32Array;
  /** A library that the picks should be unlike. */
  readonly owned?: Space;
}

/** Checks the options of a pick and fills in its defaults. */
export function pickRequest(space: Space, options: Options, owned?: Space): PickRequest {
  const [measure, { method, n, first = [], clusters, seed, ...others }] = takeMeasure(options, space);
  const { id, parameters, needs = [] } = pickerOf(method);
  const [score, given] = takeScore(space, others, activityOf(space));
  const values = resolveParameters(parameters, 'seed' in parameters ? { ...given, seed } : given);
  if (needs.includes('ranking') && !score)
    throw new Error(`The method "${id}" needs the option "score": a column of numbers.`);
  if (needs.includes('clusters') && typeof clusters !== 'string')
    throw new Error(`The method "${id}" needs the option "clusters": the name of a column.`);
  if (owned && !needs.includes('geometry'))
    throw new Error(`The method "${id}" cannot keep away from an owned library.`);
  if (n === undefined ? !needs.includes('clusters') : !(Number.isInteger(n) && Number(n) >= 0))
    throw new Error(`The option "n" must be a whole number of 0 or more, not ${JSON.stringify(n)}.`);
  const rows = checkedRows(first as ArrayLike<unknown>, space.size);
  if (new Set(rows).size < rows.length) throw new Error('The option "first" names a row twice.');
  return {
    method: id,
    values,
    measure,
    n: n as number | undefined,
    score: needs.includes('ranking') ? score : undefined,
    clusters: needs.includes('clusters') ? String(clusters) : undefined,
    first: rows,
    owned,
  };
}

/** The rows in the order of their picking, from among `eligible`. */
export async function pickRows(
  space: Space,
  request: PickRequest,
  eligible: Uint32Array,
  task: Task,
): Promise<Uint32Array> {
  const { method, values, measure, n, score, first, owned } = request;
  const isFree = maskOf(eligible, space.size);
  for (const row of first) isFree[row] = 0;
  const candidates = rowsWith(isFree, 1);
  if (n !== undefined && n < first.length)
    throw new Error(`"first" holds more rows than the ${n} that are to be picked.`);
  if (n !== undefined && n > first.length + candidates.length)
    throw new Error(`${formatCount(n)} cannot be picked from ${countIn(space, first.length + candidates.length)}.`);

  const inputs = await toolInputs(space, { measure, score, among: candidates, others: owned && [owned] }, task);
  const held = new Uint32Array([...first, ...allRows(owned?.size ?? 0).map((row) => space.size + row)]);
  const clusters = request.clusters === undefined ? undefined : groupsIn(columnOf(space, request.clusters)).labels;
  const count = n === undefined ? undefined : n - first.length;
  if (count === 0) return first.slice();
  const picks = await pickerOf(method).run({ ...inputs, candidates, held, clusters, count }, values, task);
  return new Uint32Array([...first, ...picks]);
}

/** The space with each pick's place in the order as a column. `among` rows met the criteria, and could be picked. */
export function withPicks(
  space: Space,
  request: PickRequest,
  rows: Uint32Array,
  among: number,
  criteria: Criteria,
): Space {
  const { method, values, measure, score, clusters, owned } = request;
  const places = new Float64Array(space.size).fill(NaN);
  rows.forEach((row, i) => (places[row] = i + 1));
  const details = [
    pickerOf(method).label,
    score && `${score.best}est ${score.column}`,
    clusters && `by ${clusters}`,
    owned && `away from ${owned.name}`,
  ];
  const summary = `Picked ${formatCount(rows.length)} of ${countIn(space, among)}: ${details.filter(Boolean).join(', ')}`;
  const scoring = score && { score: score.column, best: score.best };
  const parameters = {
    method,
    n: rows.length,
    ...values,
    ...measureOptions(measure),
    ...scoring,
    clusters,
    owned: owned?.name,
    criteria,
    ...(request.n === undefined && { isOneOfEach: true }),
  };
  return withResult(space, { operation: 'pick', summary, parameters }, [
    { kind: 'number', name: 'Pick', values: places },
  ]);
}

/** The latest pick that was made in this very space. */
export function picksOf(space: Space): { summary: string; column: string; places: Float64Array } | undefined {
  const step = lastOwnStep(space, 'pick');
  const column = step?.columns && columnOf(space, step.columns[0]);
  return step && column?.kind === 'number'
    ? { summary: step.summary, column: column.name, places: column.values }
    : undefined;
}

export function pickedRows(places: Float64Array): Uint32Array {
  return ranked(
    allRows(places.length).filter((row) => !Number.isNaN(places[row])),
    places,
    false,
  );
}

export interface CoverageRequest {
  readonly measure: Measure;
  /** The molecules to be covered. */
  readonly among: Uint32Array;
  readonly picks: Uint32Array;
  readonly radius?: number;
}

export async function coverage(space: Space, { measure, among, picks, radius }: CoverageRequest, task: Task) {
  return coverageOf(await geometryOf([space], measure, task), among, picks, radius, task);
}
