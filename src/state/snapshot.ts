import type { Options } from '../model/parameters.ts';
import type { Space } from '../model/space.ts';
import { gazeOf } from './gaze.ts';
import { runJob } from './jobs.ts';
import { getState, mapJob, sheetIn, until } from './store.ts';

/** The view of a listed space, once its layout and its searches have come to rest. */
export async function viewAsHtml({ id, name }: Space, options: Options, signal: AbortSignal): Promise<Blob> {
  const { exportHtml } = await import('../api/sharing/snapshot.ts');
  await until(
    (state) => !mapJob(state, id) && !sheetIn(state.work, id)?.searches?.some((each) => each.state === 'running'),
  );
  const sheet = sheetIn(getState().work, id);
  if (!sheet) throw new Error(`${name} has been closed.`);
  return runJob({ label: name }, (task) => exportHtml(sheet, gazeOf(sheet.space).pose, options, task), { signal });
}
