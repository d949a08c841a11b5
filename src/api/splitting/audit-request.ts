// The options of an audit, checked and with their defaults.

import { activityIn, type Activity } from '../../methods/auditing/activity.ts';
import { looksLikeSplit, partitionOf, rolesOf, type NamedRoles, type Roles } from '../../methods/auditing/partition.ts';
import { takeMeasure, type Measure } from '../../methods/measure.ts';
import { splitterOf } from '../../methods/splitters/index.ts';
import { inOneUnit, unitsFault, withRelations } from '../../model/companions.ts';
import { refuseUnknownOptions, resolveParameters, seed, type Options } from '../../model/parameters.ts';
import { columnOf, type Space } from '../../model/space.ts';
import { LEFT_OUT, type Partition } from '../../model/split.ts';
import { countOf } from '../../model/wording.ts';
import { columnNameIn, flagIn } from '../options.ts';
import { weightsOf } from './split-columns.ts';
import { splitOf } from './splitting.ts';

/** What any partition is judged by. */
export interface Yardstick {
  readonly measure: Measure;
  /** The name of a column. */
  readonly weights?: string;
  readonly activity?: Activity;
}

export interface AuditRequest extends Yardstick {
  readonly partition: Partition;
  readonly roles: Roles;
}

/** The columns that seem to hold a split, other than the latest that was made here. */
export function splitColumns(space: Space): string[] {
  const own = splitOf(space)?.column;
  return space.columns.filter((column) => column.name !== own && looksLikeSplit(column)).map(({ name }) => name);
}

/** The file's activity, if the space still has it, and in one unit. */
export function usualActivity(space: Space): string | undefined {
  const column = space.columns.find(({ name }) => name === space.molecules.source.reading.activityColumn);
  return column && column.kind !== 'date' && !unitsFault(space, column) ? column.name : undefined;
}

/** A column's parts, and what is tested against what. A split that was made here knows its order, and if it is folds. */
export function trialIn(space: Space, name: string, given: NamedRoles = {}): Pick<AuditRequest, 'partition' | 'roles'> {
  const split = splitOf(space);
  const own = split?.column === name ? split : undefined;
  const partition = own ?? partitionOf(columnOf(space, name));
  const areFolds = own && !given.train && !given.test && !splitterOf(own.options.method).needs.includes('fractions');
  return { partition, roles: rolesOf(partition, { ...given, folds: given.folds ?? (areFolds || undefined) }) };
}

/** Takes the measure and the options `weights`, `activity` and `log`, and returns the others untouched. */
export function takeYardstick(space: Space, given: Options): [Yardstick, Options] {
  const [measure, { weights: _weights, activity: wanted, log: _log, ...rest }] = takeMeasure(given, space);
  const weights = columnNameIn(given, 'weights');
  weightsOf(space, weights);
  const name = wanted === null ? undefined : (columnNameIn(given, 'activity') ?? usualActivity(space));
  const activity =
    name === undefined
      ? undefined
      : activityIn(withRelations(space, inOneUnit(space, columnOf(space, name))), flagIn(given, 'log'));
  return [{ measure, weights, activity }, rest];
}

/** Each part is named by its index. */
function checkedParts(given: unknown, size: number): Partition {
  const list = Array.isArray(given) || ArrayBuffer.isView(given) ? Array.from(given as ArrayLike<unknown>) : undefined;
  if (list?.length !== size) throw new Error(`The option "parts" must hold ${countOf(size, 'number')}, one a row.`);
  const values = Float64Array.from(list, (part, row) => {
    if (typeof part === 'number' && Number.isInteger(part) && part >= LEFT_OUT) return part === LEFT_OUT ? NaN : part;
    throw new Error(`A part is a whole number from 0, or -1 for none, but row ${row} has ${JSON.stringify(part)}.`);
  });
  return partitionOf({ kind: 'number', name: 'parts', values });
}

export function auditRequest(space: Space, given: Options): AuditRequest {
  const [yardstick, options] = takeYardstick(space, given);
  refuseUnknownOptions(options, ['column', 'parts', 'train', 'test', 'folds', 'seed']);
  resolveParameters({ seed }, { seed: options.seed });
  const [train, test] = [options.train, options.test].map((side) =>
    side === undefined ? undefined : [side].flat().map(String),
  );
  const named = { train, test, folds: flagIn(options, 'folds') };
  if (options.parts !== undefined) {
    if (options.column !== undefined) throw new Error('Give the option "column" or "parts", but not both.');
    const partition = checkedParts(options.parts, space.size);
    return { ...yardstick, partition, roles: rolesOf(partition, named) };
  }
  const column = columnNameIn(options, 'column') ?? splitOf(space)?.column ?? splitColumns(space).at(0);
  if (column === undefined) throw new Error('No column looks like a split. Give the option "column" or "parts".');
  return { ...yardstick, ...trialIn(space, column, named) };
}
