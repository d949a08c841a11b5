import { substructureIndexOf } from '../api/searching.ts';
import { uniqueName } from '../model/column.ts';
import { openFilter } from '../model/filter.ts';
import type { Coordinates } from '../model/results.ts';
import { NO_SELECTION } from '../model/selection.ts';
import type { Sheet, Workspace } from '../model/sheet.ts';
import { columnOf, subsetOf, type Space } from '../model/space.ts';
import { gazeOf, setGaze } from './gaze.ts';
import { amend, commit, forgetClosedSpaces } from './history.ts';
import { remap, requestOf, type ProjectionRequest } from './maps.ts';
import { currentMap } from './picture.ts';
import { getState, listedSpaces, setState, type Work } from './store.ts';

export interface Listing {
  /** For the step of undo. Without one, the spaces count as having been there all along. */
  readonly label?: string;
  /** The id of a space whose place the new ones take. */
  readonly replacing?: number;
  /** Whether to leave the space that is on the screen there. */
  readonly inBackground?: boolean;
  /** For the spaces that need a map. */
  readonly request?: ProjectionRequest;
  readonly preview?: Coordinates;
}

/** Lists spaces that are not listed yet, and starts the maps that they lack. */
export function list(
  { sheets, active }: Workspace,
  { label, replacing, inBackground, request, preview }: Listing,
): void {
  if (sheets.length === 0) return;
  const kept = listedSpaces().filter(({ id }) => id !== replacing);
  const names = new Set(kept.map(({ name }) => name));
  const added = sheets
    .filter(({ space }) => !kept.some(({ id }) => id === space.id))
    .map(({ gaze, space, ...view }) => {
      const name = uniqueName(space.name, names);
      names.add(name);
      if (gaze) setGaze(space, gaze, view.axes);
      return { ...view, space: { ...space, name } };
    });

  const shownId = sheets[active].space.id;
  function change(work: Work): Work {
    const place = work.sheets.findIndex(({ space }) => space.id === replacing);
    return {
      sheets: place < 0 ? [...work.sheets, ...added] : work.sheets.toSpliced(place, 1, ...added),
      activeId: work.activeId === replacing ? shownId : (work.activeId ?? shownId),
    };
  }
  if (replacing !== undefined) release(replacing);
  if (label === undefined) amend(change);
  else if (added.length > 0)
    commit(label, (work) => ({ ...change(work), ...(!inBackground && { activeId: shownId }) }));
  for (const { space } of added) {
    if (space.size > 0 && !currentMap(space)) remap(space, request ?? requestOf(space), preview);
  }
  if (!inBackground) activate(shownId);
}

/** Makes a space of some rows of a listed one, and maps it by itself in the same way. */
export function makeSpace({ space, color, size }: Sheet, rows: Uint32Array): void {
  const subset = subsetOf(space, rows, `Selection from ${space.name}`);
  const filters = color ? [openFilter(columnOf(subset, color.column))] : [];
  const sheet = { space: subset, color, size, filters, selection: NO_SELECTION };
  list({ sheets: [sheet], active: 0 }, { label: 'make a space', request: requestOf(space) });
}

export function activate(activeId: number): void {
  setState({ work: { ...getState().work, activeId }, watchedJobId: undefined, pointed: undefined });
}

export function watchLoad(watchedJobId: number): void {
  setState({ watchedJobId });
}

function release(spaceId: number): void {
  for (const job of getState().jobs) if (job.target === spaceId) job.cancel();
  for (const { id, molecules } of listedSpaces()) if (id === spaceId) substructureIndexOf(molecules).pause();
  forgetClosedSpaces();
}

export function closeSpace({ id, name }: Space): void {
  release(id);
  commit(`close ${name}`, (work) => {
    const sheets = work.sheets.filter(({ space }) => space.id !== id);
    return { sheets, activeId: work.activeId === id ? sheets.at(-1)?.space.id : work.activeId };
  });
  setState({ pointed: undefined });
}

/** The listed spaces, as they are saved. */
export function currentWorkspace(sheets = getState().work.sheets): Workspace {
  const { activeId } = getState().work;
  return {
    sheets: sheets.map((sheet) => ({ ...sheet, gaze: gazeOf(sheet.space) })),
    active: Math.max(
      0,
      sheets.findIndex(({ space }) => space.id === activeId),
    ),
  };
}
