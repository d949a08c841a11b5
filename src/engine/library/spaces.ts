// Ordinary spaces from a library. `held` molecules are in memory already.

import type { NumberColumn } from '../../model/column.ts';
import {
  averagesOf,
  CLUSTER_ID,
  CLUSTER_SIZE,
  nameOfLibrary,
  placeAmong,
  type Library,
  type LibraryOrigin,
} from '../../model/library/library.ts';
import { LIMITS } from '../../model/limits.ts';
import { recorded, type Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { textAt, textCount, type Texts } from '../../model/texts.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { loadSmiles } from '../loading/load.ts';
import type { Rows } from './collect.ts';
import type { Choice } from './reader.ts';
import { inReadingWorker, reading, type OpenLibrary } from './threads.ts';

const MOST_NAMED = 3;

/** Checks ids from outside. Their order and repeats do not matter. */
export function choiceOf({ name, clusters }: Library, given: ArrayLike<number>): Choice {
  const ids = [...new Set(typeof given === 'object' && given ? Array.from(given) : [])].sort((a, b) => a - b);
  if (ids.length === 0) throw new Error('Give an array of one or more cluster ids.');
  const places = ids.map((id) => {
    const place = placeAmong(clusters.ids, id);
    if (place >= 0) return place;
    const known = `${countOf(clusters.ids.length, 'cluster')}, with ids from ${clusters.ids[0]} to ${clusters.ids.at(-1)}`;
    throw new Error(
      `There is no cluster ${typeof id === 'string' ? `"${String(id)}"` : id} in "${name}". It has ${known}.`,
    );
  });
  return { ids, count: places.reduce((sum, place) => sum + clusters.counts[place], 0) };
}

async function unpacked(texts: Texts, signal: AbortSignal): Promise<string[]> {
  const strings: string[] = [];
  for (let row = 0; row < textCount(texts); row++) {
    if (row % 4096 === 0) await breathe(signal);
    strings.push(textAt(texts, row));
  }
  return strings;
}

interface Opening {
  readonly name: string;
  readonly summary: string;
  readonly parameters?: Pick<LibraryOrigin, 'clusters' | 'sample'>;
  readonly warnings?: readonly string[];
}

async function spaceOf(library: Library, opening: Opening, rows: Rows, held: number, task: Task): Promise<Space> {
  const { name, summary, warnings = [] } = opening;
  const [smiles, ids] = [await unpacked(rows.smiles, task.signal), await unpacked(rows.ids, task.signal)];
  const space = await loadSmiles(name, { smiles, ids, columns: rows.columns }, held, task);
  const { source } = space.molecules;
  const parameters = { ...nameOfLibrary(library), ...opening.parameters } satisfies LibraryOrigin;
  return {
    ...space,
    molecules: {
      ...space.molecules,
      source: { ...source, reading: { ...source.reading, format: 'a library', warnings } },
    },
    steps: [recorded({ operation: 'open', summary, parameters })],
  };
}

/** The representatives, with the columns `CLUSTER_ID`, `CLUSTER_SIZE` and then the averages. */
export function topSpace(library: Library, held: number, task: Task): Promise<Space> {
  const { name, clusters, isEstimated, warnings } = library;
  const averages = averagesOf(clusters).map((average) => ({
    ...average,
    name: `${average.name} (${isEstimated ? 'estimated mean' : 'mean'})`,
  }));
  const columns = [
    { name: CLUSTER_ID, values: clusters.ids },
    { name: CLUSTER_SIZE, values: clusters.counts },
    ...averages,
  ].map((column): NumberColumn => ({ kind: 'number', ...column }));
  const summary = `Opened one representative for each of the ${countOf(clusters.ids.length, 'cluster')} of ${name}`;
  return spaceOf(library, { name, summary, warnings }, { ...clusters.representatives, columns }, held, task);
}

function checkRoom(size: number, held: number): void {
  const room = Math.max(0, LIMITS.molecules - held);
  if (size <= room) return;
  const others = held > 0 ? `, of which ${formatCount(held)} are open already` : '';
  throw new Error(
    `That is ${countOf(size, 'molecule')}, and Molscape holds at most ${formatCount(LIMITS.molecules)} in memory${others}. Open a sample of up to ${formatCount(room)}, or export them.`,
  );
}

/** The members of some clusters, or a uniform sample of them all together. */
export async function chosenSpace(library: OpenLibrary, choice: Choice, held: number, task: Task): Promise<Space> {
  const { ids, count, sample } = choice;
  const size = Math.min(count, sample?.n ?? count);
  checkRoom(size, held);
  task.report({ stage: 'Fetching molecules', fraction: 0 });
  const rows = await inReadingWorker(
    task,
    reading(library, (remote, report) => remote.rows(choice, report)),
  );
  const which =
    ids.length > MOST_NAMED ? countOf(ids.length, 'cluster') : `cluster${ids.length > 1 ? 's' : ''} ${ids.join(', ')}`;
  const drawn = size < count ? `a sample of ${formatCount(size)} of the ${formatCount(count)} molecules in ` : '';
  const opening = {
    name: `${library.name}: ${drawn && 'sample of '}${which}`,
    summary: `Opened ${drawn}${which} of ${library.name}`,
    parameters: { clusters: ids, ...(drawn && { sample }) },
  };
  return spaceOf(library, opening, rows, held, task);
}
