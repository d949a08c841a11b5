// The options of a split, checked and with their defaults.

import { takeMeasure, type Measure } from '../../methods/measure.ts';
import { splitterOf } from '../../methods/splitters/index.ts';
import { MOST_PARTS, type Splitter } from '../../methods/splitters/splitter.ts';
import { sumOf } from '../../model/arrays.ts';
import { inOneUnit } from '../../model/companions.ts';
import { can } from '../../model/contents.ts';
import { oneOf } from '../../model/errors.ts';
import { refuseUnknownOptions, resolveParameters, seed as seedParameter } from '../../model/parameters.ts';
import type { Options, ParameterValues } from '../../model/parameters.ts';
import { columnOf, hasStructures, type Space } from '../../model/space.ts';
import { LEFT_OUT_LABEL } from '../../model/split.ts';
import { columnNameIn } from '../options.ts';
import { weightsOf } from './split-columns.ts';

const UNSEEN = ['molecules', 'targets', 'both'] as const;

/** Every string but `method` and `unseen` is the name of a column. */
export interface SplitRequest {
  readonly method: string;
  readonly values: ParameterValues;
  readonly measure: Measure;
  readonly seed: number;
  /** They add up to 1. For folds, they are equal. */
  readonly fractions: readonly number[];
  /** Absent for the default ones. */
  readonly names?: readonly string[];
  readonly weights?: string;
  readonly stratify?: string;
  readonly clusters?: string;
  /** The options of a clustering to run, in place of `clusters`. */
  readonly clustering?: Options;
  /** The dates or the order. */
  readonly column?: string;
  /** The next three are for a table of interactions. */
  readonly target?: string;
  readonly unseen?: (typeof UNSEEN)[number];
  /** Its ids name the targets, and its default measure compares them. */
  readonly targets?: Space;
}

/** The options that each need brings with it. */
const OPTIONS_FOR = { fractions: ['fractions'], clusters: ['clusters', 'clustering'], times: ['column'] };
const COMMON_OPTIONS = ['method', 'names', 'weights', 'stratify', 'seed', 'target', 'unseen'];

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as ArrayLike<unknown>) : [];
}

function checkedFractions(given: unknown = [0.8, 0.2]): number[] {
  const list = listOf(given);
  const numbers = list.filter((each) => typeof each === 'number').filter((each) => each > 0 && each < Infinity);
  if (numbers.length < list.length || list.length < 2 || list.length > MOST_PARTS) {
    throw new Error(
      `The option "fractions" must be from 2 to ${MOST_PARTS} numbers above 0, such as [0.8, 0.2], not ${JSON.stringify(given)}.`,
    );
  }
  const sum = sumOf(numbers);
  return Math.abs(sum - 1) < 1e-12 ? numbers : numbers.map((each) => each / sum);
}

function checkedNames(given: unknown, count: number): string[] {
  const names = listOf(given).map((name) => (typeof name === 'string' ? name.trim() : ''));
  if (names.length !== count || names.includes('') || new Set(names).size < count)
    throw new Error(`The option "names" must be ${count} different names, one for each part.`);
  if (names.includes(LEFT_OUT_LABEL)) throw new Error(`A part cannot be named "${LEFT_OUT_LABEL}".`);
  return names;
}

function columnIn(space: Space, options: Options, option: string): string | undefined {
  const name = columnNameIn(options, option);
  return name === undefined ? undefined : inOneUnit(space, columnOf(space, name)).name;
}

function timesIn(space: Space, options: Options): Pick<SplitRequest, 'column'> {
  const column = columnIn(space, options, 'column') ?? space.columns.find(({ kind }) => kind === 'date')?.name;
  if (column !== undefined && columnOf(space, column).kind === 'text')
    throw new Error(`The column "${column}" holds text, and a split by time needs dates or numbers.`);
  return { column };
}

function clustersIn(space: Space, options: Options): Pick<SplitRequest, 'clusters' | 'clustering'> {
  const [clusters, { clustering }] = [columnIn(space, options, 'clusters'), options];
  if (clustering === undefined) return { clusters };
  if (clusters !== undefined) throw new Error('Give the option "clusters" or "clustering", but not both.');
  if (typeof clustering !== 'object' || !clustering || Array.isArray(clustering))
    throw new Error('The option "clustering" must hold the options of a clustering, such as { method: "butina" }.');
  return { clustering: { ...clustering } };
}

function interactionsIn(space: Space, options: Options, targets?: Space) {
  const target = columnIn(space, options, 'target');
  if (target === undefined && options.unseen === undefined && !targets) return {};
  const unseen = oneOf('value of "unseen"', options.unseen ?? (targets ? 'both' : 'molecules'), UNSEEN);
  if (target === undefined && unseen !== 'molecules')
    throw new Error('To keep targets unseen, give the option "target": the column that names them.');
  return { target, unseen, targets: unseen === 'molecules' ? undefined : targets };
}

function optionsOf({ needs, parameters }: Splitter): string[] {
  const needed = Object.entries(OPTIONS_FOR).filter(([need]) => needs.some((each) => each === need));
  return [...new Set([...COMMON_OPTIONS, ...needed.flatMap(([, names]) => names), ...Object.keys(parameters)])];
}

/** Checks the options of a split and fills in its defaults. */
export function splitRequest(space: Space, given: Options, targets?: Space): SplitRequest {
  const [measure, options] = takeMeasure(given, space);
  const splitter = splitterOf(options.method);
  const { id, label, parameters, needs } = splitter;
  refuseUnknownOptions(options, optionsOf(splitter));
  const own = Object.fromEntries(Object.keys(parameters).map((name) => [name, options[name]]));
  const values = resolveParameters(parameters, own);
  const interactions = interactionsIn(space, options, targets);
  if (needs.includes('structures') && !can(space, 'describe') && interactions.unseen !== 'targets')
    throw new Error(
      `A ${label.toLowerCase()} split needs ${hasStructures(space) ? 'molecules' : 'structures'}, and ${space.name} has none.`,
    );

  const folds = splitter.folds?.(values);
  const fractions = checkedFractions(folds ? Array.from({ length: folds.count }, () => 1) : options.fractions);
  if (folds?.areClusters && options.names !== undefined)
    throw new Error('Folds that are clusters cannot be given names, since their number is not known beforehand.');
  if (folds?.areClusters && (interactions.unseen ?? 'molecules') !== 'molecules')
    throw new Error('To keep targets unseen, the folds must be balanced.');
  const weights = columnIn(space, options, 'weights');
  weightsOf(space, weights);
  return {
    method: id,
    values,
    measure,
    ...resolveParameters({ seed: seedParameter }, { seed: options.seed }),
    fractions,
    names: options.names === undefined ? undefined : checkedNames(options.names, fractions.length),
    weights,
    stratify: columnIn(space, options, 'stratify'),
    ...(needs.includes('clusters') && clustersIn(space, options)),
    ...(needs.includes('times') && timesIn(space, options)),
    ...interactions,
  };
}
