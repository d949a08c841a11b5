import { countIn } from '../../model/contents.ts';
import { FILTERED_OUT, SELECTED } from '../../model/selection.ts';
import { extentOf } from '../../model/statistics.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { MARKER_REACH, rowsInView, toMap, toScreen, type Camera, type Point } from '../camera.ts';
import type { Card } from '../cards.ts';
import { isRaised } from '../lines.ts';
import type { Frame } from '../map-canvas.ts';
import { colorOf, LIGHT } from '../palette.ts';
import { paintOf, strataOf, type Scene } from '../scene.ts';
import { framed } from './frame.ts';
import { LABELS_NOTES, labelShapes, type DrawnLabel } from './labels.ts';
import { binningNote } from './legend-entries.ts';
import { legendOf, lineKey, note, swatch } from './legend.ts';
import { lineShapes } from './lines.ts';
import { pointCircles, pointImage } from './points.ts';
import { shapesOf, type Depict } from './structure.ts';
import { element, figureOf, placed, text, type Drawing } from './svg.ts';

/** More circles than this make drawing programs slow. */
export const MOST_CIRCLES = 20_000;
/** Pixels. */
const PADDING = 18;
const LEAST_SIDE = 200;
const SELECTED_CARD = '#e7f0fc';

interface Labels {
  readonly title: string;
  /** A projection's, across and then up. A plot has its own. */
  readonly axes: readonly string[];
  readonly regions?: readonly DrawnLabel[];
}

/** The same view at the same scale, without the empty bands that the window's shape leaves beside the map. */
function trimmed({ scene, camera, cards }: Frame, regions: readonly DrawnLabel[]): Camera {
  const [across, up] = [extentOf(scene.x), extentOf(scene.y)];
  const corners = [
    toScreen(camera, across.min, up.max),
    toScreen(camera, across.max, up.min),
    ...[...cards, ...regions].flatMap(({ center, width, height }) =>
      [-0.5, 0.5].map((half) => [center[0] + half * width, center[1] + half * height]),
    ),
  ];
  function span(axis: 0 | 1, side: number) {
    const places = corners.map((corner) => corner[axis]);
    const [start, end] = [Math.max(0, Math.min(...places) - PADDING), Math.min(side, Math.max(...places) + PADDING)];
    if (!(end > start)) return { middle: side / 2, length: side };
    return { middle: (start + end) / 2, length: Math.ceil(Math.max(end - start, Math.min(side, LEAST_SIDE))) };
  }
  const [x, y] = [span(0, camera.width), span(1, camera.height)];
  const [centerX, centerY] = toMap(camera, [x.middle, y.middle]);
  return { centerX, centerY, scale: camera.scale, stretch: camera.stretch, width: x.length, height: y.length };
}

/** Dotted, so that it is not taken for a line between molecules. */
function leader({ anchor: [x1, y1], center: [x2, y2] }: Card): string {
  return element('line', { x1, y1, x2, y2, stroke: LIGHT.missing, 'stroke-dasharray': '2 2' });
}

async function card(
  { color, states }: Scene,
  { row, center: [across, down], count, width, height }: Card,
  depict: Depict,
): Promise<string> {
  const fill = states?.[row] === SELECTED ? SELECTED_CARD : LIGHT.ground;
  const stroke = colorOf(color, color?.levels[row] ?? 0, LIGHT);
  const inner = { width: width - 4, height: height - 4 };
  return placed(
    across - width / 2,
    down - height / 2,
    element('rect', { x: 1, y: 1, width: width - 2, height: height - 2, rx: 5, fill, stroke, 'stroke-width': 2 }),
    placed(2, 2, shapesOf(await depict(row, inner))),
    count > 1 ? text(width - 14, height - 9, `×${count}`, { anchor: 'middle' }) : '',
  );
}

/** What the colours alone do not tell. States are counted over the whole space, as categories are. */
function remarks(scene: Scene, camera: Camera): Drawing[] {
  const { x, states = new Uint8Array() } = scene;
  const counts = [0, 0, 0];
  for (let row = 0; row < states.length; row++) counts[states[row]]++;
  const inView = rowsInView(scene, camera, 0, x.length - 1)?.length;
  const all = scene.molecules ? countIn(scene.molecules, x.length) : countOf(x.length, 'molecule');
  const lines = [note(inView === undefined ? all : `${formatCount(inView)} of ${all} in view`)];
  const { missing } = extentOf(x);
  if (missing > 0) lines.push(note(`${formatCount(missing)} with no place on these axes`));
  if (counts[SELECTED] > 1) lines.push(note(`${formatCount(counts[SELECTED])} selected, the rest faded`));
  if (counts[FILTERED_OUT] > 0) {
    lines.push(swatch({ label: 'filtered out', count: counts[FILTERED_OUT] }, LIGHT.filteredOut));
  }
  return lines;
}

/** Lines and points, in the order of the screen. */
async function marks(scene: Scene, camera: Camera, rows: number[] | undefined, signal: AbortSignal): Promise<string> {
  const paint = paintOf(scene);
  const [under, over] = rows ? strataOf(paint, rows) : [undefined, paint.standouts];
  const circles = (some: readonly number[]) => pointCircles(scene, paint, camera, some, rows?.length);
  const lines = (raised: boolean) =>
    (scene.lines ?? []).filter((set) => isRaised(set) === raised).map((set) => lineShapes(scene, set, camera));
  const crowd = under ? circles(under) : await pointImage(scene, paint, camera, signal);
  return [...lines(false), crowd, ...lines(true), circles(over)].join('');
}

/** The map as it is on the screen, in the light theme. */
export async function mapFigure(
  frame: Frame,
  { title, axes, regions = [] }: Labels,
  depict: Depict,
  signal: AbortSignal,
): Promise<Drawing> {
  const scene = { ...frame.scene, theme: LIGHT };
  const { color, size } = scene;
  const camera = scene.axes ? frame.camera : trimmed(frame, regions);
  const rows = rowsInView(scene, camera, MARKER_REACH, MOST_CIRCLES);
  const points = await marks(scene, camera, rows, signal);
  const moved = (point: Point) => toScreen(camera, ...toMap(frame.camera, point));
  const shifted = <T extends Card | DrawnLabel>(each: T) => ({
    ...each,
    anchor: moved(each.anchor),
    center: moved(each.center),
  });
  const places = frame.cards.map(shifted);
  const cards = [...places.map(leader), ...(await Promise.all(places.map((each) => card(scene, each, depict))))];
  const pooling = !rows && color ? [note(binningNote(color))] : [];
  const labelling = regions.length > 0 ? LABELS_NOTES.map(note) : [];
  const legend = legendOf({ color, size: rows && size }, [
    ...(scene.lines ?? []).flatMap(lineKey),
    ...pooling,
    ...labelling,
    ...remarks(scene, camera),
  ]);
  return figureOf(
    title,
    framed(points + cards.join('') + labelShapes(regions.map(shifted)), camera, axes, scene.axes),
    legend,
  );
}
