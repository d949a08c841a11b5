// Finds room for the labels: near their regions, clear of each other, and over as few points as can be.

import {
  formatShare,
  isWorthALabel,
  tallyOf,
  type Fragment,
  type Label,
  type Tally,
} from '../model/maps/explanation.ts';
import type { Coordinates } from '../model/results.ts';
import { formatCount } from '../model/wording.ts';
import { toScreen, type Camera, type Point } from './camera.ts';

/** On the screen. */
export interface Box {
  readonly center: Point;
  readonly width: number;
  readonly height: number;
}

export interface PlacedLabel extends Box {
  readonly label: Label;
  readonly tally: Tally;
  readonly anchor: Point;
  /** The camera's, when the place was chosen. */
  readonly scale: number;
}

/** Pixels. */
export const CAPTION = 15;
/** Milliseconds for which the map must be at rest before labels look for new places. */
export const REST = 150;
const PICTURE = { bond: 10.5, margin: 16, widest: 136, tallest: 66, lowest: 30 };
const LETTER = 6.2;
const GAP = 5;
/** Around another label's leader, so that it is plain whose that is. */
const BERTH = 10;
const CELL = 4;
/** From the anchor to the nearest edge of its label. */
const DISTANCES = [9, 20, 34, 52, 74, 100, 130];
const DIRECTIONS = Array.from({ length: 16 }, (_, i) => [Math.sin((i * Math.PI) / 8), -Math.cos((i * Math.PI) / 8)]);
/** In pixels of leader: a cell with points in it that is hidden, a leader that is crossed, and a move from the last place. */
const COSTS = { cell: 1.6, crossing: 90, move: 30 };
/** The shares of the view, and of the points in it, that all labels together may cover. */
const MOST_COVERED = { view: 0.22, points: 0.08 };

export function captionOf(tally: Tally): string {
  return `${formatShare(tally)} of ${formatCount(tally.of)}`;
}

function sizeOf({ width, height }: Fragment, tally: Tally) {
  const { bond, margin, widest, tallest, lowest } = PICTURE;
  const scale = Math.min(bond, (widest - margin) / width, (tallest - margin) / height);
  return {
    width: Math.round(Math.max(LETTER * (captionOf(tally).length + 1.5), scale * width + margin)),
    height: Math.round(Math.max(lowest, scale * height + margin)) + CAPTION,
  };
}

export function overlaps(a: Box, b: Box, gap = 0): boolean {
  return (
    Math.abs(a.center[0] - b.center[0]) < (a.width + b.width) / 2 + gap &&
    Math.abs(a.center[1] - b.center[1]) < (a.height + b.height) / 2 + gap
  );
}

export function covers(box: Box, point: Point, gap = 0): boolean {
  return overlaps(box, { center: point, width: 0, height: 0 }, gap);
}

/** Where the leader meets the label. */
export function footOf({ anchor, center, width, height }: Box & { anchor: Point }): Point {
  const within = (axis: 0 | 1, side: number) =>
    Math.max(center[axis] - side / 2 + 4, Math.min(center[axis] + side / 2 - 4, anchor[axis]));
  return [within(0, width), within(1, height)];
}

function leadsUnder(from: Box & { anchor: Point }, box: Box): boolean {
  const [[x, y], [toX, toY]] = [from.anchor, footOf(from)];
  const steps = Math.ceil(Math.hypot(toX - x, toY - y) / GAP);
  for (let i = 0; i <= steps; i++)
    if (covers(box, [x + ((toX - x) * i) / steps, y + ((toY - y) * i) / steps], BERTH)) return true;
  return false;
}

function leadersCross(a: PlacedLabel, b: PlacedLabel): boolean {
  const turn = (p: Point, q: Point, r: Point) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
  const parts = (one: PlacedLabel, other: PlacedLabel) =>
    turn(one.anchor, footOf(one), other.anchor) * turn(one.anchor, footOf(one), footOf(other)) < 0;
  return parts(a, b) && parts(b, a);
}

function isClear(box: Box, { width, height }: Camera, others: readonly Box[]): boolean {
  const room = { center: [width / 2, height / 2] as const, width: width - box.width, height: height - box.height };
  return covers(room, box.center, -2) && !others.some((other) => overlaps(box, other, 1));
}

/** How many points, and how many cells with any, lie under a box. Summed-area tables make that four look-ups. */
function crowdOf({ x, y }: Coordinates, passing: Uint8Array, camera: Camera) {
  const [columns, lines] = [camera.width, camera.height].map((side) => Math.ceil(side / CELL) + 1);
  const [points, cells] = [new Int32Array(columns * lines), new Int32Array(columns * lines)];
  const [left, top] = toScreen(camera, 0, 0);
  const { scale } = camera;
  for (let row = 0; row < x.length; row++) {
    const column = Math.floor((left + x[row] * scale) / CELL) + 1;
    const line = Math.floor((top - y[row] * scale) / CELL) + 1;
    if (!(column > 0 && column < columns && line > 0 && line < lines) || passing[row] === 0) continue;
    points[line * columns + column]++;
    cells[line * columns + column] = 1;
  }
  const [pointsUnder, cellsUnder] = [points, cells].map((sums) => {
    for (let at = columns + 1; at < sums.length; at++) {
      if (at % columns > 0) sums[at] += sums[at - 1] + sums[at - columns] - sums[at - columns - 1];
    }
    return ({ center, width, height }: Box) => {
      const from = (axis: 0 | 1, side: number) => Math.max(0, Math.floor((center[axis] - side / 2 - 2) / CELL));
      const to = (axis: 0 | 1, side: number, end: number) =>
        Math.min(end - 1, Math.ceil((center[axis] + side / 2 + 2) / CELL));
      const [a, b, c, d] = [
        from(0, width),
        to(0, width, columns),
        from(1, height) * columns,
        to(1, height, lines) * columns,
      ];
      return sums[d + b] - sums[d + a] - sums[c + b] + sums[c + a];
    };
  });
  return { total: points[points.length - 1], pointsUnder, cellsUnder };
}

