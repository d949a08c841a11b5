// Adding computed columns to a listed space.

import { describe, descriptorsIn, missingNotes, withConversion, withDescribed } from '../api/describing.ts';
import type { Conversion } from '../model/conversion.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { commit, onSheet } from './history.ts';
import { notify, showError } from './notices.ts';
import { runTool } from './tools.ts';

/** What to do with a column, such as to colour by it. */
export interface ColumnUse {
  /** For the step of undo. */
  readonly label: string;
  readonly change: (sheet: Sheet, column: string) => Partial<Sheet>;
}

/** One of a space's columns, or the id of a descriptor that it does not have yet. */
export type ColumnChoice = { readonly column: string } | { readonly descriptor: string };

/** Computes descriptors as a job, and then adds them and makes a change, as one step of undo. Never rejects. */
export async function addDescriptors(
  space: Space,
  ids: readonly string[],
  { label = 'add descriptors', change }: { label?: string; change?: (sheet: Sheet) => Partial<Sheet> } = {},
  signal?: AbortSignal,
): Promise<void> {
  async function work(task: Task) {
    const described = await describe(space, ids, task);
    const message = missingNotes(described).join('\n');
    if (message) notify({ kind: 'warning', title: 'Some values are missing', message });
    return (sheet: Sheet) => {
      const wider = { ...sheet, space: withDescribed(sheet.space, described) };
      return { ...wider, ...change?.(wider) };
    };
  }
  await runTool(space, label, work, { signal, kind: `${label} ${ids.join()}` }).catch(
    showError('Could not compute descriptors'),
  );
}

/** Puts a column to use, after computing it if need be. */
export async function applyColumn(
  space: Space,
  choice: ColumnChoice,
  { label, change }: ColumnUse,
  signal?: AbortSignal,
): Promise<void> {
  if ('column' in choice) {
    return commit(
      label,
      onSheet(space.id, (sheet) => change(sheet, choice.column)),
    );
  }
  function changeOnceAdded(sheet: Sheet, id: string) {
    const column = descriptorsIn(sheet.space).get(id);
    return column === undefined ? {} : change(sheet, column);
  }
  const { descriptor } = choice;
  return addDescriptors(space, [descriptor], { label, change: (sheet) => changeOnceAdded(sheet, descriptor) }, signal);
}

export function addConversion({ id }: Space, conversion: Conversion): void {
  commit(
    `add ${conversion.name}`,
    onSheet(id, ({ space }) => ({ space: withConversion(space, { ...conversion }) })),
  );
}
