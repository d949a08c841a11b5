import { create } from 'zustand';
import type { ProjectionRequest } from '../api/operations.ts';
import type { LibraryName } from '../model/library/library.ts';
import type { StreamRun } from '../model/library/streaming.ts';
import type { Clusters } from '../model/library/top-map.ts';
import type { Layout } from '../model/results.ts';
import type { Gaze, Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import type { Progress } from '../model/task.ts';

/** All that undo restores. */
export interface Work {
  readonly sheets: readonly Sheet[];
  /** The id of the space on the screen. */
  readonly activeId?: number;
}

/** The work on the other side of an action: before it for undo, after it for redo. */
export interface Revision {
  readonly label: string;
  readonly work: Work;
  /** The space that the action left on the screen. */
  readonly shownId?: number;
}

export interface Job {
  readonly id: number;
  readonly label: string;
  /** A load that will be listed, or the map of the space with this id. */
  readonly target?: 'load' | number;
  /** The listed space that it works on, as that was at its start. Closing it, or undoing a step of it, cancels the job. */
  readonly space?: Space;
  /** A newer job of the same kind on that space cancels it. */
  readonly kind?: string;
  /** Whether it is the user's latest action, so that undo should cancel it. */
  readonly undoable?: boolean;
  readonly request?: ProjectionRequest;
  readonly progress?: Progress;
  /** An estimate, for the current stage. */
  readonly secondsLeft?: number;
  readonly preview?: Layout;
  readonly cancel: () => void;
}

export interface Notice {
  readonly id: number;
  readonly kind: 'error' | 'warning' | 'news';
  /** Notices of one topic can be dismissed together. */
  readonly topic?: string;
  readonly title: string;
  readonly message: string;
  /** What the user may do about it, in one click. */
  readonly action?: { readonly label: string; readonly run: () => void };
  readonly alternative?: Notice['action'];
}

export type LibraryDialog =
  | { readonly kind: 'list' }
  | { readonly kind: 'stream'; readonly files: readonly File[]; readonly isTooLarge?: boolean }
  | { readonly kind: 'folder'; readonly files: readonly File[] }
  | { readonly kind: 'sample'; readonly name: LibraryName; readonly clusters: Clusters }
  | { readonly kind: 'statistics' | 'rejected' | 'export'; readonly name: LibraryName };

/** An unfinished library. */
export interface Run extends StreamRun {
  /** Set from its start in this tab until it has come to rest, which is a moment after the job ends. */
  readonly jobId?: number;
  /** Why it stopped, unless it was paused. */
  readonly fault?: string;
  readonly needsFiles?: boolean;
  /** It is shown only in the list of libraries. */
  readonly isPutAway?: boolean;
}

export interface State {
  readonly work: Work;
  readonly past: readonly Revision[];
  readonly future: readonly Revision[];
  readonly jobs: readonly Job[];
  /** The load whose first picture is on the screen, in place of the active space. */
  readonly watchedJobId?: number;
  readonly notices: readonly Notice[];
  /** By space id. `map` is the axes, or the x values of the projection, on which the pose was taken. */
  readonly gazes: Readonly<Record<number, (Gaze & { readonly map?: WeakRef<object> }) | undefined>>;
  /** The row of the active space that the pointer is over, in any panel. */
  readonly pointed?: number;
  readonly listing: 'all' | 'selected';
  /** The tabs of the tools that have been opened, with the one on top first. */
  readonly openedTools: readonly string[];
  /** The x values of the last picture that the map drew. */
  readonly drawn?: Float64Array;
  readonly updateReady?: boolean;
  /** Whether the browser has stored the app for offline use. Absent until that is known. */
  readonly worksOffline?: boolean;
  /** Whether autosaved work and the page's link have been opened. */
  readonly started?: boolean;
  readonly autosave?: 'saved' | 'saving' | 'failed' | 'off' | 'unavailable';
  /** A table on offer for joining. */
  readonly joining?: { readonly file: File; readonly spaceId: number };
  /** A link's file or library on another origin, which waits for the user's leave. */
  readonly asking?: {
    readonly what: 'file' | 'library';
    readonly urls: readonly URL[];
    readonly accept: () => Promise<void>;
  };
  readonly libraryDialog?: LibraryDialog;
  readonly runs: readonly Run[];
  /** Counts the changes to this browser's libraries, so that what shows them can read them again. */
  readonly libraryChanges: number;
}

/** Plain data. The actions are functions in the files beside this one. */
export const useStore = create<State>(() => ({
  work: { sheets: [] },
  past: [],
  future: [],
  jobs: [],
  notices: [],
  runs: [],
  libraryChanges: 0,
  gazes: {},
  listing: 'all',
  openedTools: ['Molecule'],
}));

export const { getState, setState } = useStore;

/** Resolves once the state passes the test. */
export async function until(passes: (state: State) => boolean): Promise<void> {
  while (!passes(getState())) {
    await new Promise<void>((resolve) => {
      const stop = useStore.subscribe(() => {
        stop();
        resolve();
      });
    });
  }
}

export function listedSpaces({ work } = getState()): Space[] {
  return work.sheets.map(({ space }) => space);
}

export function sheetIn({ sheets }: Work, spaceId: number | undefined): Sheet | undefined {
  return sheets.find(({ space }) => space.id === spaceId);
}

/** A space as it is now, if it is listed. */
export function listedSpace(id: number | undefined, { work } = getState()): Space | undefined {
  return sheetIn(work, id)?.space;
}

export function activeSheet({ work }: State): Sheet | undefined {
  return sheetIn(work, work.activeId);
}

export function watchedJob({ jobs, watchedJobId }: State): Job | undefined {
  return jobs.find(({ id }) => id === watchedJobId);
}

export function mapJob({ jobs }: State, spaceId: number): Job | undefined {
  return jobs.findLast(({ target }) => target === spaceId);
}

/** The active sheet, unless a load has taken the screen. */
export function visibleSheet(state: State): Sheet | undefined {
  return watchedJob(state) ? undefined : activeSheet(state);
}
