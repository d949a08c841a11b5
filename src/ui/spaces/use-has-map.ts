import type { Space } from '../../model/space.ts';
import { currentMap } from '../../state/picture.ts';
import { mapJob, useStore } from '../../state/store.ts';

/** Whether the space has a map, and no other is in the making. */
export function useHasMap(space: Space): boolean {
  return useStore((state) => currentMap(space) !== undefined && !mapJob(state, space.id));
}
