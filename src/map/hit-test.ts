// Plain scans, which take milliseconds for a million points. A spatial index would take longer to build than all the
// scans it saves, and would be stale at each step of a running layout.

import { rowsWith } from '../model/arrays.ts';
import type { Coordinates } from '../model/results.ts';
import { FILTERED_OUT } from '../model/selection.ts';
import type { Point } from './camera.ts';

/** The nearest row within `reach` units of x. One that passes the filters wins over any that does not. */
export function nearestRow(
  { x, y }: Coordinates,
  states: Uint8Array,
  [atX, atY]: Point,
  reach: number,
  stretch = 1,
): number | undefined {
  const limit = reach * reach;
  let nearest: number | undefined;
  let least = Infinity;
  for (let row = 0; row < x.length; row++) {
    const squared = (x[row] - atX) ** 2 + ((y[row] - atY) * stretch) ** 2;
    if (squared > limit) continue;
    const cost = states[row] === FILTERED_OUT ? squared + limit : squared;
    if (cost < least) [nearest, least] = [row, cost];
  }
  return nearest;
}

const BANDS = 1024;

/** By the winding rule, so a lasso that overshoots its start leaves no hole. Each point meets only the edges of its band. */
export function rowsInPolygon({ x, y }: Coordinates, polygon: readonly Point[]): Uint32Array {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
    const values = polygon.map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  if (!(top > bottom)) return new Uint32Array(0);
  const bandOf = (height: number) => Math.floor(((height - bottom) / (top - bottom)) * BANDS);

  // Four numbers an edge: x and y of its start, then of its end.
  const bands = Array.from({ length: BANDS + 1 }, (): number[] => []);
  polygon.forEach((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const last = bandOf(Math.max(from[1], to[1]));
    for (let band = bandOf(Math.min(from[1], to[1])); band <= last; band++) bands[band].push(...from, ...to);
  });

  const inside = new Uint8Array(x.length);
  for (let row = 0; row < x.length; row++) {
    const atY = y[row];
    if (!(atY >= bottom && atY <= top && x[row] >= left && x[row] <= right)) continue;
    const edges = bands[bandOf(atY)];
    let winding = 0;
    for (let i = 0; i < edges.length; i += 4) {
      const fromY = edges[i + 1];
      const toY = edges[i + 3];
      if (fromY > atY === toY > atY) continue;
      const crossing = edges[i] + ((atY - fromY) / (toY - fromY)) * (edges[i + 2] - edges[i]);
      if (x[row] < crossing) winding += toY > fromY ? 1 : -1;
    }
    inside[row] = Number(winding !== 0);
  }
  return rowsWith(inside, 1);
}

export function boxCorners([left, top]: Point, [right, bottom]: Point): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}
