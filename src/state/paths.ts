import { pathThrough, type Path } from '../model/maps/paths.ts';
import { memoize } from '../model/memoize.ts';
import type { Forest } from '../model/results.ts';
import type { Sheet } from '../model/sheet.ts';
import { currentMap, pictureOf } from './picture.ts';
import { rowsOf } from './selection.ts';
import type { State } from './store.ts';

/** The sheet's trees, while its finished tree map is on the screen. */
export function shownForest(state: State, sheet: Sheet | undefined): Forest | undefined {
  const map = sheet && currentMap(sheet.space);
  return map && map === pictureOf(state) ? map.forest : undefined;
}

const pathsIn = memoize((forest: Forest) => memoize((rows: Uint32Array) => pathThrough(forest, rows)));

/** The path on which all the selected molecules lie. It follows from the selection, so nothing of it is stored. */
export function selectedPath(state: State, sheet: Sheet | undefined): Path | undefined {
  const forest = shownForest(state, sheet);
  return sheet && forest && pathsIn(forest)(rowsOf(sheet).selected);
}
