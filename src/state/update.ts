// A new version waits in the service worker until it is let in. Letting it in discards the old version's files, which
// a tab with open work may still need, and reloads the page. So every tab with work holds a lock that prevents it.

import { Workbox } from 'workbox-window';
import { notify } from './notices.ts';
import { getState, setState, useStore, type State } from './store.ts';

const CHECK_INTERVAL = 60 * 60 * 1000;
/** One for each hosted copy. */
const WORK_LOCK = `molscape-work ${new URL('.', document.baseURI).pathname}`;

let workbox: Workbox | undefined;

export function hasWork({ work, jobs }: State): boolean {
  return work.sheets.length > 0 || jobs.length > 0;
}

export function watchForUpdates(): void {
  // Browsers offer service workers only over HTTPS and on localhost.
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  holdLockWhileWorking();
  const registered = (workbox = new Workbox('sw.js'));
  registered.addEventListener('waiting', () => {
    setState({ updateReady: true });
    registered.addEventListener('controlling', () => hasWork(getState()) || location.reload());
  });
  registered.register().then(
    // A check fails whenever the computer is offline, which is no fault.
    () => setInterval(() => void registered.update().catch(() => {}), CHECK_INTERVAL),
    () =>
      notify({
        kind: 'warning',
        title: 'Not available offline',
        message: 'The browser would not store Molscape. It works while you are online.',
      }),
  );
}

function holdLockWhileWorking(): void {
  let release: (() => void) | undefined;
  useStore.subscribe((state) => {
    if (!hasWork(state)) {
      release?.();
      release = undefined;
    } else if (!release) {
      const released = new Promise<void>((resolve) => (release = resolve));
      void navigator.locks.request(WORK_LOCK, { mode: 'shared' }, () => released);
    }
  });
}

export async function applyUpdate(): Promise<void> {
  await navigator.locks.request(WORK_LOCK, { ifAvailable: true }, (lock) => {
    if (lock) return workbox?.messageSkipWaiting();
    const where = hasWork(getState()) ? 'This tab' : 'Another Molscape tab';
    notify({
      kind: 'warning',
      title: 'The update can wait',
      message: `${where} has open work, which updating would close. Export what you need, close its spaces, and choose Update again. Otherwise the new version starts after you have closed Molscape.`,
    });
  });
}
