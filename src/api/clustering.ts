import type { Options } from '../model/parameters.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';

export function clusterRows(_space: Space, _options: Options, _task: Task): Promise<unknown> {
  return Promise.reject(new Error('Not built yet.'));
}

export function assignRows(_space: Space, _other: Space, _options: Options, _task: Task): Promise<unknown> {
  return Promise.reject(new Error('Not built yet.'));
}
