// The lines and the labels that go into a shared file.

import { scaleOfLevel } from '../../engine/explaining/labels.ts';
import { cliffColumnOf, drawnCliffs } from '../../model/cliff-step.ts';
import type { Label } from '../../model/maps/explanation.ts';
import { edgesOf } from '../../model/maps/forest.ts';
import { showsLayer, wantsLabels } from '../../model/maps/layers.ts';
import { edgesAlong, pathThrough } from '../../model/maps/paths.ts';
import type { LabelTier, SnapshotLines } from '../../model/maps/snapshot.ts';
import type { Edges } from '../../model/results.ts';
import type { Pose, Sheet } from '../../model/sheet.ts';
import type { Task } from '../../model/task.ts';
import { formatCount } from '../../model/wording.ts';
import { latestLabel, levelAt, surveyLabels } from '../explaining.ts';
import { standingRows } from '../history/paragraph.ts';
import type { SpaceMap } from '../operations.ts';
import { cliffsAgain, heldCliffs } from '../sar/cliffs.ts';

/** The lines with both ends among `rows`, which they then count in. */
export async function linesAmong(sheet: Sheet, map: SpaceMap | undefined, rows: Uint32Array, task: Task) {
  const { space } = sheet;
  const { passing, selected } = standingRows(sheet);
  const places = new Int32Array(space.size).fill(-1);
  rows.forEach((row, place) => (places[row] = place));
  const lines: SnapshotLines[] = [];
  function add(label: string, style: SnapshotLines['style'], edges: Edges): void {
    const kept = edges.filter((row, end) => places[row] >= 0 && places[edges[end ^ 1]] >= 0);
    if (kept.length > 0) lines.push({ label, style, edges: Array.from(kept, (row) => places[row]) });
  }

  if (map?.forest) add('branches', 'plain', edgesOf(map.forest.parents));
  const counts = showsLayer(sheet, 'cliffs') && cliffColumnOf(space)?.values;
  if (counts) {
    const cliffs = await heldCliffs(space, counts, () => cliffsAgain(space, task));
    const { edges } = drawnCliffs(cliffs, (one, other) => passing[one] === 1 && passing[other] === 1);
    const isAll = edges.length === 2 * cliffs.high.length;
    add(isAll ? 'activity cliffs' : `activity cliffs, of ${formatCount(cliffs.high.length)}`, 'marked', edges);
  }
  const path = map?.forest && pathThrough(map.forest, selected);
  if (path) add('steps of the path', 'traced', edgesAlong(path));
  return lines;
}

/** The whole map is labelled for these levels of zoom. */
const LEVELS = [0, 1, 2];
const MOST = { labels: 48, regions: 96 };
/** Pixels from the middle of the view, within which its own level is labelled. */
const REACH = { across: 700, up: 400 };

/** The file cannot find more, so at a deeper zoom it goes on showing these. */
export async function labelTiers(sheet: Sheet, map: SpaceMap, pose: Pose | undefined, task: Task) {
  if (!wantsLabels(sheet)) return [];
  const surveys: Parameters<typeof surveyLabels>[2][] = LEVELS.map((level) => ({ level, most: MOST }));
  if (pose && !LEVELS.includes(levelAt(map, pose.scale))) {
    const [across, up] = [REACH.across / pose.scale, REACH.up / pose.scale];
    const view = {
      left: pose.centerX - across,
      right: pose.centerX + across,
      bottom: pose.centerY - up,
      top: pose.centerY + up,
    };
    surveys.push({ level: levelAt(map, pose.scale), view, most: MOST });
  }
  const tiers: LabelTier[] = [];
  for (const survey of surveys) {
    const found: Label[] = [];
    for await (const label of surveyLabels(sheet.space.molecules, map, survey, task)) found.push(label);
    const labels = found
      .flatMap((label) => latestLabel(label) ?? [])
      .map(({ rows, searched, hits, ...rest }) => ({
        ...rest,
        rows: [...rows],
        hits: [...hits],
        sample: searched === rows ? undefined : [...searched],
      }));
    tiers.push({ fromScale: survey.level === 0 ? 0 : scaleOfLevel(map, survey.level - 0.5), labels });
  }
  return tiers;
}
