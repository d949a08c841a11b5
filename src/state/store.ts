import { create } from 'zustand';
import type { Filter } from '../model/filter.ts';
import type { Coordinates } from '../model/results.ts';
import type { Selection } from '../model/selection.ts';
import type { Space } from '../model/space.ts';
import type { Progress } from '../model/task.ts';

/** A column shown as colour or as size. */
export interface Channel {
  readonly column: string;
  readonly log: boolean;
}

export interface Sort {
  readonly column: string;
  readonly descending: boolean;
}

/** A listed space, and how the user looks at it. */
export interface Sheet {
  readonly space: Space;
  readonly color?: Channel;
  readonly size?: Channel;
  readonly sort?: Sort;
  readonly filters: readonly Filter[];
  readonly selection: Selection;
}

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
}

export interface Job {
  readonly id: number;
  readonly label: string;
  /** A load that will be listed, or the map of the space with this id. */
  readonly target?: 'load' | number;
  /** Whether a newer map of the same space may cancel it. A script's call is left to finish. */
  readonly replaceable?: boolean;
  readonly progress?: Progress;
  /** An estimate, for the current stage. */
  readonly secondsLeft?: number;
  readonly preview?: Coordinates;
  readonly cancel: () => void;
}

export interface Notice {
  readonly id: number;
  readonly kind: 'error' | 'warning';
  readonly title: string;
  readonly message: string;
}

export interface State {
  readonly work: Work;
  readonly past: readonly Revision[];
  readonly future: readonly Revision[];
  readonly jobs: readonly Job[];
  /** The load whose first picture is on the screen, in place of the active space. */
  readonly watchedJobId?: number;
  readonly notices: readonly Notice[];
  /** The row in the molecule panel, by space id. */
  readonly focus: Readonly<Record<number, number | undefined>>;
  /** The row of the active space that the pointer is over, in any panel. */
  readonly pointed?: number;
  readonly listing: 'all' | 'selected';
  /** The x values of the last picture that the map drew. */
  readonly drawn?: Float64Array;
  readonly updateReady?: boolean;
}

/** Plain data. The actions are functions in the files beside this one. */
export const useStore = create<State>(() => ({
  work: { sheets: [] },
  past: [],
  future: [],
  jobs: [],
  notices: [],
  focus: {},
  listing: 'all',
}));

export const { getState, setState } = useStore;

export function activeSheet({ work }: State): Sheet | undefined {
  return work.sheets.find(({ space }) => space.id === work.activeId);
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
