import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';

/** For each space, a number for each row. Two rows, in any of the spaces, have the same number if they are the same. */
export function identitiesOf(
  _spaces: readonly Space[],
  _by: 'structure' | 'structure-and-id',
  _task: Task,
): Promise<Uint32Array[]> {
  return Promise.reject(new Error('Not built yet.'));
}
