import type { Column } from '../model/column.ts';
import type { Molecules } from '../model/space.ts';
import type { Task } from '../model/task.ts';

export function descriptorColumns(_molecules: Molecules, ids: readonly string[], _task: Task): Promise<Column[]> {
  return Promise.reject(new Error(`Unknown descriptor "${ids[0]}".`));
}