function placesAround([x, y]: Point, { width, height }: Omit<Box, 'center'>): Point[] {
  return DISTANCES.flatMap((distance) =>
    DIRECTIONS.map(([across, down]): Point => {
      const toEdge = Math.min(width / 2 / Math.abs(across), height / 2 / Math.abs(down));
      return [Math.round(x + across * (toEdge + distance)), Math.round(y + down * (toEdge + distance))];
    }),
  );
}

/** The label as the map has carried it along. */
function carried(placed: PlacedLabel, { x, y }: Coordinates, camera: Camera): PlacedLabel {
  const anchor = toScreen(camera, x[placed.label.anchor], y[placed.label.anchor]);
  const shifted = (axis: 0 | 1) => Math.round(placed.center[axis] + anchor[axis] - placed.anchor[axis]);
  return { ...placed, anchor, center: [shifted(0), shifted(1)] };
}

export interface Stage {
  readonly map: Coordinates;
  readonly camera: Camera;
  /** The legend, the tools and the like. */
  readonly obstacles: readonly Box[];
}

/** For each frame of a pan or a zoom: the labels move with their regions, and one that would collide is left out. */
export function carryLabels(placed: readonly PlacedLabel[], { map, camera, obstacles }: Stage): PlacedLabel[] {
  const shown: PlacedLabel[] = [];
  for (const each of placed) {
    const now = carried(each, map, camera);
    if (isClear(now, camera, [...obstacles, ...shown])) shown.push(now);
  }
  return shown;
}

const worthOf = ({ count, of }: Tally) => (count * count) / of;

/**
 * Those that had a place `before` choose first, and keep it if they can, unless a zoom has opened a much better one.
 * Then come those with many hits and a high share.
 */
export function placeLabels(
  labels: readonly Label[],
  passing: Uint8Array,
  stage: Stage,
  before: readonly PlacedLabel[] = [],
) {
  const { map, camera, obstacles } = stage;
  const view = { center: [camera.width / 2, camera.height / 2] as const, width: camera.width, height: camera.height };
  const turnOf = (last?: PlacedLabel) => (last ? before.indexOf(last) : before.length);
  const waiting = labels
    .map((label) => ({
      scale: camera.scale,
      label,
      tally: tallyOf(label, passing),
      anchor: toScreen(camera, map.x[label.anchor], map.y[label.anchor]),
      last: before.find((each) => each.label.rows === label.rows),
    }))
    .filter(({ tally, anchor }) => isWorthALabel(tally) && covers(view, anchor))
    .filter(({ anchor }) => !obstacles.some((box) => covers(box, anchor)))
    .sort((a, b) => turnOf(a.last) - turnOf(b.last) || worthOf(b.tally) - worthOf(a.tally));
  if (waiting.length === 0) return [];

  const crowd = crowdOf(map, passing, camera);
  const left = { view: MOST_COVERED.view * camera.width * camera.height, points: MOST_COVERED.points * crowd.total };
  const placed: PlacedLabel[] = [];
  for (const { last, ...subject } of waiting) {
    const { fragment } = subject.label;
    const size = sizeOf(fragment, subject.tally);
    if (size.width * size.height > left.view || placed.some(({ label }) => label.fragment.smiles === fragment.smiles))
      continue;
    const kept = last && carried(last, map, camera).center;
    let best: { place: PlacedLabel; cost: number } | undefined;
    for (const center of [...(kept ? [kept] : []), ...placesAround(subject.anchor, size)]) {
      const place = { ...subject, ...size, center };
      if (!isClear(place, camera, obstacles) || crowd.pointsUnder(place) > left.points / 2) continue;
      const [x, y] = footOf(place);
      let cost = Math.hypot(x - place.anchor[0], y - place.anchor[1]) + COSTS.cell * crowd.cellsUnder(place);
      cost += center === kept ? 0 : COSTS.move;
      if (best && cost >= best.cost) continue;
      if (placed.some((other) => overlaps(place, other, GAP) || leadsUnder(place, other) || leadsUnder(other, place)))
        continue;
      cost += COSTS.crossing * placed.filter((other) => leadersCross(place, other)).length;
      if (!best || cost < best.cost) best = { place, cost };
      if (center === kept && last?.scale === camera.scale) break;
    }
    if (!best) continue;
    placed.push(best.place);
    left.view -= size.width * size.height;
    left.points -= crowd.pointsUnder(best.place);
  }
  return placed;
}
