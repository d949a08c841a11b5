import {
  computeMap,
  mapOf,
  nameOf,
  open,
  projectionRequest,
  withMap,
  type Input,
  type ProjectionRequest,
} from '../api/operations.ts';
import type { Control } from '../api/page.ts';
import { uniqueName } from '../model/column.ts';
import { openFilter } from '../model/filter.ts';
import type { ReadOptions } from '../model/records.ts';
import type { Coordinates } from '../model/results.ts';
import { NO_SELECTION } from '../model/selection.ts';
import { columnOf, subsetOf, type Space } from '../model/space.ts';
import { breathe, type Task } from '../model/task.ts';
import { amend, commit, forgetClosedSpaces, onSheet } from './history.ts';
import { runJob } from './jobs.ts';
import { notify, showError } from './notices.ts';
import { getState, setState, type Sheet } from './store.ts';
import { channelFor } from './view.ts';

export function listedSpaces(): Space[] {
  return getState().work.sheets.map(({ space }) => space);
}

/** What a drop does. Errors go to the screen. */
export function openInput(input: Input, options: ReadOptions = {}): void {
  showSpace(nameOf(input), (task) => open(input, options, task)).catch(() => {});
}

export function openText(text: string): void {
  openInput([new File([text], 'Pasted')]);
}

/** Loads a space with its first picture on the screen, then lists it and starts its map. */
export async function showSpace(name: string, load: (task: Task) => Promise<Space>, control?: Control): Promise<Space> {
  async function work(task: Task, jobId: number): Promise<Space> {
    setState({ watchedJobId: jobId });
    const space = await load(task);
    await breathe(task.signal);
    const { warnings, activityColumn } = space.molecules.source.reading;
    const color = activityColumn === undefined ? undefined : channelFor(space, activityColumn);
    list(`open ${name}`, { space, color }, getState().jobs.find(({ id }) => id === jobId)?.preview);
    if (warnings.length > 0) notify({ kind: 'warning', title: `Check ${name}`, message: warnings.join('\n') });
    return space;
  }
  try {
    return await runJob({ label: name, target: 'load' }, work, control);
  } catch (error) {
    showError(`Could not open ${name}`)(error);
    throw error;
  }
}

/** Makes a space of some rows of a listed one, and maps it by itself in the same way. */
export function makeSpace({ space, color, size }: Sheet, rows: Uint32Array): void {
  const subset = subsetOf(space, rows, `Selection from ${space.name}`);
  list('make a space', { space: subset, color, size }, undefined, mapOf(space)?.request);
}

function list(
  label: string,
  sheet: Pick<Sheet, 'space' | 'color' | 'size'>,
  preview?: Coordinates,
  request = projectionRequest(),
): void {
  const listed = listedSpaces();
  if (!listed.some(({ id }) => id === sheet.space.id)) {
    const space = { ...sheet.space, name: uniqueName(sheet.space.name, new Set(listed.map(({ name }) => name))) };
    const filters = sheet.color ? [openFilter(columnOf(space, sheet.color.column))] : [];
    const added = { ...sheet, space, filters, selection: NO_SELECTION };
    commit(label, ({ sheets }) => ({ sheets: [...sheets, added], activeId: space.id }));
    if (space.size > 0) remap(space, request, preview);
  }
  activate(sheet.space.id);
}

export function activate(activeId: number): void {
  setState({ work: { ...getState().work, activeId }, watchedJobId: undefined, pointed: undefined });
}

export function watchLoad(watchedJobId: number): void {
  setState({ watchedJobId });
}

/** The latest close can be undone. Earlier ones give up their memory. */
export function closeSpace({ id, name }: Space): void {
  for (const job of getState().jobs) if (job.target === id) job.cancel();
  forgetClosedSpaces();
  commit(`close ${name}`, (work) => {
    const sheets = work.sheets.filter(({ space }) => space.id !== id);
    return { sheets, activeId: work.activeId === id ? sheets.at(-1)?.space.id : work.activeId };
  });
  setState({ pointed: undefined });
}

/** What the map's controls do. Errors go to the screen. */
export function remap(space: Space, request: ProjectionRequest, preview?: Coordinates): void {
  mapSpace(space, request, {}, { replaceable: true, preview }).catch(showError(`Could not map ${space.name}`));
}

export function mapSpace(
  space: Space,
  request: ProjectionRequest,
  control: Control,
  about: { replaceable?: boolean; preview?: Coordinates } = {},
): Promise<Coordinates> {
  const current = () => listedSpaces().find(({ id }) => id === space.id);
  if (!current()) return runJob({ label: space.name }, (task) => computeMap(space, request, task), control);

  for (const job of getState().jobs) if (job.target === space.id && job.replaceable) job.cancel();
  async function work(task: Task): Promise<Coordinates> {
    const coordinates = await computeMap(space, request, task);
    task.signal.throwIfAborted();
    const mapped = (sheet: Sheet) => ({ space: withMap(sheet.space, request, coordinates) });
    const now = current();
    // The first map is part of opening, so undo never takes it away.
    if (now && mapOf(now)) commit('map again', onSheet(space.id, mapped));
    else amend(onSheet(space.id, (sheet) => (mapOf(sheet.space) ? {} : mapped(sheet))));
    return coordinates;
  }
  return runJob({ label: space.name, target: space.id, ...about }, work, control);
}
