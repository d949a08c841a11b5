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

/** Along each side of the polygon's box. */
const CELLS = 256;
const [OUTSIDE, INSIDE, UNKNOWN, CROSSED] = [0, 1, 2, 3];

/** Four numbers an edge: x and y of its start, then of its end. By the winding rule, which leaves no hole in an overshoot. */
function windsAround(edges: readonly number[], x: number, y: number): number {
  let winding = 0;
  for (let i = 0; i < edges.length; i += 4) {
    const fromY = edges[i + 1];
    const toY = edges[i + 3];
    if (fromY > y === toY > y) continue;
    const crossing = edges[i] + ((y - fromY) / (toY - fromY)) * (edges[i + 2] - edges[i]);
    if (x < crossing) winding += toY > fromY ? 1 : -1;
  }
  return winding === 0 ? OUTSIDE : INSIDE;
}

/** Cuts the polygon's box into cells, with the edges of each band of them. */
function gridOf(polygon: readonly Point[]) {
  const [[left, across], [bottom, up]] = [0, 1].map((axis) => {
    const values = polygon.map((point) => point[axis]);
    const least = Math.min(...values);
    return [least, (CELLS - 1) / (Math.max(...values) - least)];
  });
  if (!(across > 0 && up > 0 && across + up < Infinity)) return undefined;
  const cells = new Uint8Array(CELLS * CELLS).fill(UNKNOWN);
  const bands = Array.from({ length: CELLS }, (): number[] => []);
  polygon.forEach((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const [[x1, y1], [x2, y2]] = [from, to].map(([x, y]) => [(x - left) * across, (y - bottom) * up]);
    const xAt = (y: number) => x1 + (x2 - x1) * Math.min(1, Math.max(0, (y - y1) / (y2 - y1)));
    for (let band = Math.floor(Math.min(y1, y2)); band <= Math.max(y1, y2); band++) {
      bands[band].push(...from, ...to);
      const ends = y1 === y2 ? [x1, x2] : [xAt(band), xAt(band + 1)];
      // A cell more at either end, against rounding.
      const [start, end] = [Math.max(0, Math.floor(Math.min(...ends)) - 1), Math.floor(Math.max(...ends)) + 2];
      cells.fill(CROSSED, band * CELLS + start, band * CELLS + Math.min(CELLS, end));
    }
  });
  return { left, across, bottom, up, cells, bands };
}

/** All the points of a cell that no edge crosses get the answer of its first, so few meet any edge. */
export function rowsInPolygon({ x, y }: Coordinates, polygon: readonly Point[]): Uint32Array {
  const grid = gridOf(polygon);
  if (!grid) return new Uint32Array(0);
  const { left, across, bottom, up, cells, bands } = grid;
  const sides = new Uint8Array(x.length);
  for (let row = 0; row < x.length; row++) {
    const column = (x[row] - left) * across;
    const band = (y[row] - bottom) * up;
    if (!(column >= 0 && column < CELLS && band >= 0 && band < CELLS)) continue;
    const cell = (band | 0) * CELLS + (column | 0);
    const known = cells[cell];
    sides[row] = known < UNKNOWN ? known : windsAround(bands[band | 0], x[row], y[row]);
    if (known === UNKNOWN) cells[cell] = sides[row];
  }
  return rowsWith(sides, INSIDE);
}

export function boxCorners([left, top]: Point, [right, bottom]: Point): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}
