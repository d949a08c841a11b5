// A new version waits in the service worker until it is let in, which reloads every tab. Autosave brings their work
// back, so only a tab with a running job or unsaved work must prevent it. Such a tab holds a lock.

import { Workbox } from 'workbox-window';
import { hasUnsavedWork, saveNow } from './autosave.ts';
import { notify } from './notices.ts';
import { getState, setState, useStore } from './store.ts';

const CHECK_INTERVAL = 60 * 60 * 1000;
/** Milliseconds for the tabs to finish saving. */
const PATIENCE = 1500;
/** One for each hosted copy. */
const WORK_LOCK = `molscape-work ${new URL('.', document.baseURI).pathname}`;

let workbox: Workbox | undefined;

export function watchForUpdates(): void {
  // Browsers offer service workers only over HTTPS and on localhost.
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  holdLockWhileWorking();
  const registered = (workbox = new Workbox('sw.js'));
  registered.addEventListener('waiting', () => {
    setState({ updateReady: true });
    registered.addEventListener('controlling', () => hasUnsavedWork(getState()) || location.reload());
  });
  registered.register().then(
    // A check fails whenever the computer is offline, which is no fault.
    () => setInterval(() => void registered.update().catch(() => {}), CHECK_INTERVAL),
    () => setState({ worksOffline: false }),
  );
  // A worker becomes active only after it has stored every file.
  void navigator.serviceWorker.ready.then(() => setState({ worksOffline: true }));
}

function holdLockWhileWorking(): void {
  let release: (() => void) | undefined;
  useStore.subscribe((state) => {
    if (!hasUnsavedWork(state)) {
      release?.();
      release = undefined;
    } else if (!release) {
      const released = new Promise<void>((resolve) => (release = resolve));
      void navigator.locks.request(WORK_LOCK, { mode: 'shared' }, () => released);
    }
  });
}

export async function applyUpdate(): Promise<void> {
  await saveNow();
  await navigator.locks
    .request(WORK_LOCK, { signal: AbortSignal.timeout(PATIENCE) }, () => workbox?.messageSkipWaiting())
    .catch(() => {
      const where = hasUnsavedWork(getState()) ? 'This tab' : 'Another Molscape tab';
      notify({
        kind: 'warning',
        title: 'The update can wait',
        message: `${where} has a running job, or work that is not autosaved. Let it finish, or save a workspace file and close its spaces. Then choose Update again.`,
      });
    });
}
