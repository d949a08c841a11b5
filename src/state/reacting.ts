// The page's actions that make molecules from reactions. Each is a job, and one step of undo.

import { enumerate, planOf, previewOf, type Plan, type Scheme } from '../api/reactions/enumerating.ts';
import { spaceOfRole } from '../api/reactions/role-space.ts';
import type { Options } from '../model/parameters.ts';
import type { Role } from '../model/reactions/reaction.ts';
import { workspaceOf } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { runJob } from './jobs.ts';
import { notify, showError } from './notices.ts';
import { moleculesHeld } from './opening.ts';
import { list } from './spaces.ts';
import type { Job } from './store.ts';

export { readScheme, schemeOfRow, type Plan, type Scheme } from '../api/reactions/enumerating.ts';

function make(
  about: Pick<Job, 'label' | 'space'>,
  undoLabel: string,
  work: (held: number, task: Task) => Promise<Space>,
): void {
  async function made(task: Task): Promise<void> {
    const space = await work(moleculesHeld(), task);
    task.signal.throwIfAborted();
    list(workspaceOf(space), { label: undoLabel });
    const { warnings } = space.molecules.source.reading;
    if (warnings.length > 0) notify({ kind: 'warning', title: space.name, message: warnings.join('\n') });
  }
  runJob({ ...about, undoable: true }, made).catch(showError(`Could not ${undoLabel}`));
}

export function planLibrary(scheme: Scheme, spaces: readonly Space[], signal: AbortSignal): Promise<Plan> {
  return runJob({ label: 'Building blocks' }, (task) => planOf(scheme, spaces, task), { signal });
}

export function previewLibrary(plan: Plan, signal: AbortSignal) {
  return previewOf(plan, { signal, report: () => {} });
}

export function enumerateLibrary(plan: Plan, options: Options): void {
  make({ label: 'Enumeration' }, 'enumerate', (held, task) => enumerate(plan, options, held, task));
}

export function makeRoleSpace(space: Space, role: Role, distinct: boolean): void {
  make({ label: space.name, space }, `make a space of the ${role}`, (held, task) =>
    spaceOfRole(space, role, { distinct }, held, task),
  );
}
