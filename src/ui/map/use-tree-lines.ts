import { useMemo } from 'react';
import type { Lines } from '../../map/lines.ts';
import { edgesOf } from '../../model/maps/forest.ts';
import { edgesAlong } from '../../model/maps/paths.ts';
import type { Sheet } from '../../model/sheet.ts';
import { selectedPath } from '../../state/paths.ts';
import { pictureOf } from '../../state/picture.ts';
import { useStore } from '../../state/store.ts';

/** The branches of a tree map, also of one in the making, and the path through the selection. */
export function useTreeLines(sheet: Sheet | undefined): { branches?: Lines; path?: Lines } {
  const picture = useStore(pictureOf);
  const parents = picture && 'forest' in picture ? picture.forest?.parents : undefined;
  const path = useStore((state) => selectedPath(state, sheet));
  return {
    branches: useMemo(() => parents && { edges: edgesOf(parents), style: 'plain' }, [parents]),
    path: useMemo(() => path && { edges: edgesAlong(path), style: 'traced' }, [path]),
  };
}
