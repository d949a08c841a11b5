import { descriptorColumns } from '../engine/descriptors.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';

export async function descriptorValues(space: Space, id: string, task: Task): Promise<unknown> {
  return descriptorColumns(space.molecules, [id], task);
}

export async function withDescriptors(space: Space, ids: readonly string[], task: Task): Promise<Space> {
  await descriptorColumns(space.molecules, ids, task);
  return space;
}

export function withConversion(_space: Space, options: Readonly<Record<string, unknown>>): Space {
  throw new Error(`Unknown conversion "${String(options.to)}".`);
}
