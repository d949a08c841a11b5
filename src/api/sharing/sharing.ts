// Links that carry a view, and with it a hosted file's address or a small set itself. Loaded on demand.

import { spaceOfColumns } from '../../engine/loading/entries.ts';
import { loadSmiles } from '../../engine/loading/load.ts';
import { takeMeasure } from '../../methods/measure.ts';
import { allRows } from '../../model/arrays.ts';
import { textColumn } from '../../model/column.ts';
import { placementOf } from '../../model/combination.ts';
import { acceptedRecords } from '../../model/features/join-features.ts';
import { refuseUnknownOptions } from '../../model/parameters.ts';
import type { ImportOptions } from '../../model/records.ts';
import { settingsFor, workspaceOf, type Gaze, type Sheet, type Workspace } from '../../model/sheet.ts';
import {
  allColumns,
  columnNames,
  featureNames,
  hasStructures,
  lastOwnStep,
  smilesAt,
  type Space,
  type Step,
} from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { formatCount } from '../../model/wording.ts';
import {
  checksumOf,
  encodeShare,
  fromLinkColumn,
  fromLinkFeatures,
  numberCount,
  toLinkColumn,
  toLinkFeatures,
  type Share,
} from '../../storage/link.ts';
import { restoreView, storeView, withChosenLabels, type View } from '../../storage/view.ts';
import { derivationsIn } from '../derivations.ts';
import { IMPORT_OPTIONS, open } from '../opening.ts';
import { mapOf, mapOptions, projectionRequest } from '../operations.ts';

export { deriveAll } from '../derivations.ts';
export { decodeShare, type Share } from '../../storage/link.ts';

/** Characters. Browsers take far more, but mail and chat programs may not. */
const MOST_CHARACTERS = 32_000;
/** No set with more cells can fit, so it is not even tried. */
const MOST_CELLS = 100_000;

/** The address of the sheet's hosted file, while all its data is in that file or can be computed from it. */
export function hostedUrl({ space, hosted }: Sheet): string | undefined {
  // A link cannot tell a placed map from a new one with the same settings.
  const wasPlaced = hosted && placementOf({ ...space, steps: space.steps.slice(0, hosted.steps) });
  const later = space.steps.slice(hosted?.steps).filter(({ operation }) => wasPlaced || operation !== 'project');
  return hosted && derivationsIn(later).length === later.length ? hosted.url : undefined;
}

/** What tells of molecules that need not be in the link: a reference pose, a corrected record, and what chose a subset. */
const SECRETS: Partial<Record<Step['operation'], readonly string[]>> = {
  pose: ['referenceMolblock'],
  shape: ['referenceMolblock'],
  correct: ['structure', 'values'],
  subset: ['rule', 'among'],
};

function withoutSecrets(step: Step): Step {
  const kept = Object.entries(step.parameters).filter(([name]) => !SECRETS[step.operation]?.includes(name));
  return { ...step, parameters: Object.fromEntries(kept) };
}

/** No settings can make a placed map again, nor one of shapes from SMILES. Its coordinates travel as data, for a plot. */
function placedView(sheet: Sheet, gaze: Gaze | undefined, [x, y]: readonly string[]) {
  if (sheet.axes) return storeView(sheet, gaze);
  const axes = { x: { column: x, log: false }, y: { column: y, log: false } };
  return storeView({ ...sheet, axes }, { focus: gaze?.focus });
}

