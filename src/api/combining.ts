import type { Options } from '../model/parameters.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';

export type Combination = 'concat' | 'subtract' | 'intersect' | 'deduplicate';

export function combine(_how: Combination, _spaces: readonly Space[], _options: Options, _task: Task): Promise<Space> {
  return Promise.reject(new Error('Not built yet.'));
}

export function areEqual(_space: Space, _other: Space, _options: Options, _task: Task): Promise<boolean> {
  return Promise.reject(new Error('Not built yet.'));
}
