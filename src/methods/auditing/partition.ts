// Reading a column as a split, and deciding what is tested against what.

import { sumOf } from '../../model/arrays.ts';
import { cellText, type Column } from '../../model/column.ts';
import { unknownName } from '../../model/errors.ts';
import { memoize } from '../../model/memoize.ts';
import { LEFT_OUT, LEFT_OUT_LABEL, type Partition } from '../../model/split.ts';
import { formatCount, naturalOrder } from '../../model/wording.ts';

/** Indices of parts. With `'folds'`, each part in turn is tested against all the others. */
export type Roles = { readonly train: readonly number[]; readonly test: readonly number[] } | 'folds';

const MOST_PARTS = 5000;
/** A column with more values than this is not taken for a split unless the user says so. */
const MOST_NOTICED = 20;

const TRAINING = /(?<![a-z])(?:train(?:ing)?|learn(?:ing)?)(?:set)?(?![a-z])/i;
const VALIDATION = /(?<![a-z])(?:val|valid|validation|dev)(?:set)?(?![a-z])/i;
const TEST = /(?<![a-z])(?:test(?:ing)?|hold.?out|held.?out|external)(?:set)?(?![a-z])/i;
const FOLD = /(?<![a-z])k?folds?(?![a-z])/i;
const SPLIT = /(?<![a-z])(?:split|partition|k?fold|is.?train|is.?test)(?![a-z])/i;

function byCustom(a: string, b: string): number {
  const rank = (name: string) => [TRAINING, VALIDATION, TEST, /^/].findIndex((pattern) => pattern.test(name));
  return rank(a) - rank(b) || naturalOrder(a, b);
}

/** The first row of each value, or nothing if there are more than `most` values. */
function firstRows(keys: Int32Array | Float64Array, most: number): Map<number, number> | undefined {
  const rows = new Map<number, number>();
  for (let row = 0; row < keys.length && rows.size <= most; row++) if (!rows.has(keys[row])) rows.set(keys[row], row);
  return rows.size <= most ? rows : undefined;
}

const keysOf = (column: Column) => (column.kind === 'text' ? column.codes : column.values);
const isPart = (label: string) => label !== '' && label.toLowerCase() !== LEFT_OUT_LABEL;

/** Each value is a part. A missing value and "left out" are in none. */
export const partitionOf = memoize((column: Column): Partition => {
  const keys = keysOf(column);
  const rows = firstRows(keys, MOST_PARTS);
  if (!rows) throw new Error(`"${column.name}" has over ${formatCount(MOST_PARTS)} values, too many for a split.`);
  const labels = [...rows].map(([key, row]) => ({ key, label: cellText(column, row) }));
  const named = labels.filter(({ label }) => isPart(label)).sort((a, b) => byCustom(a.label, b.label));
  const partOf = new Map(named.map(({ key }, part) => [key, part]));
  const parts = new Int32Array(keys.length).map((_, row) => partOf.get(keys[row]) ?? LEFT_OUT);
  return { parts, names: named.map(({ label }) => label) };
});

/** By its name, such as "split" or "fold", or by values such as "train" and "test". */
export const looksLikeSplit = memoize((column: Column): boolean => {
  const isNamed = SPLIT.test(column.name);
  if (!isNamed && column.kind !== 'text') return false;
  const rows = firstRows(keysOf(column), MOST_NOTICED)?.values() ?? [];
  const labels = Array.from(rows, (row) => cellText(column, row)).filter(isPart);
  return labels.length > 1 && (isNamed || labels.some((label) => TRAINING.test(label)));
});

export function sizesOf({ parts, names }: Partition): number[] {
  const sizes = names.map(() => 0);
  for (const part of parts) if (part !== LEFT_OUT) sizes[part]++;
  return sizes;
}

export interface NamedRoles {
  readonly train?: readonly string[];
  readonly test?: readonly string[];
  readonly folds?: boolean;
}

/** What is not given is guessed: from the parts' names, or else from their sizes. */
export function rolesOf(partition: Partition, given: NamedRoles = {}): Roles {
  const { names } = partition;
  const sizes = sizesOf(partition);
  const filled = [...names.keys()].filter((part) => sizes[part] > 0);
  if (filled.length < 2) throw new Error('An audit needs at least two parts that are not empty.');
  const [train, test] = [given.train, given.test].map((chosen) =>
    chosen?.map((name) => {
      if (!names.includes(name)) throw unknownName('part', name, names);
      return names.indexOf(name);
    }),
  );
  if (given.folds && (train || test)) throw new Error('Give the option "folds", or "train" and "test", but not both.');

  const free = filled.filter((part) => !train?.includes(part) && !test?.includes(part));
  const called = (pattern: RegExp, among: number[]) => {
    const found = among.filter((part) => pattern.test(names[part]));
    return found.length > 0 ? found : undefined;
  };
  const largest = filled.reduce((best, part) => (sizes[part] > sizes[best] ? part : best));
  const isUntold = !train && !test && !called(TRAINING, free) && !called(TEST, free);
  const isEven = filled.length > 2 && 2 * sizes[largest] < sumOf(sizes);
  if (given.folds ?? (isUntold && (isEven || filled.every((part) => FOLD.test(names[part]))))) return 'folds';

  const tested = test ?? called(TEST, free);
  const untested = free.filter((part) => !tested?.includes(part));
  const trained = train ?? called(TRAINING, untested) ?? (isUntold ? [largest] : untested);
  const roles = { train: trained, test: tested ?? free.filter((part) => !trained.includes(part)) };
  const both = roles.train.find((part) => roles.test.includes(part));
  if (both !== undefined) throw new Error(`The part "${names[both]}" cannot be tested against itself.`);
  if (![roles.train, roles.test].every((side) => side.some((part) => sizes[part] > 0)))
    throw new Error('An audit needs rows to train on, and others to test.');
  return roles;
}
