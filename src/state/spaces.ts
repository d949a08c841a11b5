import { forgetPictures, isComparable } from '../api/operations.ts';
import { substructureIndexOf } from '../api/searching.ts';
import { uniqueName } from '../model/column.ts';
import type { Coordinates } from '../model/results.ts';
import type { Workspace } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { forgetClosedSpaces } from './forgetting.ts';
import { gazeOf, setGaze } from './gaze.ts';
import { amend, commit, onSheet } from './history.ts';
import { postponeMap, remap, requestOf, type ProjectionRequest } from './maps.ts';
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

/** When more spaces than this come without a map, each gets it only when the user turns to it. */
const MOST_MAPS_AT_ONCE = 3;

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
  const unmapped = added
    .map(({ space }) => space)
    .filter((space) => space.size > 0 && isComparable(space) && !currentMap(space));
  for (const space of unmapped) {
    const wanted = request ?? requestOf(space);
    if (unmapped.length <= MOST_MAPS_AT_ONCE || space.id === shownId) remap(space, wanted, preview);
    else postponeMap(space, wanted);
  }
  if (!inBackground) activate(shownId);
}

export function renameSpace({ id, name: before }: Space, name: string): void {
  if (name === before) return;
  commit(
    `rename ${before}`,
    onSheet(id, ({ space }) => ({ space: { ...space, name } })),
  );
}

export function activate(activeId: number): void {
  setState({ work: { ...getState().work, activeId }, watchedJobId: undefined, pointed: undefined });
}

export function watchLoad(watchedJobId: number): void {
  setState({ watchedJobId });
}

/** Lets go of what is kept for a space that is about to be closed. Its jobs end when it leaves the list. */
export function release(spaceId: number): void {
  const spaces = listedSpaces();
  for (const { id, molecules } of spaces) {
    // A copy shares its index.
    const isShared = spaces.some((other) => other.id !== id && other.molecules === molecules);
    if (id === spaceId && !isShared) substructureIndexOf(molecules).pause();
  }
  forgetClosedSpaces();
  forgetPictures();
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
