import { moleculesIn } from '../api/opening.ts';
import type { Sheet } from '../model/sheet.ts';
import { getState, listedSpaces, setState, type Revision, type Work } from './store.ts';

const MOST_REVISIONS = 100;
/** Molecules of earlier closed spaces that undo may still bring back. The latest close can always be undone. */
const MOST_CLOSED = 50_000;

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
}

/** Changes the work and all of its history, for a result that belongs to an earlier step. */
export function amend(change: (work: Work) => Work): void {
  const { work, past, future } = getState();
  const revise = (revision: Revision) => ({ ...revision, work: change(revision.work) });
  setState({ work: change(work), past: past.map(revise), future: future.map(revise) });
}

/** Drops the history that holds closed spaces, if they are large enough for their memory to matter. */
export function forgetClosedSpaces(): void {
  const { past } = getState();
  const open = listedSpaces();
  const closedIn = ({ work }: Revision) =>
    work.sheets.map(({ space }) => space).filter(({ id }) => !open.some((space) => space.id === id));
  if (moleculesIn([...open, ...past.flatMap(closedIn)]) - moleculesIn(open) <= MOST_CLOSED) return;
  setState({ past: past.slice(past.findLastIndex((revision) => closedIn(revision).length > 0) + 1) });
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
}

export function undo(): void {
  const running = getState().jobs.find(({ undoable }) => undoable);
  if (running) running.cancel();
  else travel('past', 'future');
}

export const redo = () => travel('future', 'past');

/** A change of the work that touches only the sheet of one space. */
export function onSheet(spaceId: number | undefined, change: (sheet: Sheet) => Partial<Sheet>): (work: Work) => Work {
  return (work) => ({
    ...work,
    sheets: work.sheets.map((sheet) => (sheet.space.id === spaceId ? { ...sheet, ...change(sheet) } : sheet)),
  });
}
