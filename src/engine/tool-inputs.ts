import type { ToolInputs } from '../methods/clusterings/clustering.ts';
import type { Measure } from '../methods/measure.ts';
import type { Space } from '../model/space.ts';
import { extentOf } from '../model/statistics.ts';
import type { Task } from '../model/task.ts';
import { columnOf } from '../model/space.ts';
import { descriptorColumns } from './descriptors.ts';
import { geometryOf } from './geometry.ts';
import { sortRows } from './methods.ts';

/** A column of numbers, and which end of it is good. */
export interface Score {
  readonly column: string;
  readonly best: 'high' | 'low';
}

async function rankingOf(space: Space, { column: name, best }: Score, task: Task): Promise<ToolInputs['ranking']> {
  const column = columnOf(space, name);
  if (column.kind === 'text') throw new Error(`The column "${name}" holds text, so it cannot be a score.`);
  return { rows: await sortRows(column, best === 'high', task), scored: space.size - extentOf(column.values).missing };
}

/** The molecules of `others` follow the space's own in the geometry. */
export async function toolInputs(
  space: Space,
  { measure, score, others = [] }: { measure: Measure; score?: Score; others?: readonly Space[] },
  task: Task,
): Promise<ToolInputs> {
  return {
    size: space.size,
    ranking: score && (await rankingOf(space, score, task)),
    geometry: () => geometryOf([space, ...others], measure, task),
    async descriptor(id) {
      const [column] = await descriptorColumns(space.molecules, [id], task);
      if (column.kind !== 'text') throw new Error(`The descriptor "${id}" is not text.`);
      return column;
    },
  };
}
