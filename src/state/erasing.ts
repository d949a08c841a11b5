import { withoutResult, type Result } from '../api/history/erasing.ts';
import type { Space } from '../model/space.ts';
import { cancelUndoneJobs, commit, onSheet } from './history.ts';

export { resultsIn } from '../api/history/erasing.ts';

export function removeResult({ id }: Space, { columns }: Result): void {
  commit(
    `remove ${columns.join(', ')}`,
    onSheet(id, (sheet) => withoutResult(sheet, columns[0])),
  );
  cancelUndoneJobs();
}
