// How a script's call on a space becomes a job of the page.

import { refuseUnknownOptions } from '../../model/parameters.ts';
import type { Reference } from '../../model/poses/pose-steps.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import type { Options } from '../operations.ts';
import { CONTROL_OPTIONS, type Control, type Page } from '../page.ts';
import * as later from './on-demand.ts';

/** An operation's own options, with those that every long call takes. */
export type Call = Options & Control;

type Operation<Given extends unknown[], T> = (space: Space, ...rest: [...Given, Options, Task]) => Promise<T>;

const callers = new WeakMap<object, Caller>();

/** It stands behind a handle, where a script cannot reach it. */
export class Caller {
  readonly page: Page;
  readonly #initial: Space;

  constructor(handle: object, page: Page, space: Space) {
    this.page = page;
    this.#initial = space;
    callers.set(handle, this);
  }

  /** A listed space gains columns as the user works. */
  get space(): Space {
    return this.page.spaces().find(({ id }) => id === this.#initial.id) ?? this.#initial;
  }

  run<T>(control: Control, work: (task: Task) => Promise<T>): Promise<T> {
    refuseUnknownOptions(control, CONTROL_OPTIONS);
    return this.page.run(this.space.name, work, control);
  }

  ask<T>(operation: Operation<[], T>, { signal, onProgress, ...options }: Call): Promise<T> {
    return this.run({ signal, onProgress }, (task) => operation(this.space, options, task));
  }

  askBeside<T>(other: unknown, operation: Operation<[Space], T>, call: Call): Promise<T> {
    return this.ask((space, options, task) => operation(space, spaceOf(other), options, task), call);
  }

  /** The reference is a row of this space, a space of one molecule, or a file. */
  askAgainst<T>(given: unknown, operation: Operation<[Reference], T>, call: Call): Promise<T> {
    const source = callers.get(given as object)?.space ?? given;
    return this.ask(
      async (space, options, task) => operation(space, await later.referenceFrom(source, space, task), options, task),
      call,
    );
  }
}

export function callerOf(handle: unknown): Caller {
  const caller = callers.get(handle as object);
  if (caller) return caller;
  throw new Error('The other space must be one that molscape gave, as from open() or fromSmiles().');
}

export function spaceOf(handle: unknown): Space {
  return callerOf(handle).space;
}

export function spaceIfAny(handle: unknown): Space | undefined {
  return handle === undefined ? undefined : spaceOf(handle);
}
