import { isCancellation, messageOf } from '../model/errors.ts';
import { hasLooseConformers } from '../model/poses/pose-steps.ts';
import { UnfitPoses } from '../model/poses/unfit-poses.ts';
import type { Space } from '../model/space.ts';
import { getState, listedSpace, setState, type Notice } from './store.ts';

export const POSES_TOPIC = 'poses';

/** Does again what failed, on the space as it is by then. */
export type Retry = (space: Space) => void;

let lastId = 0;

export function notify(notice: Omit<Notice, 'id'>): void {
  const others = getState().notices.filter(
    ({ title, message }) => title !== notice.title || message !== notice.message,
  );
  setState({ notices: [...others, { ...notice, id: ++lastId }] });
}

export function dismiss(id: number): void {
  setState({ notices: getState().notices.filter((notice) => notice.id !== id) });
}

export function dismissTopic(topic: string): void {
  setState({ notices: getState().notices.filter((notice) => notice.topic !== topic) });
}

/** For poses of a listed space that cannot be compared: the topic of their notice, and its buttons. */
export function remedyFor(error: unknown, retry?: Retry): Pick<Notice, 'topic' | 'action' | 'alternative'> | undefined {
  if (!(error instanceof UnfitPoses)) return undefined;
  const space = listedSpace(error.spaceId);
  if (!space) return undefined;
  const button = (label: string, work: (poses: typeof import('./poses.ts')) => unknown) => ({
    label,
    run: () => void import('./poses.ts').then(work).catch(showError('Could not mend the poses')),
  });
  const lacksFrame = error.lacks === 'frame';
  const accept = button('Accept them as they lie', ({ acceptFrame }) => acceptFrame(space.id, retry));
  return {
    topic: POSES_TOPIC,
    action: button(lacksFrame ? 'Align the poses' : 'Generate conformers and align', ({ mend }) => mend(space.id)),
    alternative: lacksFrame && !hasLooseConformers(space) ? accept : undefined,
  };
}

/** A handler that puts an error on the screen. Cancelling is no error. */
export function showError(title: string, topic?: string, retry?: Retry): (error: unknown) => void {
  return (error) => {
    if (isCancellation(error)) return;
    const remedy = remedyFor(error, retry);
    notify({ kind: 'error', topic, title, message: messageOf(error), ...remedy });
  };
}
