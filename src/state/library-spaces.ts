// From a library to its top map, down into its clusters, and back.

import {
  clusterSpace,
  libraryNamed,
  openLibrary,
  reopenLibrary,
  sampleSpace,
  topSpace,
  type LibrarySource,
} from '../api/library/library.ts';
import type { Control } from '../api/page.ts';
import type { Column } from '../model/column.ts';
import { openFilter } from '../model/filter.ts';
import {
  CLUSTER_ID,
  CLUSTER_SIZE,
  nameOfLibrary,
  originOf,
  type Library,
  type LibraryName,
  type LibraryOrigin,
} from '../model/library/library.ts';
import { clustersName, type Clusters } from '../model/library/top-map.ts';
import { LIMITS } from '../model/limits.ts';
import { NO_SELECTION } from '../model/selection.ts';
import { workspaceOf, type Workspace } from '../model/sheet.ts';
import { columnOf, lastOwnStep, type Space } from '../model/space.ts';
import { extentOf } from '../model/statistics.ts';
import type { Task } from '../model/task.ts';
import { countOf } from '../model/wording.ts';
import { runJob } from './jobs.ts';
import { noteLibraryChange, showLibraryDialog } from './libraries.ts';
import { projectionRequest } from './maps.ts';
import { dismissTopic, notify, showError } from './notices.ts';
import { moleculesHeld, show } from './opening.ts';
import { activate } from './spaces.ts';
import { listedSpaces, type Job } from './store.ts';

/** The molecules that memory may still take. */
export function roomLeft(): number {
  return Math.max(0, LIMITS.molecules - moleculesHeld());
}

/** Runs work on a library as a job. */
export function withLibrary<T>(
  name: LibraryName,
  work: (library: Library, task: Task) => Promise<T>,
  signal?: AbortSignal,
  about: Partial<Job> = {},
): Promise<T> {
  return runJob({ label: name.libraryName, ...about }, async (task) => work(await libraryNamed(name, task), task), {
    signal,
  });
}

/** Turns to the listed space that holds just this, if there is one. */
function turnTo({ library, edition }: LibraryName, { clusters, sample }: Partial<LibraryOrigin> = {}): boolean {
  const wanted = JSON.stringify([library, edition, clusters, sample]);
  const found = listedSpaces().find((space) => {
    const origin = lastOwnStep(space, 'open') && originOf(space);
    return origin && JSON.stringify([origin.library, origin.edition, origin.clusters, origin.sample]) === wanted;
  });
  if (found) activate(found.id);
  return found !== undefined;
}

/** A few clusters of giants, such as peptides, would otherwise leave all the rest one colour. */
function isWide(column: Column): boolean {
  if (column.kind !== 'number') return false;
  const { min, max } = extentOf(column.values);
  return min > 0 && max > 10 * min;
}

/** Sized by count, and coloured by the first average. */
function topView(space: Space): Workspace {
  const average = space.columns.find(({ name }) => name !== CLUSTER_ID && name !== CLUSTER_SIZE);
  const view = {
    size: { column: CLUSTER_SIZE, log: false },
    color: average && { column: average.name, log: isWide(average) },
    filters: [openFilter(columnOf(space, CLUSTER_SIZE))],
  };
  return { sheets: [{ space, selection: NO_SELECTION, ...view }], active: 0 };
}

function warnOf({ id, name, rejected, warnings }: Library): void {
  const lines = [...(rejected > 0 ? [`${countOf(rejected, 'record')} could not be read into it.`] : []), ...warnings];
  if (lines.length === 0) return;
  function run() {
    dismissTopic(id);
    showLibraryDialog({ kind: 'rejected', name: { library: id, libraryName: name } });
  }
  const action = rejected > 0 ? { label: 'Show the rejected records', run } : undefined;
  notify({ kind: 'warning', topic: id, title: `Check ${name}`, message: lines.join('\n'), action });
}

/** A failure goes to the screen too. */
export async function showTop(library: Library, control?: Control): Promise<void> {
  const { id, name, model } = library;
  dismissTopic(id);
  if (turnTo(nameOfLibrary(library))) return;
  const request = projectionRequest({ features: { kind: model?.features ?? 'morgan' } });
  await show(name, async (task) => topView(await topSpace(library, moleculesHeld(), task)), control, { request });
  warnOf(library);
}

function openTopOf(label: string, find: (task: Task) => Promise<Library>): Promise<void> {
  async function work(task: Task): Promise<void> {
    const library = await find(task);
    noteLibraryChange();
    task.signal.throwIfAborted();
    showTop(library).catch(() => {});
  }
  return runJob({ label }, work).catch(showError(`Could not open ${label}`));
}

/** Back to the top map as it was left, or to a new one if that was closed. */
export function openTop(name: LibraryName): void {
  dismissTopic(name.library);
  if (!turnTo(name)) void openTopOf(name.libraryName, (task) => reopenLibrary(name.library, task));
}

/** A folder, its files, or their addresses. Never rejects. */
export function openSource(source: LibrarySource): Promise<void> {
  return openTopOf('the library', (task) => openLibrary(source, task));
}

/** All the molecules of some clusters, or a sample of them, as a space with a map of its own. */
export function openClusters(name: LibraryName, clusters: readonly number[], sample?: LibraryOrigin['sample']): void {
  if (turnTo(name, { clusters, sample })) return;
  async function load(task: Task): Promise<Workspace> {
    const [library, held] = [await libraryNamed(name, task), moleculesHeld()];
    return workspaceOf(
      await (sample ? sampleSpace(library, clusters, sample, held, task) : clusterSpace(library, clusters, held, task)),
    );
  }
  show(clustersName(clusters), load).catch(() => {});
}

/** Of clusters that memory cannot hold, a sample is offered. */
export function openOrOfferSample(name: LibraryName, clusters: Clusters): void {
  if (clusters.total <= roomLeft()) openClusters(name, clusters.ids);
  else showLibraryDialog({ kind: 'sample', name, clusters });
}
