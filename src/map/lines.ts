// Lines between molecules, drawn into an image on the CPU. Software WebGL takes several times longer over `GL_LINES`,
// which are also jagged and always one pixel wide.

import type { Coordinates, Edges } from '../model/results.ts';
import { toScreen, type Camera, type Point } from './camera.ts';
import { packColor, type Theme } from './palette.ts';

export interface Lines {
  readonly edges: Edges;
  /** Plain lines lie under all points. The others lie over the crowd, and under the points that they join. */
  readonly style: keyof Theme['lines'];
  /** For the legend. */
  readonly caption?: string;
}

/** Pixels. */
export const LINE_WIDTHS: Record<Lines['style'], number> = { plain: 1, marked: 1.5, traced: 3 };

export interface Raster {
  /** RGBA, top row first. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  readonly columns: number;
  readonly rows: number;
  /** How many pixels of the screen one of the image spans. */
  readonly side: number;
}

export function isRaised({ style }: Lines): boolean {
  return style !== 'plain';
}

/** In pixels from the top left. */
type Visitor = (x1: number, y1: number, x2: number, y2: number) => void;

/** Visits the part in view of each edge that is over `shortest` pixels long (Liang and Barsky's clipping). */
export function forEachSegment(
  { x, y }: Coordinates,
  edges: Edges,
  { centerX, centerY, scale, stretch, width, height }: Camera,
  visit: Visitor,
  shortest = 0,
): void {
  const upwards = scale * stretch;
  const [left, top] = [width / 2 - centerX * scale, height / 2 + centerY * upwards];
  for (let end = 0; end < edges.length; end += 2) {
    const x1 = left + x[edges[end]] * scale;
    const x2 = left + x[edges[end + 1]] * scale;
    if ((x1 < 0 && x2 < 0) || (x1 > width && x2 > width)) continue;
    const y1 = top - y[edges[end]] * upwards;
    const y2 = top - y[edges[end + 1]] * upwards;
    if ((y1 < 0 && y2 < 0) || (y1 > height && y2 > height)) continue;
    const across = x2 - x1;
    const down = y2 - y1;
    // A molecule with no place makes this NaN.
    if (!(across * across + down * down > shortest * shortest)) continue;
    const from = Math.max(outside(x1, across, width), outside(y1, down, height));
    const to = 1 - Math.max(outside(x2, across, width), outside(y2, down, height));
    if (from < to) visit(x1 + from * across, y1 + from * down, x1 + to * across, y1 + to * down);
  }
}

/** The share of a line that lies between one of its ends and the view, along one direction. */
function outside(end: number, span: number, side: number): number {
  return end < 0 ? -end / Math.abs(span) : end > side ? (end - side) / Math.abs(span) : 0;
}

/** Pixels. A marked line that is shorter than `hidden` lies under its own points. Rings keep `apart`, so as not to clot. */
const RING = { hidden: 12, radius: 9, apart: 13, sides: 20 };
const CORNERS = Float64Array.from({ length: RING.sides }, (_, i) => (2 * Math.PI * i) / RING.sides);
const RING_CORNERS = {
  x: CORNERS.map((angle) => RING.radius * Math.cos(angle)),
  y: CORNERS.map((angle) => RING.radius * Math.sin(angle)),
};
const RING_SIDES = Uint32Array.from({ length: 2 * RING.sides }, (_, end) => ((end + 1) >> 1) % RING.sides);

/** Where to ring the lines in view that are too short to see. Earlier lines come first, and share their ring. */
export function ringCenters({ x, y }: Coordinates, edges: Edges, camera: Camera): Point[] {
  const strips = Array.from({ length: Math.floor(camera.width / RING.apart) + 3 }, (): Point[] => []);
  for (let end = 0; end < edges.length; end += 2) {
    const [x1, y1] = toScreen(camera, x[edges[end]], y[edges[end]]);
    const [x2, y2] = toScreen(camera, x[edges[end + 1]], y[edges[end + 1]]);
    const [left, top] = [(x1 + x2) / 2, (y1 + y2) / 2];
    const isInView = left >= 0 && left <= camera.width && top >= 0 && top <= camera.height;
    if (!isInView || Math.hypot(x2 - x1, y2 - y1) >= RING.hidden) continue;
    const isShared = (center: Point) => (center[0] - left) ** 2 + (center[1] - top) ** 2 < RING.apart ** 2;
    const strip = 1 + Math.floor(left / RING.apart);
    if (!strips.slice(strip - 1, strip + 2).some((centers) => centers.some(isShared))) strips[strip].push([left, top]);
  }
  return strips.flat();
}

