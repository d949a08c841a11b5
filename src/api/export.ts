import { exportRows } from '../engine/export.ts';
import { allRows } from '../model/arrays.ts';
import { refuseUnknownOptions } from '../model/parameters.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import type { Options } from './operations.ts';

export { exportFormats, exportRows } from '../engine/export.ts';

/** A script's call, whose options are not yet checked. */
export function exportSpace(space: Space, format: string, options: Options, task: Task): Promise<Blob> {
  refuseUnknownOptions(options, []);
  return exportRows(space, allRows(space.size), format, task);
}
