import { mapOf } from '../api/operations.ts';
import { plotOf, type Plot } from '../model/maps/plot.ts';
import { memoize } from '../model/memoize.ts';
import type { Layout } from '../model/results.ts';
import { activeSheet, getState, mapJob, setState, until, watchedJob, type State } from './store.ts';

/** The same object for the same space, as React's selectors need. */
export const currentMap = memoize(mapOf);

/** What the map should show: a load's first picture, two columns, a layout in the making, or the finished map. */
export function pictureOf(state: State): Layout | Plot | undefined {
  const load = watchedJob(state);
  const sheet = activeSheet(state);
  if (load || !sheet) return load?.preview;
  if (sheet.axes) return plotOf(sheet.space, sheet.axes);
  return mapJob(state, sheet.space.id)?.preview ?? currentMap(sheet.space);
}

export function markDrawn(drawn: Float64Array | undefined): void {
  if (getState().drawn !== drawn) setState({ drawn });
}

function isIdle(state: State): boolean {
  const picture = pictureOf(state);
  // A hidden tab draws nothing, so there is no picture to wait for.
  return (
    state.started === true && state.jobs.length === 0 && (!picture || picture.x === state.drawn || document.hidden)
  );
}

/** Resolves when no job runs and the map shows the result. */
export function idle(): Promise<void> {
  return until(isIdle);
}
