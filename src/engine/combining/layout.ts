// Which columns a concatenation has, and what goes into each. docs/methods/comparing.md gives the rules.

import { descriptorsIn } from '../../methods/descriptors/in-space.ts';
import { uniqueName, type Column } from '../../model/column.ts';
import { concatenationOf } from '../../model/combination.ts';
import { dataColumns, type Space, type Step } from '../../model/space.ts';
import type { Piece } from './stacking.ts';

/** A space, the name that it goes by among the others, and the row at which it starts. */
export interface Member {
  readonly space: Space;
  readonly label: string;
  readonly start: number;
}

export interface Layout {
  readonly idName: string;
  /** By name, in order. */
  readonly columns: ReadonlyMap<string, readonly Piece[]>;
  /** The steps that computed the columns which mean the same in all members. */
  readonly steps: readonly Step[];
  /** The other computed columns, by their new names. */
  readonly apart: readonly { readonly name: string; readonly step: Step }[];
}

interface Result {
  readonly column: Column;
  readonly step: Step;
  readonly descriptor?: string;
  /** The same for two columns whose values may be compared. */
  readonly meaning: string | Step;
}

/**
 * A descriptor or a conversion of data depends on its molecule alone. Any other result means the same only where it
 * comes from the very same run, as in two parts of one space.
 */
function resultsIn(space: Space): Result[] {
  const writers = new Map(space.steps.flatMap((step) => (step.columns ?? []).map((name) => [name, step] as const)));
  const descriptors = new Map([...descriptorsIn(space)].map(([id, name]) => [name, id]));
  // Its labels go into the new column of sources.
  const sourceColumn = concatenationOf(space)?.sourceColumn;
  return space.columns.flatMap((column) => {
    const step = writers.get(column.name);
    if (!step || column.name === sourceColumn) return [];
    const descriptor = descriptors.get(column.name);
    const convertsData = step.operation === 'convert' && !writers.has(String(step.parameters.column));
    return { column, step, descriptor, meaning: descriptor ?? (convertsData ? JSON.stringify(step.parameters) : step) };
  });
}

function stepsBehind(results: readonly Result[]): Step[] {
  const described = results.filter(({ descriptor }) => descriptor !== undefined);
  const others = [...new Set(results.filter((result) => !described.includes(result)).map(({ step }) => step))];
  if (described.length === 0) return others;
  const columns = described.map(({ column }) => column.name);
  const parameters = { descriptors: described.map(({ descriptor }) => descriptor) };
  return [{ operation: 'describe', summary: 'Computed descriptors in each space', parameters, columns }, ...others];
}

/** There must be a member. An empty one lends the names of its data columns, and nothing else. */
export function layoutOf(members: readonly Member[]): Layout {
  const filled = members.some(({ space }) => space.size > 0) ? members.filter(({ space }) => space.size > 0) : members;
  const columns = new Map<string, Piece[]>();
  const add = (name: string, piece: Piece) => columns.set(name, [...(columns.get(name) ?? []), piece]);
  const idNames = new Set(filled.map(({ space }) => space.ids.name));
  for (const { space, start } of members) for (const column of dataColumns(space)) add(column.name, { column, start });

  const results = filled.map(({ space }) => resultsIn(space));
  const isAlike = (one: Result, other: Result) =>
    one.column.name === other.column.name && one.meaning === other.meaning;
  const common = results[0].filter((one) => results.every((own) => own.some((other) => isAlike(one, other))));
  const commonNames = new Set(common.map(({ column }) => column.name));

  const idName = idNames.size === 1 ? [...idNames][0] : uniqueName('id', new Set([...columns.keys(), ...commonNames]));
  for (const { space, start } of filled)
    if (space.ids.name !== idName) add(space.ids.name, { column: space.ids, start });
  // Only an empty member's columns can have these names.
  for (const name of [idName, ...commonNames]) columns.delete(name);

  const taken = new Set([idName, ...columns.keys(), ...commonNames]);
  const apart: Layout['apart'][number][] = [];
  for (const [i, { label, start }] of filled.entries()) {
    for (const { column, step } of results[i]) {
      if (commonNames.has(column.name)) {
        add(column.name, { column, start });
        continue;
      }
      const namesItsSpace = step.operation === 'combine' && column.name !== step.parameters.sourceColumn;
      const name = uniqueName(namesItsSpace ? column.name : `${column.name} (${label})`, taken);
      taken.add(name);
      apart.push({ name, step });
      add(name, { column, start });
    }
  }
  return { idName, columns, steps: stepsBehind(common), apart };
}
