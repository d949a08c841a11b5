import { useState } from 'react';
import type { Path } from '../../model/maps/paths.ts';
import type { Sheet } from '../../model/sheet.ts';
import { selectedPath } from '../../state/paths.ts';
import { useStore } from '../../state/store.ts';

/** A new path takes the place of the list, but not from under a user who is ticking molecules in it. */
export function usePath(sheet: Sheet) {
  const path = useStore((state) => selectedPath(state, sheet));
  const [isInList, setInList] = useState(false);
  const [choice, setChoice] = useState<{ path?: Path; isShown: boolean }>({ path, isShown: true });
  if (choice.path !== path) setChoice({ path, isShown: !isInList });
  return {
    path,
    shownPath: choice.isShown ? path : undefined,
    showPath: (isShown: boolean) => setChoice({ path, isShown }),
    /** For an element around the list. */
    watchFocus: {
      onFocus: () => setInList(true),
      onBlur: () => setInList(false),
    },
  };
}
