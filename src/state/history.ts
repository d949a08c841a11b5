import { getState, setState, type Revision, type Sheet, type Work } from './store.ts';

const MOST_REVISIONS = 100;

/** The gesture that made the latest revision, while it may still go on. */
let openGesture: unknown;

/** Changes the work as one step of undo. Consecutive changes of one `gesture`, such as a drag, make a single step. */
export function commit(label: string, change: (work: Work) => Work, gesture?: unknown): void {
  const { work, past } = getState();
  const continues = gesture !== undefined && gesture === openGesture;
  openGesture = gesture;
  setState({
    work: change(work),
    past: continues ? past : [...past, { label, work }].slice(-MOST_REVISIONS),
    future: [],
  });
}

/** Changes the work and all of its history, for a result that belongs to an earlier step. */
export function amend(change: (work: Work) => Work): void {
  const { work, past, future } = getState();
  const revise = (revision: Revision) => ({ ...revision, work: change(revision.work) });
  setState({ work: change(work), past: past.map(revise), future: future.map(revise) });
}

/** Drops the history that holds a closed space, so that its memory can go. */
export function forgetClosedSpaces(): void {
  const { work, past } = getState();
  const isOpen = ({ space }: Sheet) => work.sheets.some((sheet) => sheet.space.id === space.id);
  setState({ past: past.slice(past.findLastIndex((revision) => !revision.work.sheets.every(isOpen)) + 1) });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = getState();
  const revision = state[from].at(-1);
  if (!revision) return;
  openGesture = undefined;
  setState({
    work: revision.work,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: revision.label, work: state.work }],
    pointed: undefined,
  });
}

export const undo = () => travel('past', 'future');
export const redo = () => travel('future', 'past');

/** A change of the work that touches only the sheet of one space. */
export function onSheet(spaceId: number | undefined, change: (sheet: Sheet) => Partial<Sheet>): (work: Work) => Work {
  return (work) => ({
    ...work,
    sheets: work.sheets.map((sheet) => (sheet.space.id === spaceId ? { ...sheet, ...change(sheet) } : sheet)),
  });
}
