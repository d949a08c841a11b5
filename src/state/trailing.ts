import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Sheet } from '../model/sheet.ts';
import { getState, useStore, visibleSheet } from './store.ts';

const useTrailing = create<{ sheet?: Sheet }>(() => ({ sheet: visibleSheet(getState()) }));

function catchUp(): void {
  useTrailing.setState({ sheet: visibleSheet(getState()) });
}

useStore.subscribe((state, before) => {
  const [now, last] = [visibleSheet(state), visibleSheet(before)];
  if (now === last) return;
  const isOnlySelection = now && last && shallow(now, { ...last, selection: now.selection });
  if (isOnlySelection) requestAnimationFrame(() => requestAnimationFrame(catchUp));
  else catchUp();
});

/** The sheet on the screen, but a new selection comes one frame late, so that the map and the list show it first. */
export function useTrailingSheet(): Sheet | undefined {
  return useTrailing(({ sheet }) => sheet);
}
