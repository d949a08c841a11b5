// Changes of unit, such as from IC50 in nM to pIC50.

import { QUALIFIERS, uniqueName, type NumberColumn } from './column.ts';
import { inOneUnit, inOtherUnit, unitsOf, withRelations } from './companions.ts';
import { oneOf, unknownName } from './errors.ts';
import { refuseUnknownOptions } from './parameters.ts';
import { columnNames, columnOf, type Space } from './space.ts';

/** Each unit's negative logarithm in mol/L, and how a column's name may spell it. Only nM and µM are known in any case. */
const UNITS = {
  M: { exponent: 0, spelling: /(?<=[([_] ?|, |in )M(?= ?[)\]]|$)|(?<![a-zµμ])mol\/[lL]/ },
  mM: { exponent: 3, spelling: /(?<![a-zA-Z])m(?:M|mol\/[lL])(?![a-zA-Z/])/ },
  µM: { exponent: 6, spelling: /(?<![a-z])(?:[uµμ]|micro)(?:M|mol\/L)(?![a-z/])/i },
  nM: { exponent: 9, spelling: /(?<![a-z])n(?:M|mol\/L)(?![a-z/])/i },
  pM: { exponent: 12, spelling: /(?<![a-zA-Z])p(?:M|mol\/[lL])(?![a-zA-Z/])/ },
};
export type Unit = keyof typeof UNITS;
export const CONCENTRATION_UNITS = Object.keys(UNITS) as Unit[];

const TARGETS = ['negative-log', 'concentration', 'log10'] as const;
export type Target = (typeof TARGETS)[number];

export interface Conversion {
  readonly column: string;
  readonly to: Target;
  /** Of the concentration, on whichever side that is. Absent for `log10`. */
  readonly unit?: Unit;
  /** Of the new column. */
  readonly name: string;
}

export const POTENCY = /(?<![a-z])(?:[a-z]{2}[59]0|K[idbm]|MIC)(?![a-z])/i;
const LOG_POTENCY = /(?<![a-z])p([a-z]{2}[59]0|K[idbm]|MIC|ChEMBL)(?![a-z])/i;

/** The unit that a column's name gives, if it gives just one. */
export function unitIn(name: string): Unit | undefined {
  const named = CONCENTRATION_UNITS.filter((unit) => UNITS[unit].spelling.test(name));
  return named.length === 1 ? named[0] : undefined;
}

export const unitCalled = (text: string) => unitIn(`(${text})`);

/** The unit that a column's name gives, or else the only one in its column of units. */
export function knownUnit(space: Space, name: string): Unit | undefined {
  const stated = unitsOf(space, numbersOf(space, name));
  return unitIn(name) ?? (stated.length === 1 ? unitCalled(stated[0]) : undefined);
}

/** By its column of units. */
export function isInConcentration(space: Space, column: NumberColumn): boolean {
  const stated = unitsOf(space, column);
  return stated.length > 0 && stated.every(unitCalled);
}

/** The conversion that a column's name suggests. */
export function likelyTarget(name: string): Target {
  if (LOG_POTENCY.test(name)) return 'concentration';
  return unitIn(name) || POTENCY.test(name) ? 'negative-log' : 'log10';
}

/** Whether a column's name says that less is better, as of a concentration or a docking score. Nothing if it does not say. */
export function isLowBest(name: string): boolean | undefined {
  if (LOG_POTENCY.test(name) || name.startsWith('p(')) return false;
  return likelyTarget(name) === 'negative-log' || /dock|glide|vina|energy|kcal|kJ|^distance/i.test(name) || undefined;
}

function withoutUnit(name: string): string {
  const unit = unitIn(name);
  if (!unit) return name;
  return name
    .replace(UNITS[unit].spelling, '')
    .replace(/ ?(?:\( *\)|\[ *\])/, '')
    .replace(/(?: in)?[ _,]+$/, '');
}

function defaultName({ column, to, unit }: Omit<Conversion, 'name'>): string {
  if (to === 'log10') return `log10(${column})`;
  if (to === 'concentration') {
    // A pChEMBL value pools several kinds of potency, so it has no name without its p.
    return LOG_POTENCY.test(column) && !/pchembl/i.test(column)
      ? `${column.replace(LOG_POTENCY, '$1')} (${unit})`
      : `${column} as ${unit}`;
  }
  const stem = withoutUnit(column);
  return POTENCY.test(stem) ? stem.replace(POTENCY, 'p$&') : `p(${stem || column})`;
}

function resolveUnit(space: Space, column: string, to: Target, given: unknown): Unit | undefined {
  if (to === 'log10') {
    if (given !== undefined) throw new Error('The conversion "log10" takes no unit.');
    return undefined;
  }
  const spelt = given ?? (to === 'concentration' ? 'nM' : knownUnit(space, column));
  if (spelt === undefined) {
    throw new Error(`The name "${column}" does not tell its unit. Give one of ${CONCENTRATION_UNITS.join(', ')}.`);
  }
  // The Greek letter looks the same as the micro sign.
  const unit = CONCENTRATION_UNITS.find((each) => each === (spelt === 'uM' || spelt === '\u03bcM' ? 'µM' : spelt));
  if (!unit) throw unknownName('unit', spelt, CONCENTRATION_UNITS);
  return unit;
}

export function numbersOf(space: Space, name: unknown): NumberColumn {
  const column = columnOf(space, String(name));
  if (column.kind !== 'number') throw new Error(`Column "${column.name}" does not hold numbers.`);
  return column;
}

/** Checks the options and fills in the defaults. The name is made unique, so that no column is replaced. */
export function resolveConversion(space: Space, options: Readonly<Record<string, unknown>>): Conversion {
  refuseUnknownOptions(options, ['column', 'to', 'unit', 'name']);
  const column = numbersOf(space, options.column).name;
  const to = oneOf('conversion', options.to, TARGETS);
  // Only a negative logarithm is told its unit, and so can leave out the others.
  if (to !== 'negative-log') inOneUnit(space, numbersOf(space, column));
  const unit = resolveUnit(space, column, to, options.unit);
  const { name = defaultName({ column, to, unit }) } = options;
  if (typeof name !== 'string' || name.trim() === '') throw new Error('The option "name" must be some text.');
  return { column, to, ...(unit && { unit }), name: uniqueName(name.trim(), new Set(columnNames(space))) };
}

/** For each qualifier, the one that holds once larger has become smaller. */
const REVERSED = QUALIFIERS.map((qualifier) => {
  const reversed = qualifier.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  return QUALIFIERS.findIndex((each) => each === reversed);
});

/** A value becomes missing if it has no finite result, such as the logarithm of zero, or is stated in another unit. */
export function convertedColumn(space: Space, { column, to, unit = 'M', name }: Conversion): NumberColumn {
  const source = withRelations(space, numbersOf(space, column));
  const isForeign = inOtherUnit(space, source, (stated) => to !== 'negative-log' || unitCalled(stated) === unit);
  const { exponent } = UNITS[unit];
  const convert = {
    'negative-log': (value: number) => exponent - Math.log10(value),
    concentration: (value: number) => 10 ** (exponent - value),
    log10: Math.log10,
  }[to];
  const values = source.values.map((value, row) => {
    const result = convert(value);
    return Number.isFinite(result) && !isForeign(row) ? result : NaN;
  });
  const qualifiers = source.qualifiers?.map((qualifier, row) => {
    if (Number.isNaN(values[row])) return 0;
    return to === 'log10' ? qualifier : REVERSED[qualifier];
  });
  return { kind: 'number', name, values, ...(qualifiers && { qualifiers }) };
}
