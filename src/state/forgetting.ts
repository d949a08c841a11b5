// Closed spaces live on in the history, so that a close can be undone. This is what lets their memory go.

import { shallow } from 'zustand/shallow';
import { moleculesIn } from '../api/opening.ts';
import { getState, listedSpaces, setState, sheetIn, type Work } from './store.ts';

/** Molecules of earlier closed spaces that undo may still bring back. Closes `inARow` may be one mistake. */
const MOST_CLOSED = { inARow: 50_000, otherwise: 500 };

function hasMoreThan(one: Work, other: Work): boolean {
  return one.sheets.some(({ space }) => !sheetIn(other, space.id));
}

/** Call it before a space leaves the list, so that this close can always be undone. The steps on open spaces stay. */
export function forgetClosedSpaces(): void {
  const { past, work, gazes } = getState();
  const open = listedSpaces();
  const ever = past.flatMap((revision) => revision.work.sheets.map(({ space }) => space));
  const after = (step: number) => past.at(step + 1)?.work ?? work;
  const isInARow = past.length > 0 && past[past.length - 1].work.sheets.length > work.sheets.length;
  if (moleculesIn([...open, ...ever]) - moleculesIn(open) <= MOST_CLOSED[isInARow ? 'inARow' : 'otherwise']) return;

  function withoutClosed({ sheets: all, activeId }: Work): Work {
    const sheets = all.filter(({ space }) => sheetIn(work, space.id));
    return { sheets, activeId: sheetIn({ sheets }, activeId) ? activeId : sheets.at(-1)?.space.id };
  }
  // Where one space took the place of another, as after a correction, there is nothing left to go back to.
  const replaced = past.findLastIndex(
    ({ work: before }, step) => hasMoreThan(before, after(step)) && hasMoreThan(withoutClosed(after(step)), before),
  );
  const kept = past.flatMap((revision, step) => {
    const [before, next] = [withoutClosed(revision.work), withoutClosed(after(step))];
    if (step <= replaced || shallow(before.sheets, next.sheets)) return [];
    return { ...revision, work: before, shownId: withoutClosed({ ...next, activeId: revision.shownId }).activeId };
  });
  setState({ past: kept, gazes: Object.fromEntries(open.map(({ id }) => [id, gazes[id]])) });
}
