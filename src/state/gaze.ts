import type { Axes, Gaze } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { currentMap } from './picture.ts';
import { activeSheet, getState, setState, sheetIn } from './store.ts';

function axesOf({ id }: Space, { work } = getState()): Axes | undefined {
  return sheetIn(work, id)?.axes;
}

/** A pose means something only on the map or the axes where it was taken. */
export function gazeOf(space: Space, state = getState()): Gaze {
  const { pose, focus, map } = state.gazes[space.id] ?? {};
  return { pose: map?.deref() === (axesOf(space, state) ?? currentMap(space)?.x) ? pose : undefined, focus };
}

/** `axes` is for a sheet that is about to get them. */
export function setGaze(space: Space, change: Gaze, axes = axesOf(space)): void {
  const layout = axes ?? currentMap(space)?.x;
  const gaze = { ...gazeOf(space), ...change, map: layout && new WeakRef(layout) };
  setState({ gazes: { ...getState().gazes, [space.id]: gaze } });
}

export function focusOn(focus: number | undefined): void {
  const sheet = activeSheet(getState());
  if (sheet) setGaze(sheet.space, { focus });
}
