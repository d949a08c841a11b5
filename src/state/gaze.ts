import type { Gaze } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { currentMap } from './picture.ts';
import { activeSheet, getState, setState } from './store.ts';

/** A pose means something only on the map where it was taken. */
export function gazeOf(space: Space, { gazes } = getState()): Gaze {
  const { pose, focus, map } = gazes[space.id] ?? {};
  return { pose: map?.deref() === currentMap(space)?.x ? pose : undefined, focus };
}

export function setGaze(space: Space, change: Gaze): void {
  const x = currentMap(space)?.x;
  setState({ gazes: { ...getState().gazes, [space.id]: { ...gazeOf(space), ...change, map: x && new WeakRef(x) } } });
}

export function focusOn(focus: number | undefined): void {
  const sheet = activeSheet(getState());
  if (sheet) setGaze(sheet.space, { focus });
}
