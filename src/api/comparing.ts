import type { Options } from '../model/parameters.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';

export function overlapRows(_space: Space, _other: Space, _options: Options, _task: Task): Promise<Uint32Array> {
  return Promise.reject(new Error('Not built yet.'));
}

export function carve(_space: Space, _other: Space, _options: Options, _task: Task): Promise<Space> {
  return Promise.reject(new Error('Not built yet.'));
}

export function uniqueness(_space: Space, _options: Options, _task: Task): Promise<number> {
  return Promise.reject(new Error('Not built yet.'));
}

export function diversity(_space: Space, _options: Options, _task: Task): Promise<number> {
  return Promise.reject(new Error('Not built yet.'));
}

export function summary(_space: Space, _options: Options, _task: Task): Promise<unknown> {
  return Promise.reject(new Error('Not built yet.'));
}
