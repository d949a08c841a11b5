import { expect, test } from 'vitest';
import { seededRandom } from '../model/random.ts';
import { Painter } from './painter.ts';
import { LIGHT } from './palette.ts';

const random = seededRandom(3);
const [x, y] = [0, 1].map(() => Float64Array.from({ length: 4000 }, () => 1000 * random() - 500));
const CAMERA = { centerX: 0, centerY: 0, scale: 1, stretch: 1, width: 120, height: 80 };

/** The pixels of the view that have a point on them. */
function inked({ raster: { pixels, columns, side }, corner: [left, top] }) {
  const isInked = (across, down) =>
    pixels[4 * (Math.floor((down - top) / side) * columns + Math.floor((across - left) / side)) + 3] > 0;
  const { width, height } = CAMERA;
  return [...Array(width * height).keys()].filter((pixel) => isInked(pixel % width, Math.floor(pixel / width)));
}

test('a drag shifts one image until the view leaves it, and shows the points where a new image would', () => {
  const painter = new Painter({ x, y, theme: LIGHT });
  const rasters = new Set();
  for (const way of [0, 40, -200, 256, 300, 280]) {
    const camera = { ...CAMERA, centerX: way, centerY: -way / 2 };
    const [shifted] = painter.coats(camera, undefined, true);
    const [fresh] = new Painter({ x, y, theme: LIGHT }).coats(camera, undefined);
    expect(inked(shifted)).toEqual(inked(fresh));
    expect(inked(fresh).length).toBeGreaterThan(50);
    rasters.add(shifted.raster);
  }
  expect(rasters.size).toBe(2);
  const [zoomed] = painter.coats({ ...CAMERA, centerX: 300, scale: 2 }, undefined, true);
  expect(rasters.has(zoomed.raster)).toBe(false);
});
