import type { Coordinates } from '../model/results.ts';
import type { Pose } from '../model/sheet.ts';
import { extentOf } from '../model/statistics.ts';

/** The part of the map in view. Screen positions are CSS pixels from the top left, and the map's y points up. */
export interface Camera extends Pose {
  readonly width: number;
  readonly height: number;
}

export type Point = readonly [x: number, y: number];

/** Pixels. Wide enough for a structure drawn at the edge. */
const MARGIN = { dots: 24, structures: 64 };
/** Pixels at either side, for the strip of tools. */
const TOOLS = 24;
const FEW = 150;

export function fitCamera({ x, y }: Coordinates, width: number, height: number): Camera {
  if (x.length === 0) return { centerX: 0, centerY: 0, scale: 1, width, height };
  const [across, up] = [extentOf(x), extentOf(y)];
  const margin = x.length > FEW ? MARGIN.dots : MARGIN.structures;
  const room = (side: number) => Math.max(side - 2 * margin, side / 2, 1);
  const scale = Math.min(room(width - 2 * TOOLS) / (across.max - across.min), room(height) / (up.max - up.min));
  return {
    centerX: (across.min + across.max) / 2,
    centerY: (up.min + up.max) / 2,
    scale: Number.isFinite(scale) ? scale : 1,
    width,
    height,
  };
}

export function toScreen({ centerX, centerY, scale, width, height }: Camera, x: number, y: number): Point {
  return [width / 2 + (x - centerX) * scale, height / 2 - (y - centerY) * scale];
}

export function toMap({ centerX, centerY, scale, width, height }: Camera, [left, top]: Point): Point {
  return [centerX + (left - width / 2) / scale, centerY - (top - height / 2) / scale];
}

/** The rows in view, or within `margin` pixels of it; or nothing as soon as there are more than `most`. */
export function rowsInView({ x, y }: Coordinates, camera: Camera, margin: number, most: number): number[] | undefined {
  const { centerX, centerY, scale, width, height } = camera;
  const [reachX, reachY] = [(width / 2 + margin) / scale, (height / 2 + margin) / scale];
  const rows: number[] = [];
  for (let row = 0; row < x.length; row++) {
    if (Math.abs(x[row] - centerX) > reachX || Math.abs(y[row] - centerY) > reachY) continue;
    if (rows.push(row) > most) return undefined;
  }
  return rows;
}
