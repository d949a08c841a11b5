import type { Library } from '../model/library/library.ts';
import type { StreamRun } from '../model/library/streaming.ts';
import type { Coordinates } from '../model/results.ts';
import type { Workspace } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import type { Progress, Task } from '../model/task.ts';
import type { ProjectionRequest } from './operations.ts';

/** What every long call takes. */
export interface Control {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export const CONTROL_OPTIONS = ['signal', 'onProgress'];

/** What a call takes that brings something to the page. */
export interface Arrival extends Control {
  readonly show?: boolean;
}

export const ARRIVAL_OPTIONS = ['show', ...CONTROL_OPTIONS];

/** Takes a run to its end, with its progress on the screen. */
export type CarryOut = (run: StreamRun, files?: readonly File[]) => Promise<Library>;

/** What the script interface needs of the page, so that a call does just what a click does. */
export interface Page {
  spaces(): Space[];
  idle(): Promise<void>;
  /** Runs work as a job that the user can see and cancel. */
  run<T>(label: string, work: (task: Task) => Promise<T>, control: Control): Promise<T>;
  /** The listed spaces with their views. */
  workspace(): Workspace;
  /** Loads spaces, lists them, and starts the maps that they lack. */
  show(name: string, load: (task: Task) => Promise<Workspace>, control: Control): Promise<Workspace>;
  /** Opens or builds a library as a job. With `show`, its top map is then listed. */
  library(reach: (task: Task, carryOut: CarryOut) => Promise<Library>, options: Arrival): Promise<Library>;
  /** Has the page read the list of libraries again, after a script has changed it. */
  reviewLibraries(): Promise<void>;
  /** Maps a space, on the screen if it is listed. */
  map(space: Space, request: ProjectionRequest, control: Control): Promise<Coordinates>;
}