export async function linkTo(sheet: Sheet, gaze: Gaze | undefined, page: string): Promise<URL> {
  const { space, selection } = sheet;
  const url = hostedUrl(sheet);
  const own = url ? [] : (space.ownFeatures ?? []);
  const what = own.length > 0 ? `space, with its features “${featureNames(space).join('” and “')}”,` : 'space';
  const mapped = space.steps.flatMap(({ operation, columns }) => (operation === 'project' && columns) || []);
  const request = mapOf(space)?.request;
  const losesPoses = !url && request?.features.kind === 'shape';
  const placed = losesPoses || (!url && placementOf(space)) ? lastOwnStep(space, 'project')?.columns : undefined;
  const columns = allColumns(space).filter(({ name }) => !mapped.includes(name) || placed?.includes(name));
  const tooLarge = () =>
    new Error(
      `This ${url ? 'selection' : what} does not fit in a link of ${formatCount(MOST_CHARACTERS)} characters. Save a workspace file, or share a smaller ${url ? 'selection' : 'space'}.`,
    );
  const cells = own.reduce((sum, each) => sum + numberCount(each), space.size * columns.length);
  if ((url ? selection.length : cells) > MOST_CELLS) throw tooLarge();

  const options = Object.entries(space.molecules.source.options).filter(([, value]) => value !== undefined);
  const share = await encodeShare({
    name: space.name,
    ...(url
      ? {
          options: Object.fromEntries(options),
          hosted: { index: sheet.hosted?.index ?? 0, checksum: checksumOf(space) },
          derived: derivationsIn(space.steps.slice(sheet.hosted?.steps)),
        }
      : {
          data: {
            smiles: Array.from(allRows(space.size), (row) =>
              hasStructures(space) ? smilesAt(space.molecules, row) : '',
            ),
            withoutStructures: space.molecules.source.withoutStructures,
            reactions: space.molecules.source.reactions,
            features: await Promise.all(own.map(toLinkFeatures)),
            columns: columns.map(toLinkColumn),
            steps: space.steps
              .filter(({ operation }) => operation !== 'open' && operation !== 'project')
              .map(withoutSecrets),
          },
        }),
    map: mapOptions(request && !losesPoses ? request : projectionRequest({}, space)),
    view: placed ? placedView(sheet, gaze, placed) : storeView(sheet, gaze),
    selection: Array.from(selection, (row, i) => row - (selection[i - 1] ?? 0)),
  });
  const link = new URL(page);
  link.search = url ? String(new URLSearchParams({ open: url })) : '';
  link.hash = `share=${share}`;
  if (link.href.length > MOST_CHARACTERS) throw tooLarge();
  return link;
}

/** The molecules that a link names or holds. */
export async function openShared(
  url: URL | undefined,
  share: Share | undefined,
  held: number,
  task: Task,
): Promise<Workspace> {
  if (url) {
    refuseUnknownOptions(share?.options ?? {}, IMPORT_OPTIONS);
    const { sheets, active } = await open(url, (share?.options ?? {}) as ImportOptions, held, task);
    const wanted = share?.hosted?.index ?? active;
    return {
      sheets: sheets.map((sheet, index) => ({
        ...sheet,
        hosted: { url: url.href, index, steps: sheet.space.steps.length },
      })),
      active: wanted < sheets.length ? wanted : active,
    };
  }
  if (!share?.data) throw new Error('This link names no file and holds no molecules.');
  const [ids, ...columns] = share.data.columns;
  const list = {
    smiles: share.data.smiles,
    ids: ids.cells.map(String),
    idName: ids.name,
    areCountedReactions: share.data.reactions,
    columns: withChosenLabels(columns.map(fromLinkColumn), share.view),
  };
  const { withoutStructures, features = [], steps = [] } = share.data;
  const space = withoutStructures
    ? spaceOfColumns(share.name, textColumn(ids.name, list.ids), list.columns, held)
    : await loadSmiles(share.name, list, held, task);
  // A molecule that can no longer be read takes its entry with it.
  const records = acceptedRecords(space.report.read, space.report.rejected);
  const ownFeatures = [];
  for (const stored of features) {
    const own = await fromLinkFeatures(stored, space.report.read, task.signal);
    ownFeatures.push({ ...own, rows: Int32Array.from(records, (record) => own.rows[record - 1]) });
  }
  const opened = space.steps.map((step) => ({ ...step, parameters: { ...step.parameters, isFromLink: true } }));
  return workspaceOf({ ...space, ownFeatures, steps: [...opened, ...steps] });
}

/** As much of the link's view as fits the space, and sentences on the rest. */
export function sharedView(space: Space, share: Share): { view: View & Pick<Sheet, 'selection'>; losses: string[] } {
  const { axes, color, size, sort, filters, searches, pose, focus } = share.view;
  const names = new Set(columnNames(space));
  const lacking = new Set(
    [axes?.x, axes?.y, color, size, sort, ...filters].flatMap((each) =>
      each && !names.has(each.column) ? [each.column] : [],
    ),
  );
  const losses = [...lacking].map((name) => `There is no column "${name}" here, so the settings on it were left out.`);

  const sameRows = !share.hosted || share.hosted.checksum === checksumOf(space);
  if (!sameRows) losses.push('The file has changed since the link was made, so the selection and zoom were left out.');
  let row = 0;
  const selection = Uint32Array.from(sameRows ? share.selection : [], (gap) => (row += gap));
  if (selection.length > 0 && row >= space.size) throw new Error(`There is no row ${row}.`);

  for (const { query } of searches ?? []) if (query.kind === 'similar') takeMeasure(query.measure);
  const fitting = { ...settingsFor(space, share.view), searches };
  return { view: { ...restoreView(space, sameRows ? { ...fitting, pose, focus } : fitting), selection }, losses };
}
