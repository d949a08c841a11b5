// Activity cliffs, for the page and for scripts.

import { Cache } from '../../engine/cache.ts';
import { geometryOf } from '../../engine/geometry.ts';
import { kinshipsOf, type Kinship } from '../../engine/kinship.ts';
import { measureOptions, takeMeasure, type Measure } from '../../methods/measure.ts';
import { sarActivity, usualChoice, type SarActivity } from '../../methods/sar/activity.ts';
import {
  cliffCounts,
  cliffParameters,
  findCliffs,
  saliAt,
  type CliffLimits,
  type Cliffs,
} from '../../methods/sar/cliffs.ts';
import { similarityOf } from '../../methods/splitters/similarity.ts';
import { allRows } from '../../model/arrays.ts';
import { cliffColumnOf } from '../../model/cliff-step.ts';
import { isLimit } from '../../model/column.ts';
import { countIn } from '../../model/contents.ts';
import { identityOf } from '../../model/identity.ts';
import { resolveParameters, seed, type Options, type ParameterSet } from '../../model/parameters.ts';
import { lastOwnStep, withResult, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { countOf } from '../../model/wording.ts';
import { eachRow } from '../rows.ts';
import { activityOf } from '../score.ts';

export interface CliffRequest extends CliffLimits {
  readonly measure: Measure;
  /** The name of a column. */
  readonly activity: string;
  readonly log: boolean;
}

export interface FoundCliffs extends Cliffs {
  readonly request: CliffRequest;
  /** As it was compared. The space's column may have been replaced since. */
  readonly activity: SarActivity;
  /** For each row of the space. NaN where it was not compared. */
  readonly counts: Float64Array;
  /** Of the leading pairs, whose similarity is 1. */
  readonly kinships: readonly Kinship[];
  /** How many rows were compared, how many of those have only a limit, and how many were left out for want of a value. */
  readonly compared: number;
  readonly censored: number;
  readonly missing: number;
  /** The distance that counts as a similarity of 0, if the metric has no bound. */
  readonly scale?: number;
}

const parameters = {
  ...cliffParameters,
  log: { type: 'boolean', label: 'Log scale', help: 'Compares base-10 logarithms.', default: false as boolean },
  seed,
} satisfies ParameterSet;

/** Checks the options and fills in their defaults. */
function cliffRequest(space: Space, options: Options): CliffRequest {
  const [measure, { activity = activityOf(space), ...given }] = takeMeasure(options, space);
  const { similarity, difference, log } = resolveParameters(parameters, given);
  if (typeof activity !== 'string')
    throw new Error('Cliffs need the option "activity": the name of a column of numbers.');
  if (difference === Infinity) throw new Error('The option "difference" must be finite.');
  return { measure, activity, log, similarity, difference };
}

export async function cliffsAmong(
  space: Space,
  request: CliffRequest,
  among: Uint32Array,
  task: Task,
): Promise<FoundCliffs> {
  const activity = sarActivity(space, { ...usualChoice(space, request.activity), log: request.log }, among);
  const { column, values } = activity;
  const rows = among.filter((row) => Number.isFinite(values[row]));
  const similarity = await similarityOf(await geometryOf([space], request.measure, task), task);
  const cliffs = await findCliffs(similarity, { ...column, values }, rows, request, task);
  const same = cliffs.distances.lastIndexOf(0) + 1;
  return {
    ...cliffs,
    request,
    activity,
    counts: cliffCounts(cliffs, rows, space.size),
    kinships: await kinshipsOf(space.molecules, cliffs.high.subarray(0, same), cliffs.low.subarray(0, same), task),
    compared: rows.length,
    censored: rows.filter((row) => isLimit(column, row)).length,
    missing: among.length - rows.length,
    ...(similarity.scale !== 1 && { scale: similarity.scale }),
  };
}

function pairsIn({ high, low }: Cliffs, task: Task): Promise<[number, number][]> {
  return eachRow(high.length, task, (i) => [Math.min(high[i], low[i]), Math.max(high[i], low[i])]);
}

export async function cliffPairs(space: Space, options: Options, task: Task): Promise<[number, number][]> {
  return pairsIn(await cliffsAmong(space, cliffRequest(space, options), allRows(space.size), task), task);
}

export async function cliffDetails(space: Space, options: Options, task: Task) {
  const found = await cliffsAmong(space, cliffRequest(space, options), allRows(space.size), task);
  const { distances, differences, kinships, counts, compared, censored, missing } = found;
  return {
    pairs: await pairsIn(found, task),
    similarities: distances.map((distance) => 1 - distance),
    differences,
    sali: distances.map((_, pair) => saliAt(found, pair)),
    kinships,
    counts,
    compared,
    censored,
    missing,
  };
}

/** The space with each molecule's number of cliffs. That column also records which molecules were compared. */
export function withCliffs(space: Space, { request, high, counts, compared, missing }: FoundCliffs): Space {
  const { measure, ...rest } = request;
  const summary = `Found ${countOf(high.length, 'activity cliff')} in ${request.activity} among ${countIn(space, compared)}`;
  const recorded = { ...rest, ...measureOptions(measure), compared, missing, cliffs: high.length };
  return withResult(space, { operation: 'cliffs', summary, parameters: recorded }, [
    { kind: 'number', name: 'Cliffs', values: counts },
  ]);
}

export function requestInStep(space: Space, recorded: Options | undefined): CliffRequest {
  return cliffRequest(space, {
    ...recorded,
    compared: undefined,
    missing: undefined,
    cliffs: undefined,
    rule: undefined,
  });
}

/** What the space's latest search for cliffs asked for. */
export function recordedRequest(space: Space): CliffRequest {
  return requestInStep(space, lastOwnStep(space, 'cliffs')?.parameters);
}

/** The pairs are not stored, so they are found again from the step and its column. */
export async function cliffsAgain(space: Space, task: Task): Promise<FoundCliffs> {
  const stored = cliffColumnOf(space)?.values ?? new Float64Array(0);
  const among = allRows(space.size).filter((row) => !Number.isNaN(stored[row]));
  const found = await cliffsAmong(space, recordedRequest(space), among, task);
  if (!found.counts.every((count, row) => Object.is(count, stored[row])))
    throw new Error('The data has changed since the cliffs were found. Find them again.');
  return { ...found, missing: Number(lastOwnStep(space, 'cliffs')?.parameters.missing) };
}

const cache = new Cache<FoundCliffs>(2);

/** The cliffs that a column counts, if they are still held, or else what `find` gives. */
export function heldCliffs({ molecules }: Space, counts: Float64Array, find: () => Promise<FoundCliffs>) {
  return cache.get(molecules, identityOf(counts), find);
}
