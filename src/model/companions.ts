// ChEMBL keeps a value's qualifier and its unit in columns of their own: Standard Value, Relation and Units.

import { allRows } from './arrays.ts';
import { cellText, QUALIFIERS, type Column, type NumberColumn, type TextColumn } from './column.ts';
import type { Space } from './space.ts';
import { textAt, textCount } from './texts.ts';
import { firstFew } from './wording.ts';

/** The column that is named as this one, but for another word in place of its "value". */
export function companion({ columns }: Space, { name }: NumberColumn, word: string): TextColumn | undefined {
  if (!/value$/i.test(name)) return undefined;
  const wanted = name.toLowerCase().replace(/value$/, word);
  return columns.find((each): each is TextColumn => each.kind === 'text' && each.name.toLowerCase() === wanted);
}

export function hasCompanions(space: Space): boolean {
  const words = ['relation', 'units', 'type'];
  return space.columns.some((each) => each.kind === 'number' && words.some((word) => companion(space, each, word)));
}

/** The column with the qualifiers that a column of relations gives it. ChEMBL writes those in quotes. */
export function withRelations<Given extends Column>(space: Space, column: Given): Given {
  if (column.kind !== 'number') return column;
  const relations = companion(space, column, 'relation');
  if (!relations || column.qualifiers?.some(Boolean)) return column;
  const signs = allRows(textCount(relations.labels)).map((code) => {
    const sign = textAt(relations.labels, code)
      .replaceAll("'", '')
      .replace(/([<>])\1/, '$1');
    return Math.max(
      0,
      QUALIFIERS.findIndex((each) => each === sign),
    );
  });
  const [{ values }, { codes }] = [column, relations];
  const qualifiers = new Uint8Array(values.length).map((_, row) =>
    Number.isNaN(values[row]) || codes[row] < 0 ? 0 : signs[codes[row]],
  );
  return { ...column, qualifiers };
}

/** The distinct units that a column of units gives for the values, or for those in some rows. */
export function unitsOf(space: Space, column: NumberColumn, among?: Uint32Array): string[] {
  const units = companion(space, column, 'units');
  if (!units) return [];
  const [{ codes }, { values }] = [units, column];
  const found = new Set<number>();
  for (const row of among ?? allRows(values.length))
    if (codes[row] >= 0 && !Number.isNaN(values[row])) found.add(codes[row]);
  return Array.from(found, (code) => textAt(units.labels, code));
}

const MOST_LISTED = 5;

/** Why a column's values cannot be compared with each other, if they are in several units. */
export function unitsFault(space: Space, column: Column, among?: Uint32Array): string | undefined {
  const units = column.kind === 'number' ? unitsOf(space, column, among) : [];
  if (units.length < 2) return undefined;
  const listed = firstFew(units, MOST_LISTED).join(', ');
  return `The column "${column.name}" mixes units (${listed}), so its values cannot be compared. Convert those in one unit to a negative log, or make a space of the rows in one unit.`;
}

/** The column, for a method that compares its values. Throws if they are in several units. */
export function inOneUnit<Given extends Column>(space: Space, column: Given, among?: Uint32Array): Given {
  const fault = unitsFault(space, column, among);
  if (fault) throw new Error(fault);
  return column;
}

/** The first of the columns named that may stand in for a choice: it holds numbers, and all in one unit. */
export function firstComparable(space: Space, names: readonly (string | undefined)[]): string | undefined {
  return names.find((name) =>
    space.columns.some((each) => each.name === name && each.kind === 'number' && !unitsFault(space, each)),
  );
}

/** Where the values are in several units: whether a row is in one that fails the test. */
export function inOtherUnit(
  space: Space,
  column: NumberColumn,
  isWanted: (unit: string) => boolean,
): (row: number) => boolean {
  const units = companion(space, column, 'units');
  if (!units || unitsOf(space, column).length < 2) return () => false;
  return (row) => !isWanted(cellText(units, row));
}
