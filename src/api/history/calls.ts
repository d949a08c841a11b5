// The script calls that need a space's view as well as its rows.

import { SNAPSHOT_LIMITS } from '../../model/maps/snapshot.ts';
import { refuseUnknownOptions, type Options } from '../../model/parameters.ts';
import { workspaceOf, type Workspace } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { checkedInput, moleculesIn, nameOf } from '../opening.ts';
import { computeMap, mapOf, projectionRequest, withMap } from '../operations.ts';
import { ARRIVAL_OPTIONS, type Arrival, type Control, type Page } from '../page.ts';
import { methodsOf } from './paragraph.ts';
import { replay, type Outcome } from './replay.ts';

/** A space that is not listed has the view that it would first appear in. */
function sheetOf(page: Page, space: Space): Workspace['sheets'][number] {
  return page.workspace().sheets.find((sheet) => sheet.space.id === space.id) ?? workspaceOf(space).sheets[0];
}

export function methodsText(page: Page, space: Space): string {
  const sheet = sheetOf(page, space);
  // Nobody has seen the colours of a space that is not listed.
  return methodsOf(page.spaces().includes(space) ? sheet : { ...sheet, color: undefined }).text;
}

/** A space without a map gets the default one, for the file alone. */
export async function toHtml(page: Page, space: Space, options: Options, task: Task): Promise<Blob> {
  const { exportHtml } = await import('../sharing/snapshot.ts');
  const sheet = sheetOf(page, space);
  const isRefused = space.size === 0 || space.size > SNAPSHOT_LIMITS.rows;
  if (sheet.axes || mapOf(space) || isRefused) return exportHtml(sheet, sheet.gaze?.pose, options, task);
  const request = projectionRequest({}, space);
  const mapped = withMap(space, request, await computeMap(space, request, task));
  return exportHtml({ ...sheet, space: mapped }, undefined, options, task);
}

export interface ReplayOptions extends Arrival {
  readonly columns?: Readonly<Record<string, string>>;
  readonly spaces?: Readonly<Record<string, unknown>>;
}

/** `spaceOf` gives the space behind a script's handle. */
export async function replayOn(
  page: Page,
  space: Space,
  given: unknown,
  options: ReplayOptions,
  spaceOf: (handle: unknown) => Space,
): Promise<{ space: Space; steps: Outcome[] }> {
  refuseUnknownOptions(options, ['columns', 'spaces', ...ARRIVAL_OPTIONS]);
  const { columns = {}, spaces = {}, show = true, signal, onProgress } = options;
  if (typeof columns !== 'object' || !Object.values(columns ?? [0]).every((name) => typeof name === 'string'))
    throw new Error(`The option "columns" must give a name for a name, such as { pKi: 'pIC50' }.`);
  const areFiles = given instanceof File || given instanceof FileList || Array.isArray(given);
  const input = areFiles ? checkedInput(given as File | File[]) : undefined;
  const target = input && !(input instanceof URL) ? input : spaceOf(given);
  const standIns = {
    columns: new Map(Object.entries(columns)),
    spaces: new Map([
      ...page.spaces().map((each) => [each.name, each] as const),
      ...Object.entries(spaces).map(([name, handle]) => [name, spaceOf(handle)] as const),
    ]),
  };
  let steps: Outcome[] = [];
  async function work(task: Task): Promise<Workspace> {
    const { sheet, outcomes } = await replay(sheetOf(page, space), target, standIns, moleculesIn(page.spaces()), task);
    steps = outcomes;
    return { sheets: [sheet], active: 0 };
  }
  const [name, control]: [string, Control] = [
    'molecules' in target ? target.name : nameOf(target),
    { signal, onProgress },
  ];
  const { sheets } = await (show ? page.show(name, work, control) : page.run(name, work, control));
  return { space: sheets[0].space, steps };
}
