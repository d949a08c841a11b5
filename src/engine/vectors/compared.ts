import type { Features } from '../../methods/features/index.ts';
import type { Compared } from '../../model/features/vectors.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { jointVectors } from './joint.ts';

/** What the kernels compare for the spaces, whose rows follow one another. */
export async function comparedOf(spaces: readonly Space[], features: Features, task: Task): Promise<Compared> {
  if (features.kind !== 'shape') return jointVectors(spaces, features, task);
  return (await import('../shape/shared-grid.ts')).shapesOf(spaces, features, task);
}
