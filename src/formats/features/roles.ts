// Which columns of a table, or arrays of a file, are the ids, which the vectors, and which neither.

import { unknownName } from '../../model/errors.ts';
import type { FeatureChoices } from '../../model/features/own-features.ts';
import { firstFew } from '../../model/wording.ts';
import { activityRank, idRank, structureRank } from '../column-names.ts';
import { quoted } from '../warnings.ts';
import type { Reading } from './reading.ts';

const MOST_NAMED = 5;
/** If this share of the columns of numbers is numbered, as `emb_0`, `emb_1`, … are, the rest is something else. */
const NUMBERED_SHARE = 0.7;

export interface Field {
  readonly name: string;
  /** A `list` has a whole vector in each row. */
  readonly kind: 'text' | 'integer' | 'number' | 'list' | 'other';
  /** Nearly all its values differ. Undefined if that is not known. */
  readonly isDistinct?: boolean;
  /** What pandas or R wrote to label the rows. A `counter` is 0, 1, 2, … and so names nothing. */
  readonly index?: 'labels' | 'counter';
}

/** Indices into the fields. */
export interface Roles {
  readonly id?: number;
  readonly list?: number;
  /** The columns that make up the vectors, if there is no list. */
  readonly numbers: number[];
  readonly others: number[];
  readonly choices: FeatureChoices;
}

export function idHeadingRank(name: string): number {
  if (/^(ids|names|keys|identifiers|\w+_(ids|names))$/i.test(name)) return 5;
  return /\d$/.test(name) ? 0 : idRank(name) || 2 * Number(/(^|[\W_])id$/i.test(name));
}

export function areDistinct(sample: readonly string[]): boolean {
  return new Set(sample).size >= (sample.length < 3 ? sample.length : Math.floor(0.8 * sample.length));
}

export function listed(names: readonly string[]): string {
  return firstFew(names, MOST_NAMED, quoted).join(', ');
}

function namesOf(fields: readonly Field[]): string[] {
  return fields.map(({ name }) => name);
}

/** The fields that share their name with two others, but for a number at its end. */
function numbered(fields: readonly Field[]): Set<Field> {
  const families = new Map<string, Field[]>();
  for (const field of fields.filter(({ name }) => /\d$/.test(name))) {
    const stem = field.name.replace(/\d+$/, '');
    if (!families.get(stem)?.push(field)) families.set(stem, [field]);
  }
  return new Set([...families.values()].filter(({ length }) => length >= 3).flat());
}

function named(what: string, name: string, fields: readonly Field[]): Field {
  const field = fields.find((each) => each.name === name);
  if (field) return field;
  throw unknownName(what, name, namesOf(fields));
}

/** 0 if the field is not the ids. */
function idScore({ name, kind, isDistinct, index }: Field): number {
  const rank = idHeadingRank(name.slice(name.lastIndexOf('/') + 1));
  if (index) return index === 'counter' ? 0 : kind === 'text' ? 3.5 : 0.5;
  if (rank >= 2) return isDistinct === false ? 1.5 : 2 + rank;
  if (kind !== 'text') return rank / 2;
  return isDistinct === false ? 0.25 : structureRank(name) > 0 ? 1.75 : 2;
}

function guessId(fields: readonly Field[], candidates: readonly Field[], { warnings }: Reading): Field | undefined {
  const best = candidates.reduce((a, b) => (idScore(b) > idScore(a) ? b : a), candidates[0]);
  if (best && idScore(best) > 0) return best;
  const [first, second] = fields.filter(({ index }) => !index);
  const isKey = (field?: Field) => field?.kind === 'integer' && field.isDistinct === true;
  if (!second || !isKey(first) || isKey(second) || !candidates.includes(first)) return undefined;
  warnings.add(`The whole numbers in ${quoted(first.name)} were taken for the ids, not for a feature.`);
  return first;
}

function chooseList(lists: readonly Field[], { options, warnings }: Reading): Field | undefined {
  if (options.vectorColumn !== undefined) return named('column of vectors', options.vectorColumn, lists);
  const list = lists.find(({ name }) => /emb|vec|feat|finger|fp|^x$/i.test(name)) ?? lists.at(0);
  if (list && lists.length > 1) {
    warnings.add(
      `The vectors are those of ${quoted(list.name)}, not of ${listed(namesOf(lists.filter((each) => each !== list)))}.`,
    );
  }
  return list;
}

/** An activity among the features would leak into every prediction, so what is plainly no feature is set aside. */
function chooseNumbers(fields: readonly Field[], { warnings }: Reading): Field[] {
  const numeric = fields.filter(({ kind }) => kind === 'integer' || kind === 'number');
  const series = numbered(numeric);
  const names = new Set(numeric.map(({ name }) => name.toLowerCase()));
  // Beside an `x`, a `y` is a coordinate.
  function isActivity({ name }: Field): boolean {
    const twin = name.toLowerCase().replace(/(?<![a-z])y(?![a-z])/, 'x');
    return activityRank(names.has(twin) ? twin : name) >= 2;
  }
  const isFeature = (field: Field) =>
    series.has(field) ||
    (series.size < NUMBERED_SHARE * numeric.length && idHeadingRank(field.name) === 0 && !isActivity(field));
  // A table of nothing but activities is a profile.
  const numbers = numeric.filter(isFeature).length > numeric.length / 2 ? numeric.filter(isFeature) : numeric;
  const taken = new Set(numbers);
  const left = fields.filter((field) => !taken.has(field) && field.kind !== 'text');
  if (left.length > 0) warnings.add(`Not part of the vectors: ${listed(namesOf(left))}.`);
  return numbers;
}

/** With `hasHeader` false, the names say nothing. */
export function chooseRoles(fields: readonly Field[], reading: Reading, hasHeader = true): Roles {
  const { fileName, options } = reading;
  const series = numbered(fields.slice(hasHeader ? 0 : 1).filter(({ kind }) => kind !== 'text'));
  const keys = fields.filter(({ kind }) => kind === 'text' || kind === 'integer');
  const candidates = keys.filter((field) => !series.has(field));
  const lists = fields.filter(({ kind }) => kind === 'list');
  let id: Field | undefined;
  if (options.idColumn === undefined) id = guessId(fields, candidates, reading);
  else if (options.idColumn !== '')
    id = named(
      'id column',
      options.idColumn,
      fields.filter(({ kind }) => kind !== 'list'),
    );

  const rest = fields.filter((field) => field !== id && !(field.index && field.kind === 'integer'));
  const list = chooseList(lists, reading);
  const numbers = new Set(list ? [] : chooseNumbers(rest, reading));
  if (!list && numbers.size === 0) {
    throw new Error(`"${fileName}" holds no vectors: it has neither columns of numbers nor a column of lists.`);
  }
  const others = new Set(rest.filter((field) => !numbers.has(field) && field.kind !== 'list'));
  const indices = (chosen: Set<Field>) => fields.flatMap((field, at) => (chosen.has(field) ? at : []));
  return {
    id: id && fields.indexOf(id),
    list: list && fields.indexOf(list),
    numbers: indices(numbers),
    others: indices(others),
    choices: {
      idColumns: namesOf(fields.filter((field) => field === id || candidates.includes(field))),
      idColumn: id?.name,
      vectorColumns: namesOf(lists),
      vectorColumn: list?.name,
    },
  };
}
