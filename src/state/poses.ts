// The page's actions on 3D poses. Those that change coordinates list a new space, as one step of undo.

import { align, diagnosisOf, withConformers } from '../api/shape/posing.ts';
import { lastRanking, rankByShape, withRanking } from '../api/shape/ranking.ts';
import { referenceAt, referenceIn } from '../api/shape/references.ts';
import { boxAround, shapeGridFile } from '../api/shape/shapes.ts';
import { ruleOf } from '../model/criteria.ts';
import { openFilter } from '../model/filter.ts';
import type { Options } from '../model/parameters.ts';
import { withFrameAccepted, type Reference } from '../model/poses/pose-steps.ts';
import type { PoseDiagnosis } from '../model/poses/unfit-poses.ts';
import { NO_SELECTION } from '../model/selection.ts';
import { settingsFor, type Sheet } from '../model/sheet.ts';
import { columnOf, subsetOf, type Molecules, type Space } from '../model/space.ts';
import { quietly, type Task } from '../model/task.ts';
import { countOf } from '../model/wording.ts';
import { gazeOf, setGaze } from './gaze.ts';
import { commit, onSheet } from './history.ts';
import { runJob } from './jobs.ts';
import { projectionRequest, remap, requestOf, type ProjectionRequest } from './maps.ts';
import { dismissTopic, notify, POSES_TOPIC, type Retry } from './notices.ts';
import { rowsOf } from './selection.ts';
import { list } from './spaces.ts';
import { getState, sheetIn } from './store.ts';
import { openTool, runTool } from './tools.ts';

export { referenceAt, rowOfReference, sticksAt, sticksOf } from '../api/shape/references.ts';
export { lastRanking };

const MOST_NAMED = 5;

function asJob<T>(space: Space, work: (task: Task) => Promise<T>): Promise<T> {
  dismissTopic(POSES_TOPIC);
  return runJob({ label: space.name, space, kind: 'pose', undoable: true }, work);
}

/** The best come first in the list, and stand out on the map. */
function rankedView(space: Space): Partial<Sheet> {
  const sort = lastRanking(space);
  return sort ? { space, sort, color: { column: sort.column, log: false } } : { space };
}

function listPosed(from: Sheet, space: Space, label: string, request: ProjectionRequest): void {
  const { color, size, sort, filters } = settingsFor(space, from);
  const open = filters.map(({ column }) => openFilter(columnOf(space, column)));
  const sheet = { space, color, size, sort, filters: open, selection: NO_SELECTION, ...rankedView(space) };
  list({ sheets: [sheet], active: 0 }, { label, request });
  if (space.size === from.space.size) setGaze(space, { focus: gazeOf(from.space).focus });
}

/** The space's projection, on shapes. */
function shapeMap(space: Space, grid: Options = {}): ProjectionRequest {
  const { method, values } = requestOf(space);
  return projectionRequest({ method, ...values, features: { kind: 'shape', ...grid } }, space);
}

export function mapByShape(space: Space, grid: Options): void {
  remap(space, shapeMap(space, grid));
}

export function findDiagnosis(molecules: Molecules, signal: AbortSignal): Promise<PoseDiagnosis> {
  return runJob({ label: 'Shape' }, (task) => diagnosisOf(molecules, task), { signal });
}

/** Around some rows, or else all. */
export function findBox(space: Space, rows: Uint32Array | undefined, options: Options, signal: AbortSignal) {
  return runJob({ label: 'Shape' }, (task) => boxAround(space, rows, options, task), { signal });
}

export function gridAsFile(space: Space, row: number, options: Options): Promise<Blob> {
  return runJob({ label: 'Shape' }, (task) => shapeGridFile(space, row, options, task));
}

export function readReference(file: File): Promise<Reference> {
  return runJob({ label: file.name }, (task) => referenceIn(file, quietly(task)));
}

export function rank({ space }: Sheet, reference: Reference, options: Options): Promise<void> {
  return runTool(space, 'rank by shape', async (task) => {
    const values = await rankByShape(space, reference, options, task);
    return (now) => rankedView(withRanking(now.space, reference, options, values));
  });
}

async function alignedAndRanked(space: Space, reference: Reference, options: Options, task: Task): Promise<Space> {
  const aligned = await align(space, reference, {}, task);
  const values = await rankByShape(aligned, reference, { ...options, anyFrame: true }, task);
  task.signal.throwIfAborted();
  return withRanking(aligned, reference, options, values);
}

export function alignAndRank(sheet: Sheet, reference: Reference, options: Options): Promise<void> {
  const { space } = sheet;
  return asJob(space, async (task) => {
    listPosed(sheet, await alignedAndRanked(space, reference, options, task), 'align poses', requestOf(space));
  });
}

async function generated(space: Space, options: Options, task: Task): Promise<Space> {
  const { space: made, failed } = await withConformers(space, options, task);
  task.signal.throwIfAborted();
  if (failed.length > 0) {
    const lines = failed.slice(0, MOST_NAMED).map(({ id, reason }) => `${id}: ${reason}`);
    const message = [...lines, `The Shape tab lists all that failed. They are still in ${space.name}.`].join('\n');
    notify({ kind: 'warning', title: `No conformer for ${countOf(failed.length, 'molecule')}`, message });
  }
  return made;
}

/** For some rows, or else the whole space. */
export function generateConformers(sheet: Sheet, rows: Uint32Array | undefined, options: Options): Promise<void> {
  const { space } = sheet;
  const chosen = rows
    ? subsetOf(space, rows, `Selection from ${space.name}`, ruleOf(sheet, rowsOf(sheet), rows))
    : space;
  const map = requestOf(space);
  // Until they are aligned, they cannot be mapped by shape.
  const request = map.features.kind === 'shape' ? projectionRequest({}, space) : map;
  return asJob(space, async (task) =>
    listPosed(sheet, await generated(chosen, options, task), 'generate conformers', request),
  );
}

function sheetOf(spaceId: number): Sheet {
  const sheet = sheetIn(getState().work, spaceId);
  if (!sheet) throw new Error('Their space has been closed.');
  return sheet;
}

/** From then on, no tool refuses these poses for where they lie. */
export function acceptFrame(spaceId: number, retry?: Retry): void {
  const space = withFrameAccepted(sheetOf(spaceId).space);
  dismissTopic(POSES_TOPIC);
  commit(
    'accept the poses',
    onSheet(spaceId, () => ({ space })),
  );
  retry?.(space);
}

/** What a notice's button does: all that a space lacks for a map by shape, with the molecule in focus as the reference. */
export async function mend(spaceId: number): Promise<void> {
  const sheet = sheetOf(spaceId);
  const { space } = sheet;
  await asJob(space, async (task) => {
    const { missing, flat, apart } = await diagnosisOf(space.molecules, task);
    const lacking = new Set([...missing, ...flat]);
    const solid = lacking.size > 0 ? await generated(space, {}, task) : space;
    // A pose that was given, and lies with the rest, keeps the frame that the user knows.
    const strays = new Set([...lacking, ...apart]);
    const { focus = 0 } = gazeOf(space);
    const given = [focus, ...space.molecules.rows.keys()].find((row) => !strays.has(row));
    const isWhole = solid.size === space.size;
    const reference = await (given === undefined ? referenceAt(solid, isWhole ? focus : 0) : referenceAt(space, given));
    listPosed(sheet, await alignedAndRanked(solid, reference, {}, task), 'align poses', shapeMap(space));
    openTool('Shape');
  });
}
