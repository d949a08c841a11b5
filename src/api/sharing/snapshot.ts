// A sheet's view as one HTML file, for the page and for scripts. Loaded on demand.

import { htmlOf } from '../../engine/export/html.ts';
import { measureLabel } from '../../methods/measure.ts';
import { featuresPhrase } from '../../methods/features/index.ts';
import { projectionOf } from '../../methods/projections/index.ts';
import { allRows, gather, rowsWith } from '../../model/arrays.ts';
import { can, contentsOf, countIn } from '../../model/contents.ts';
import { oneOf } from '../../model/errors.ts';
import { shownColumns, SNAPSHOT_LIMITS, toPlain, type PlainColumn, type Snapshot } from '../../model/maps/snapshot.ts';
import { refuseUnknownOptions, type Options } from '../../model/parameters.ts';
import { rowStates, SHOWN } from '../../model/selection.ts';
import type { Pose, Sheet } from '../../model/sheet.ts';
import { columnOf, smilesAt, subsetOf, type Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { formatBytes, formatCount } from '../../model/wording.ts';
import { standingRows } from '../history/paragraph.ts';
import { mapOf } from '../operations.ts';
import { eachRow } from '../rows.ts';
import { labelTiers, linesAmong } from './snapshot-layers.ts';

const SCOPES = ['all', 'passing', 'selected'] as const;

/** Of a coordinate: about a pixel at the deepest zoom. */
const DIGITS = 7;

function requestOf(sheet: Sheet, options: Options) {
  refuseUnknownOptions(options, ['columns', 'rows']);
  const { columns = [], rows = 'all' } = options;
  const scope = oneOf('value of "rows"', rows, SCOPES);
  if (!Array.isArray(columns) || !columns.every((name) => typeof name === 'string'))
    throw new Error('The option "columns" must be an array with the names of columns.');
  if (columns.length > SNAPSHOT_LIMITS.columns)
    throw new Error(
      `An HTML file takes at most ${SNAPSHOT_LIMITS.columns} columns beside those of the map, not ${columns.length}.`,
    );
  const { space } = sheet;
  const names = new Set([space.ids.name, ...shownColumns(sheet), ...columns]);
  return { scope, names: [...names].map((name) => columnOf(space, name).name) };
}

function mapCaption(space: Space): string | undefined {
  const request = mapOf(space)?.request;
  if (!request) return undefined;
  const { label, usesNeighbors } = projectionOf(request.method, request.metric);
  return `${label}, ${usesNeighbors ? measureLabel(request) : featuresPhrase(request.features)}`;
}

async function snapshotOf(sheet: Sheet, pose: Pose | undefined, options: Options, task: Task): Promise<Snapshot> {
  const { space: whole, axes, color, size } = sheet;
  const { scope, names } = requestOf(sheet, options);
  const { passing, selected } = standingRows(sheet);
  const rows = scope === 'all' ? allRows(whole.size) : scope === 'passing' ? rowsWith(passing, 1) : selected;
  if (rows.length === 0) throw new Error(`There are no ${contentsOf(whole).many} to put in the file.`);
  if (rows.length > SNAPSHOT_LIMITS.rows) {
    throw new Error(
      `An HTML file holds at most ${countIn(whole, SNAPSHOT_LIMITS.rows)}, and these are ${formatCount(rows.length)}. Select or filter a part, and share that.`,
    );
  }
  const map = axes ? undefined : mapOf(whole);
  if (!axes && !map) throw new Error(`${whole.name} has no map yet.`);

  task.report({ stage: 'Gathering', fraction: 0 });
  const isWhole = rows.length === whole.size;
  const space = isWhole ? whole : subsetOf(whole, rows, whole.name);
  const columns: PlainColumn[] = [];
  for (const name of names) {
    await breathe(task.signal);
    columns.push(toPlain(columnOf(space, name)));
  }
  const rounded = (values: Float64Array) =>
    eachRow(rows.length, task, (i) => Number(values[rows[i]].toPrecision(DIGITS)));
  const states = gather(rowStates(passing, sheet.selection), rows);
  const count = isWhole ? countIn(whole, whole.size) : `${formatCount(rows.length)} of ${countIn(whole, whole.size)}`;
  return {
    name: whole.name,
    caption: [count, map && mapCaption(whole)].filter(Boolean).join(' · '),
    smiles: can(space, 'write') ? await eachRow(space.size, task, (row) => smilesAt(space.molecules, row)) : undefined,
    reactions: can(space, 'react'),
    columns,
    map: map && { x: await rounded(map.x), y: await rounded(map.y) },
    states: [...(scope === 'selected' ? states.fill(SHOWN) : states)],
    axes,
    color,
    size,
    pose: isWhole ? pose : undefined,
    lines: await linesAmong(sheet, map, rows, task),
    labels: isWhole && map ? await labelTiers(sheet, map, pose, task) : [],
  };
}

export async function exportHtml(sheet: Sheet, pose: Pose | undefined, options: Options, task: Task): Promise<Blob> {
  const file = await htmlOf(await snapshotOf(sheet, pose, options, task), task);
  if (file.size <= SNAPSHOT_LIMITS.bytes) return file;
  throw new Error(
    `This file would have ${formatBytes(file.size)}, and the limit is ${formatBytes(SNAPSHOT_LIMITS.bytes)}. Choose fewer columns, or share a selection.`,
  );
}
