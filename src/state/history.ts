import { memoize } from '../model/memoize.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { cancelJobs } from './jobs.ts';
import { getState, listedSpace, setState, type Revision, type Work } from './store.ts';

const MOST_REVISIONS = 100;

/** The gesture that made the latest revision, while it may still go on. */
let openGesture: unknown;

/** Changes the work as one step of undo. Consecutive changes of one `gesture`, such as a drag, make a single step. */
export function commit(label: string, change: (work: Work) => Work, gesture?: unknown): void {
  const { work, past, jobs } = getState();
  const continues = gesture !== undefined && gesture === openGesture;
  openGesture = gesture;
  const next = change(work);
  setState({
    work: next,
    past: continues ? past : [...past, { label, work, shownId: next.activeId }].slice(-MOST_REVISIONS),
    future: [],
    jobs: jobs.map((job) => (job.undoable ? { ...job, undoable: false } : job)),
  });
  cancelJobs(({ space }) => space && !listedSpace(space.id));
}

/** Changes the work and all of its history, for a result that belongs to an earlier step. */
export function amend(change: (work: Work) => Work): void {
  const { work, past, future } = getState();
  const revise = (revision: Revision) => ({ ...revision, work: change(revision.work) });
  setState({ work: change(work), past: past.map(revise), future: future.map(revise) });
}

/** Whether the space has left the list, or has lost a step whose columns a job on it may be reading. */
function isUndone({ id, steps }: Space): boolean {
  const now = listedSpace(id)?.steps.map(({ summary }) => summary);
  return !now || steps.some(({ summary }) => !now.includes(summary));
}

export function cancelUndoneJobs(): void {
  cancelJobs(({ space }) => space && isUndone(space));
}

/** Both ways, the space that the action changed comes to the screen. */
function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = getState();
  const revision = state[from].at(-1);
  if (!revision) return;
  openGesture = undefined;
  setState({
    work: revision.work,
    [from]: state[from].slice(0, -1),
    [to]: [
      ...state[to],
      { ...revision, work: { ...state.work, activeId: revision.shownId }, shownId: revision.work.activeId },
    ],
    pointed: undefined,
  });
  cancelUndoneJobs();
}

export function undo(): void {
  const running = getState().jobs.findLast(({ undoable }) => undoable);
  if (running) running.cancel();
  else travel('past', 'future');
}

export const redo = () => travel('future', 'past');

/** A change of the work that touches only the sheet of one space. Steps of history that shared it share the new one. */
export function onSheet(spaceId: number | undefined, change: (sheet: Sheet) => Partial<Sheet>): (work: Work) => Work {
  const changed = memoize((sheet: Sheet) => ({ ...sheet, ...change(sheet) }));
  return (work) => ({
    ...work,
    sheets: work.sheets.map((sheet) => (sheet.space.id === spaceId ? changed(sheet) : sheet)),
  });
}
