import { exportRows } from '../api/export.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';

export { exportFormats } from '../api/export.ts';

export function exportFile(space: Space, rows: Uint32Array, format: string): Promise<Blob> {
  return runJob({ label: space.name }, (task) => exportRows(space, rows, format, task));
}