/** Visits all that is drawn for a set: its lines, and the sides of its rings. */
export function forEachStroke(map: Coordinates, set: Lines, camera: Camera, visit: Visitor, shortest = 0): void {
  forEachSegment(map, set.edges, camera, visit, shortest);
  if (set.style !== 'marked') return;
  const { width, height } = camera;
  for (const [left, top] of ringCenters(map, set.edges, camera)) {
    const around = { width, height, centerX: width / 2 - left, centerY: top - height / 2, scale: 1, stretch: 1 };
    forEachSegment(RING_CORNERS, RING_SIDES, around, visit);
  }
}

/** The image gets coarser when its lines would be longer than this many of its pixels in all. None is left out. */
export const MOST_INK = 2_000_000;

/** `finest` is the `side` that is wanted. Later sets lie over earlier ones. */
export function drawLines(
  scene: Coordinates & { readonly theme: Theme },
  sets: readonly Lines[],
  camera: Camera,
  finest: number,
  mostInk = MOST_INK,
): Raster {
  /** Past the `budget`, in pixels of the screen, it only measures. */
  function draw(side: number, budget: number) {
    const [columns, rows] = [camera.width, camera.height].map((length) => Math.max(1, Math.ceil(length / side)));
    const image = new Uint32Array(columns * rows);
    const used = { ink: 0 };
    for (const set of sets) {
      const pen = { image, color: packColor(scene.theme.lines[set.style]), width: LINE_WIDTHS[set.style] / side };
      const visit: Visitor = (x1, y1, x2, y2) => {
        const across = Math.abs(x2 - x1);
        const down = Math.abs(y2 - y1);
        if ((used.ink += Math.max(across, down)) > budget) return;
        if (across >= down) stroke(pen, x1 / side, y1 / side, x2 / side, y2 / side, columns, rows, 1, columns);
        else stroke(pen, y1 / side, x1 / side, y2 / side, x2 / side, rows, columns, columns, 1);
      };
      // A plain line of under a pixel is hidden by its own two points.
      forEachStroke(scene, set, camera, visit, isRaised(set) ? 0 : finest);
    }
    return { raster: { pixels: new Uint8ClampedArray(image.buffer), columns, rows, side }, ...used };
  }
  const budget = finest * mostInk;
  const { raster, ink } = draw(finest, budget);
  return ink <= budget ? raster : draw(finest * Math.ceil(ink / budget), Infinity).raster;
}

/**
 * Steps along `u`, the line's longer direction, and inks the pixels along `v` by how much of each it covers.
 * The image has `sizeU` by `sizeV` pixels, which are `strideU` and `strideV` apart.
 */
function stroke(
  { image, color, width }: { image: Uint32Array; color: number; width: number },
  u1: number,
  v1: number,
  u2: number,
  v2: number,
  sizeU: number,
  sizeV: number,
  strideU: number,
  strideV: number,
): void {
  const slope = (v2 - v1) / (u2 - u1);
  const half = (width / 2) * Math.sqrt(1 + slope * slope);
  const start = Math.min(u1, u2);
  const end = Math.min(Math.max(u1, u2), sizeU);
  for (let u = start | 0; u < end; u++) {
    const along = Math.min(u + 1, end) - Math.max(u, start);
    const middle = v1 + (u + 0.5 - u1) * slope;
    const low = Math.max(middle - half, 0);
    const high = Math.min(middle + half, sizeV);
    for (let v = low | 0; v < high; v++) {
      const pixel = u * strideU + v * strideV;
      const cover = along * (Math.min(v + 1, high) - Math.max(v, low));
      image[pixel] = color | (Math.min(255, (image[pixel] >>> 24) + Math.ceil(255 * cover)) << 24);
    }
  }
}
