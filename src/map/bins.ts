import type { Camera } from './camera.ts';
import type { Raster } from './lines.ts';
import { pixelOf, type Paint, type Scene } from './scene.ts';

export interface BinnedImage extends Raster {
  /** How many bins hold a point. */
  readonly occupied: number;
}

/** The opacity of a bin with one molecule. Fuller bins are more opaque. */
const FAINTEST = { plain: 0.3, colored: 0.7 };

/**
 * Four numbers a bin, in one cache line: rank, count, the sum of levels or the leading level, and its lead. A bin counts
 * only its points of the highest rank. Unless they are `averaged`, they vote, by Boyer and Moore's rule.
 */
function tally(
  { x, y }: Scene,
  { ranks, levels }: Paint,
  camera: Camera,
  { side, columns, rows }: Omit<Raster, 'pixels'>,
  averaged: boolean,
): Int32Array {
  const scale = camera.scale / side;
  const upwards = scale * camera.stretch;
  const left = camera.width / 2 / side - camera.centerX * scale;
  const top = camera.height / 2 / side + camera.centerY * upwards;
  const bins = new Int32Array(4 * columns * rows);
  for (let row = 0; row < x.length; row++) {
    const across = left + x[row] * scale;
    const down = top - y[row] * upwards;
    if (!(across >= 0 && across < columns && down >= 0 && down < rows)) continue;
    const bin = 4 * ((down | 0) * columns + (across | 0));
    if (ranks[row] < bins[bin]) continue;
    if (ranks[row] > bins[bin]) {
      bins[bin] = ranks[row];
      bins[bin + 1] = bins[bin + 2] = bins[bin + 3] = 0;
    }
    bins[bin + 1]++;
    if (averaged) {
      bins[bin + 2] += levels[row];
    } else {
      if (bins[bin + 3] === 0) bins[bin + 2] = levels[row];
      bins[bin + 3] += bins[bin + 2] === levels[row] ? 1 : -1;
    }
  }
  return bins;
}

/**
 * Draws every point in view into square bins, `side` pixels wide. A bin shows its points' mean on a continuous scale, and
 * their majority among categories.
 */
export function binPoints(scene: Scene, paint: Paint, camera: Camera, side: number): BinnedImage {
  const [columns, rows] = [camera.width, camera.height].map((length) => Math.max(1, Math.ceil(length / side)));
  const averaged = scene.color?.kind !== 'categories';
  const bins = tally(scene, paint, camera, { side, columns, rows }, averaged);
  const opacities = opacitiesByCount(bins, scene.color ? FAINTEST.colored : FAINTEST.plain);
  const pixels = new Uint32Array(columns * rows);
  let occupied = 0;
  for (let pixel = 0, bin = 0; pixel < pixels.length; pixel++, bin += 4) {
    const count = bins[bin + 1];
    if (count === 0) continue;
    occupied++;
    const level = averaged ? Math.round(bins[bin + 2] / count) : bins[bin + 2];
    pixels[pixel] = pixelOf(paint, bins[bin], level, count < opacities.length ? opacities[count] : 1);
  }
  return { pixels: new Uint8ClampedArray(pixels.buffer), columns, rows, side, occupied };
}

/** On axes of counts, a million points may fill only a few bins. Those are drawn this many pixels wide, to be seen. */
const COARSE = { side: 6, mostBins: 1000 };

/** The side that bins should have, given the image that bins of the `usual` side gave. */
export function visibleSide({ axes }: Scene, { occupied }: BinnedImage, usual: number): number {
  return axes && occupied <= COARSE.mostBins ? COARSE.side : usual;
}

/** Pixels. */
const BIN_SIDE = 2;

/** The image for a screen. */
export function binnedImage(scene: Scene, paint: Paint, camera: Camera): BinnedImage {
  const fine = binPoints(scene, paint, camera, BIN_SIDE);
  const side = visibleSide(scene, fine, BIN_SIDE);
  return side === BIN_SIDE ? fine : binPoints(scene, paint, camera, side);
}

/** Rises with the root of the count, and is full at four times the mean count of the occupied bins. */
function opacitiesByCount(bins: Int32Array, faintest: number): Float64Array {
  let [points, occupied] = [0, 0];
  for (let bin = 1; bin < bins.length; bin += 4) {
    points += bins[bin];
    if (bins[bin] > 0) occupied++;
  }
  const full = Math.min(4096, Math.ceil((4 * points) / Math.max(occupied, 1)));
  return Float64Array.from(
    { length: full },
    (_, count) => faintest + (1 - faintest) * Math.sqrt(Math.max(0, count - 1) / full),
  );
}
