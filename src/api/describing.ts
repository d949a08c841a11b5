import { descriptorColumns, failuresIn } from '../engine/descriptors.ts';
import { descriptorsIn } from '../methods/descriptors/in-space.ts';
import { descriptorOf } from '../methods/descriptors/index.ts';
import { uniqueName, type Column } from '../model/column.ts';
import { convertedColumn, resolveConversion } from '../model/conversion.ts';
import { columnNames, withResult, type Space, type Step } from '../model/space.ts';
import { missingIn } from '../model/statistics.ts';
import type { Task } from '../model/task.ts';
import { countOf } from '../model/wording.ts';
import type { Options } from './operations.ts';
import { textsOf } from './rows.ts';

export { descriptorsIn };

/** A missing number is NaN, and a missing text is empty. */
export async function descriptorValues(space: Space, id: string, task: Task): Promise<Float64Array | string[]> {
  const [column] = await descriptorColumns(space.molecules, [id], task);
  return column.kind === 'text' ? textsOf(column, task) : column.values.slice();
}

/** The columns, by id, of those of the descriptors that the space lacks. */
export async function describe(space: Space, ids: readonly string[], task: Task): Promise<Map<string, Column>> {
  if (!Array.isArray(ids)) throw new Error(`The descriptors must be a list of names, such as ['amw', 'logp'].`);
  const present = descriptorsIn(space);
  const lacking = ids.map((id) => descriptorOf(id).id).filter((id) => !present.has(id));
  const columns = await descriptorColumns(space.molecules, lacking, task);
  return new Map(lacking.map((id, i) => [id, columns[i]]));
}

/** How many molecules have no value, and why. Descriptors with the same story share a sentence. */
export function missingNotes(described: ReadonlyMap<string, Column>): string[] {
  const names = new Map<string, string[]>();
  for (const [id, column] of described) {
    const failed = failuresIn(column);
    const { whyMissing = 'no finite value' } = descriptorOf(id).pass;
    const causes = { [whyMissing]: missingIn(column) - failed, 'RDKit crashed or hung': failed };
    for (const [cause, count] of Object.entries(causes)) {
      const note = `none for ${countOf(count, 'molecule')} (${cause}).`;
      if (count > 0) names.set(note, [...(names.get(note) ?? []), column.name]);
    }
  }
  return [...names].map(([note, columns]) => `${columns.join(', ')}: ${note}`);
}

export function describingStep(descriptors: readonly string[], names: readonly string[]): Step {
  const summary = `Computed ${names.length === 1 ? names[0] : countOf(names.length, 'descriptor')}`;
  return { operation: 'describe', summary, parameters: { descriptors } };
}

/** Replaces no column, so that nothing that rests on one can break. */
export function withDescribed(space: Space, described: ReadonlyMap<string, Column>): Space {
  const present = descriptorsIn(space);
  const fresh = [...described].filter(([id]) => !present.has(id));
  if (fresh.length === 0) return space;
  const taken = new Set(columnNames(space));
  const columns = fresh.map(([, column]) => ({ ...column, name: uniqueName(column.name, taken) }));
  const [ids, names] = [fresh.map(([id]) => id), columns.map(({ name }) => name)];
  return withResult(space, describingStep(ids, names), columns);
}

export async function withDescriptors(space: Space, ids: readonly string[], task: Task): Promise<Space> {
  return withDescribed(space, await describe(space, ids, task));
}

export function withConversion(space: Space, options: Options): Space {
  if (typeof options !== 'object' || options === null) {
    throw new Error(`A conversion needs options, such as { column: 'Ki (nM)', to: 'negative-log' }.`);
  }
  const conversion = resolveConversion(space, options);
  const summary = `Converted ${conversion.column} to ${conversion.name}`;
  return withResult(space, { operation: 'convert', summary, parameters: { ...conversion } }, [
    convertedColumn(space, conversion),
  ]);
}
