import { useEffect, useRef, useState } from 'react';
import { isCancellation } from '../../model/errors.ts';
import type { Query } from '../../model/search/search.ts';
import type { Sheet } from '../../model/sheet.ts';
import { liveSearch, removeSearch, search } from '../../state/searches.ts';
import { activeSheet, getState, useStore } from '../../state/store.ts';
import { interpret, type Entry, type Settings } from './interpret.ts';

interface Box extends Entry {
  readonly fault?: string;
}

/** Molecules for each millisecond of waiting after a key. Redrawing a large map for every letter would hold up typing. */
const PATIENCE = 10_000;

const currentSearch = () => liveSearch(activeSheet(getState()));
const isSame = (a?: Query, b?: Query) => a?.kind === b?.kind && a?.text === b?.text;

function settingsOf(query: Query | undefined, before?: Box): Settings {
  return query && 'chiral' in query ? query : (before?.settings ?? { chiral: false });
}

function boxFor(query: Query | undefined, before?: Box): Box {
  return { mode: query?.kind ?? before?.mode ?? 'auto', text: query?.text ?? '', settings: settingsOf(query, before) };
}

/** What is typed becomes the sheet's live search. A search that comes from elsewhere, such as undo, fills the box. */
export function useSearchBox(sheet: Sheet) {
  const [box, setBox] = useState(() => boxFor(liveSearch(sheet)?.query));
  const pending = useRef<AbortController>(null);
  /** The query that the box stands for, and the gesture that makes its typing one step of undo. */
  const own = useRef({ query: liveSearch(sheet)?.query, gesture: {} });

  useEffect(() => {
    const stop = useStore.subscribe(() => {
      const query = currentSearch()?.query;
      if (isSame(query, own.current.query)) return;
      pending.current?.abort();
      own.current = { query, gesture: {} };
      setBox((before) => boxFor(query, before));
    });
    return () => {
      stop();
      pending.current?.abort();
    };
  }, []);

  async function apply(entry: Entry, signal: AbortSignal): Promise<void> {
    const meaning = entry.text.trim() === '' ? undefined : await interpret(sheet, entry, signal);
    if (signal.aborted || activeSheet(getState())?.space.id !== sheet.space.id) return;
    setBox({ ...entry, fault: meaning && 'fault' in meaning ? meaning.fault : undefined });
    const live = currentSearch();
    if (meaning && ('fault' in meaning || (isSame(meaning.query, live?.query) && live?.state !== 'stopped'))) return;
    own.current.query = meaning?.query;
    if (meaning) search(meaning.query, own.current.gesture);
    else if (live) {
      removeSearch(live);
      settle();
    }
  }

  function change(part: Partial<Entry>): void {
    const entry = { ...box, settings: settingsOf(currentSearch()?.query, box), ...part };
    setBox(entry);
    pending.current?.abort();
    const { signal } = (pending.current = new AbortController());
    const start = () => apply(entry, signal).catch((error: unknown) => isCancellation(error) || Promise.reject(error));
    setTimeout(() => signal.aborted || void start(), sheet.space.size / PATIENCE);
  }

  /** What is typed next is a step of its own. */
  function settle(): void {
    own.current.gesture = {};
  }
  return { box, change, settle };
}
