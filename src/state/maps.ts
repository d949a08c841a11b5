import {
  computeMap,
  defaultMeasure,
  featuresFault,
  projectionRequest,
  suitedMeasure,
  withMap,
  type ProjectionRequest,
} from '../api/operations.ts';
import type { Control } from '../api/page.ts';
import { withoutStaleTrust } from '../model/maps/trust.ts';
import type { Coordinates } from '../model/results.ts';
import type { Sheet } from '../model/sheet.ts';
import { lastOwnStep, type Molecules, type Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { amend, commit, onSheet } from './history.ts';
import { changeJob, runJob, supersede } from './jobs.ts';
import { notify, showError } from './notices.ts';
import { currentMap } from './picture.ts';
import { getState, listedSpace, mapJob, useStore, type Job } from './store.ts';

export { projectionRequest, type ProjectionRequest } from '../api/operations.ts';

/** Any newer map of the space cancels a job of this kind. A script's call is left to finish. */
export const USERS_MAP = 'map';

const postponed = new WeakMap<Molecules, ProjectionRequest>();

/** The settings of the map that the space is getting, or has, or else the defaults. */
export function requestOf(space: Space, state = getState()): ProjectionRequest {
  return mapJob(state, space.id)?.request ?? currentMap(space)?.request ?? projectionRequest({}, space);
}

/** What the map's controls do. Errors go to the screen. */
export function remap(space: Space, request: ProjectionRequest, preview = mapJob(getState(), space.id)?.preview): void {
  const onError = showError(`Could not map ${space.name}`, undefined, (now) => remap(now, request));
  mapSpace(space, request, {}, { kind: USERS_MAP, preview }).catch(onError);
}

/** The space gets this map when the user next turns to it. */
export function postponeMap({ molecules }: Space, request: ProjectionRequest): void {
  postponed.set(molecules, request);
}

/** Starts a postponed map when its space comes to the screen. A first map that a close or an undo cuts short is one. */
export function resumeMaps(): void {
  useStore.subscribe((state, before) => {
    if (state.work === before.work) return;
    for (const { space, kind, request } of state.jobs)
      if (space && request && kind === USERS_MAP && !listedSpace(space.id) && !currentMap(space))
        postponeMap(space, request);
    const space = listedSpace(getState().work.activeId);
    const request = space && postponed.get(space.molecules);
    if (!request) return;
    postponed.delete(space.molecules);
    if (!currentMap(space) && !mapJob(getState(), space.id)) remap(space, request);
  });
}

/** Settings taken over from another space or from a link may want features that cannot be had here. */
function fitted(space: Space, request: ProjectionRequest): ProjectionRequest {
  const fault = featuresFault(space, request.features);
  if (!fault) return { ...request, ...suitedMeasure(space, request) };
  const filled = { ...request.features, values: { ...request.features.values, fillMissing: true } };
  if (filled.kind === 'columns' && !featuresFault(space, filled)) {
    const message = 'For the map, each counts as the mean of its column.';
    notify({ kind: 'warning', title: `${space.name} has missing values in the compared columns`, message });
    return { ...request, features: filled };
  }
  const measure = defaultMeasure(space);
  // Mapping then fails, and says why.
  if (featuresFault(space, measure.features)) return request;
  const instead = measure.features.name ?? 'Morgan fingerprints';
  notify({ kind: 'warning', title: `${space.name} is mapped by ${instead} instead`, message: fault });
  return { ...request, ...measure };
}

export function mapSpace(
  space: Space,
  wanted: ProjectionRequest,
  control: Control,
  about: Pick<Job, 'kind' | 'preview'> = {},
): Promise<Coordinates> {
  // A script is told of a faulty column by an error.
  const request = about.kind || wanted.features.kind === 'custom' ? fitted(space, wanted) : wanted;
  if (!listedSpace(space.id)) return runJob({ label: space.name }, (task) => computeMap(space, request, task), control);

  supersede(space, USERS_MAP);
  async function work(task: Task, jobId: number): Promise<Coordinates> {
    const coordinates = await computeMap(space, request, task);
    task.signal.throwIfAborted();
    const rivals = getState().jobs.filter(({ target }) => target === space.id);
    if (!rivals.some(({ id }) => id === jobId)) return coordinates;
    // A script's older map still answers its call, but must no longer show, or land over this one.
    for (const { id } of rivals) if (id < jobId) changeJob(id, { target: undefined });
    function mapped(sheet: Sheet): Sheet {
      const next = { ...sheet, space: withMap(sheet.space, request, coordinates) };
      // A link brings the trust of the very map that it has made again.
      return !currentMap(sheet.space) && lastOwnStep(sheet.space, 'trust') ? next : withoutStaleTrust(next);
    }
    const now = listedSpace(space.id);
    // The first map is part of opening, so undo never takes it away.
    if (now && currentMap(now))
      commit(
        'map again',
        onSheet(space.id, (sheet) => ({ ...mapped(sheet), axes: undefined })),
      );
    else amend(onSheet(space.id, (sheet) => (currentMap(sheet.space) ? {} : mapped(sheet))));
    return coordinates;
  }
  const undoable = about.kind === USERS_MAP && currentMap(space) !== undefined;
  return runJob({ label: space.name, target: space.id, space, request, undoable, ...about }, work, control);
}
