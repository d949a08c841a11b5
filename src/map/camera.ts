import type { Plot } from '../model/maps/plot.ts';
import type { Coordinates } from '../model/results.ts';
import type { Pose } from '../model/sheet.ts';
import { extentOf } from '../model/statistics.ts';

/** The part of the map in view. Screen positions are CSS pixels from the top left, and the map's y points up. */
export interface Camera extends Pose {
  readonly width: number;
  readonly height: number;
  /** How many times longer a unit is upwards than across. 1 for a projection, whose distances must stay true. */
  readonly stretch: number;
}

export type Point = readonly [x: number, y: number];

/** Pixels. Wide enough for a structure drawn at the edge. */
const MARGIN = { dots: 24, structures: 64 };
/** Pixels at either side, for the strip of tools. */
const TOOLS = 24;
const FEW = 150;
/** Pixels. A marker this far outside the view can still reach into it. */
export const MARKER_REACH = 8;
/** Doublings, from the view that fits everything. */
export const ZOOM = { out: 2, in: 16 };

/** The nearest scale that the user may have. `whole` is the one that fits everything. */
export function withinZoom(scale: number, whole: number): number {
  return Math.min(whole * 2 ** ZOOM.in, Math.max(whole / 2 ** ZOOM.out, scale));
}

/** A projection keeps its shape. With `axes`, each of the two fills the view by itself. */
export function fitCamera({ x, y, axes }: Coordinates & Partial<Plot>, width: number, height: number): Camera {
  const [across, up] = [extentOf(x), extentOf(y)];
  if (across.min > across.max) return { centerX: 0.5, centerY: 0.5, scale: width || 1, stretch: 1, width, height };
  const margin = x.length - across.missing > FEW ? MARGIN.dots : MARGIN.structures;
  const room = (side: number) => Math.max(side - 2 * margin, side / 2, 1);
  const view = { centerX: (across.min + across.max) / 2, centerY: (up.min + up.max) / 2, width, height };
  if (axes) {
    const [scale, upwards] = [room(width) / (across.max - across.min || 1), room(height) / (up.max - up.min || 1)];
    return { ...view, scale, stretch: upwards / scale };
  }
  const scale = Math.min(room(width - 2 * TOOLS) / (across.max - across.min), room(height) / (up.max - up.min));
  return { ...view, scale: Number.isFinite(scale) ? scale : 1, stretch: 1 };
}

export function toScreen({ centerX, centerY, scale, stretch, width, height }: Camera, x: number, y: number): Point {
  return [width / 2 + (x - centerX) * scale, height / 2 - (y - centerY) * scale * stretch];
}

export function toMap({ centerX, centerY, scale, stretch, width, height }: Camera, [left, top]: Point): Point {
  return [centerX + (left - width / 2) / scale, centerY - (top - height / 2) / (scale * stretch)];
}

/** The rows in view, or within `margin` pixels of it; or nothing as soon as there are more than `most`. */
export function rowsInView({ x, y }: Coordinates, camera: Camera, margin: number, most: number): number[] | undefined {
  const { centerX, centerY, scale, stretch, width, height } = camera;
  const [reachX, reachY] = [(width / 2 + margin) / scale, (height / 2 + margin) / (scale * stretch)];
  const rows: number[] = [];
  for (let row = 0; row < x.length; row++) {
    if (!(Math.abs(x[row] - centerX) <= reachX && Math.abs(y[row] - centerY) <= reachY)) continue;
    if (rows.push(row) > most) return undefined;
  }
  return rows;
}
