import { warmUp } from '../api/operations.ts';
import { noteInput } from '../model/task.ts';
import { reviewLibraries } from './libraries.ts';
import { followLinks, isLink } from './links.ts';
import { resumeMaps } from './maps.ts';
import { showError } from './notices.ts';
import { openInput } from './opening.ts';
import { runSearches } from './search-runner.ts';
import { setState } from './store.ts';
import { resume } from './stored.ts';
import { watchForUpdates } from './update.ts';

declare global {
  interface Window {
    /** How an installed app is given the files that it was opened with. */
    launchQueue?: { setConsumer(consumer: (launch: { files: readonly FileSystemFileHandle[] }) => void): void };
  }
}

/** Brings back the autosaved work, and then opens what the page was started with. */
export async function start(): Promise<void> {
  warmUp();
  watchForUpdates();
  runSearches();
  resumeMaps();
  for (const type of ['pointermove', 'wheel', 'keydown'])
    addEventListener(type, noteInput, { capture: true, passive: true });
  window.launchQueue?.setConsumer(({ files }) => {
    if (files.length > 0)
      Promise.all(files.map((handle) => handle.getFile())).then(openInput, showError('Could not open the file'));
  });
  const runs = reviewLibraries();
  await resume(isLink(new URL(location.href)));
  await followLinks();
  await runs;
  setState({ started: true });
}
