import { useCallback } from 'react';
import type { Library, LibraryName } from '../../model/library/library.ts';
import { withLibrary } from '../../state/library-spaces.ts';
import { currentName } from '../../state/library-tools.ts';
import { useStore } from '../../state/store.ts';
import { useAnswer } from '../shared/use-answer.ts';

/** Opens a library. The browser may ask for leave to read its folder, so use it only in what a click brings up. */
export function useLibrary(name: LibraryName): { value?: Library; error?: unknown } {
  return useAnswer(useCallback((signal: AbortSignal) => withLibrary(name, async (library) => library, signal), [name]));
}

/** What has become of the library of a space: it may have been renamed, or lost. Asking reads none of its files. */
export function useFate(id: string): { renamed?: string; isGone: boolean } {
  const changes = useStore((state) => state.libraryChanges);
  // oxlint-disable-next-line react/exhaustive-deps -- it is asked again after each change to the list
  const { value } = useAnswer(useCallback(async () => ({ name: await currentName(id) }), [id, changes]));
  return { renamed: value?.name, isGone: value !== undefined && value.name === undefined };
}
