import type { ToolInputs } from '../methods/clusterings/clustering.ts';
import type { Measure } from '../methods/measure.ts';
import { inOneUnit } from '../model/companions.ts';
import { columnOf, type Space } from '../model/space.ts';
import { extentOf } from '../model/statistics.ts';
import type { Task } from '../model/task.ts';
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

interface Wanted {
  readonly measure: Measure;
  readonly score?: Score;
  /** The rows whose scores will be compared, if not all. */
  readonly among?: Uint32Array;
  /** Their molecules follow the space's own in the geometry. */
  readonly others?: readonly Space[];
}

export async function toolInputs(
  space: Space,
  { measure, score, among, others = [] }: Wanted,
  task: Task,
): Promise<ToolInputs> {
  if (score) inOneUnit(space, columnOf(space, score.column), among);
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
