import { isCancellation, messageOf } from '../model/errors.ts';
import { getState, setState, type Notice } from './store.ts';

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

/** A handler that puts an error on the screen. Cancelling is no error. */
export function showError(title: string, topic?: string): (error: unknown) => void {
  return (error) => {
    if (!isCancellation(error)) notify({ kind: 'error', topic, title, message: messageOf(error) });
  };
}
