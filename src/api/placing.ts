import type { Coordinates } from '../model/results.ts';
import type { Options } from '../model/parameters.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';

export function placeRows(_space: Space, _other: Space, _options: Options, _task: Task): Promise<Coordinates> {
  return Promise.reject(new Error('Not built yet.'));
}
