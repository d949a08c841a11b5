// What a column of a ChEMBL download leaves unsaid, and the column that is sound in its place.

import { cellText, isLimit, type NumberColumn, type TextColumn } from './column.ts';
import { companion, unitsOf, withRelations } from './companions.ts';
import { POTENCY, resolveConversion, unitCalled, unitIn, type Conversion } from './conversion.ts';
import type { Space } from './space.ts';
import { textAt } from './texts.ts';
import { countOf, formatCount } from './wording.ts';

export interface Caveat {
  readonly kind: 'unsaid' | 'pooled';
  /** The column that it is about. */
  readonly column: string;
  readonly text: string;
  /** Gives the column to use instead. The space may have that already. */
  readonly conversion?: Conversion;
  /** Or else, the column that a filter can separate the values by. */
  readonly filterBy?: string;
}

const TARGET_COLUMNS = [/^target[ _](pref[ _])?name$/i, /^target[ _]chembl[ _]id$/i];
const MOST_NAMED = 3;

function numbersWhere({ columns }: Space, isWanted: (name: string) => boolean): NumberColumn | undefined {
  return columns.find((each): each is NumberColumn => each.kind === 'number' && isWanted(each.name));
}

/** The changes to a negative logarithm whose columns the space has, the latest first. */
function conversionsIn(space: Space): Conversion[] {
  return space.steps
    .filter(({ operation, parameters }) => operation === 'convert' && parameters.to === 'negative-log')
    .map(({ parameters }) => parameters as unknown as Conversion)
    .filter(({ name }) => numbersWhere(space, (each) => each === name))
    .toReversed();
}

/** The column as it was measured: what this one was worked out from, or else itself. */
function measuredBehind(space: Space, name: string): NumberColumn | undefined {
  const source = conversionsIn(space).find((each) => each.name === name)?.column ?? name;
  const standard = /^pchembl/i.test(source) && numbersWhere(space, (each) => /^standard[ _]value$/i.test(each));
  return standard || numbersWhere(space, (each) => each === source);
}

/** The negative logarithm that was made of a column, or of the measurements behind it. */
export function convertedPotency(space: Space, name: string): Conversion | undefined {
  const measured = measuredBehind(space, name);
  return conversionsIn(space).find(({ column }) => column === measured?.name);
}

/** Of the rows that pass the test, the commonest first. */
function textsIn(column: TextColumn | undefined, isCounted: (row: number) => boolean): string[] {
  if (!column) return [];
  const counts = new Map<number, number>();
  column.codes.forEach((code, row) => code >= 0 && isCounted(row) && counts.set(code, (counts.get(code) ?? 0) + 1));
  return [...counts].sort(([, a], [, b]) => b - a).map(([code]) => textAt(column.labels, code));
}

function named(texts: readonly string[]): string {
  const rest = texts.length - MOST_NAMED;
  return texts.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${formatCount(rest)} more` : '');
}

/** From the commonest unit of concentration. It is named pKi, say, only if all values in that unit are of that type. */
function soundConversion(space: Space, measured: NumberColumn): Conversion | undefined {
  const hasValue = (row: number) => !Number.isNaN(measured.values[row]);
  const units = companion(space, measured, 'units');
  const stated = textsIn(units, hasValue).find(unitCalled);
  const unit = stated === undefined ? unitIn(measured.name) : unitCalled(stated);
  if (!unit) return undefined;
  const isConverted = (row: number) => hasValue(row) && (!units || unitCalled(cellText(units, row)) === unit);
  const types = textsIn(companion(space, measured, 'type'), isConverted);
  const name = types.length === 1 && types[0].match(POTENCY)?.[0] === types[0] ? `p${types[0]}` : 'pActivity';
  return resolveConversion(space, { column: measured.name, to: 'negative-log', unit, name });
}

/** Limits that a column shows as plain numbers or as missing, and units that it mixes. */
export function unsaidIn(space: Space, name: string): Caveat | undefined {
  const [shown, measured] = [numbersWhere(space, (each) => each === name), measuredBehind(space, name)];
  if (!shown || !measured || conversionsIn(space).some((each) => each.name === name)) return undefined;
  const qualified = withRelations(space, measured);
  const isOwn = shown === measured;
  const isUnsaid = (row: number) =>
    isLimit(qualified, row) && (isOwn ? !isLimit(shown, row) : Number.isNaN(shown.values[row]));
  const limits = qualified.qualifiers?.reduce((sum, sign, row) => sum + Number(sign > 0 && isUnsaid(row)), 0) ?? 0;
  const units = isOwn ? unitsOf(space, measured) : [];
  if (limits === 0 && units.length < 2) return undefined;

  const first = measured.values.findIndex((_, row) => isUnsaid(row));
  const unitColumn = companion(space, measured, 'units');
  const example = () => [qualified, unitColumn].map((each) => each && cellText(each, first)).join(' ');
  const which = limits > 0 && `${countOf(limits, 'limit')}, such as ${example().trim()}`;
  const faults = [
    units.length > 1 && `mixes units (${named(units)})`,
    which && (isOwn ? `shows ${which}, as if exact` : `leaves out ${which}`),
  ];
  const conversion = convertedPotency(space, name) ?? soundConversion(space, measured);
  const separator = units.length > 1 ? unitColumn : companion(space, measured, 'relation');
  const text = `“${name}” ${faults.filter(Boolean).join(' and ')}.`;
  return { kind: 'unsaid', column: name, text, ...(conversion ? { conversion } : { filterBy: separator?.name }) };
}

/** Several targets, or several types of measurement, among the rows that pass the filters. */
export function pooledIn(space: Space, name: string, passing: Uint8Array): Caveat | undefined {
  const [shown, measured] = [numbersWhere(space, (each) => each === name), measuredBehind(space, name)];
  const types = measured && companion(space, measured, 'type');
  if (!shown || !types) return undefined;
  const targets = TARGET_COLUMNS.flatMap((pattern) => space.columns.filter((each) => pattern.test(each.name))).at(0);
  const groupings = { targets: targets?.kind === 'text' ? targets : undefined, 'types of measurement': types };
  for (const [what, column] of Object.entries(groupings)) {
    const found = textsIn(column, (row) => passing[row] === 1 && !Number.isNaN(shown.values[row]));
    if (found.length < 2) continue;
    const text = `“${name}” pools ${formatCount(found.length)} ${what}: ${named(found)}.`;
    return { kind: 'pooled', column: name, text, filterBy: column?.name };
  }
  return undefined;
}
