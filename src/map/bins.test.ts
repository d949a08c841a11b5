import { expect, test } from 'vitest';
import { FILTERED_OUT, SELECTED, SHOWN } from '../model/selection.ts';
import { binPoints } from './bins.ts';
import { colorOf, LIGHT, packColor } from './palette.ts';
import { MISSING } from './scale.ts';
import { paintOf } from './scene.ts';

const camera = { centerX: 0, centerY: 0, scale: 1, stretch: 1, width: 4, height: 4 };

/** The colours of a 2 × 2 image whose points all lie in its top right bin. */
function binned(kind, levels, states = levels.map(() => SHOWN)) {
  const ones = new Float64Array(levels.length).fill(1);
  const scene = { x: ones, y: ones, states, color: { kind, levels }, theme: LIGHT };
  return Array.from(
    new Uint32Array(binPoints(scene, paintOf(scene), camera, 2).pixels.buffer),
    (pixel) => pixel & 0xffffff,
  );
}
const image = (kind, level) => [0, packColor(colorOf({ kind }, level, LIGHT)), 0, 0];

test('a bin shows the mean of its values, leaving out the missing and the filtered', () => {
  expect(binned('continuous', [10, MISSING, 30, 250], [SHOWN, SHOWN, SHOWN, FILTERED_OUT])).toEqual(
    image('continuous', 20),
  );
});

test('a bin shows its majority category', () => {
  expect(binned('categories', [4, 2, 4, 4, 1])).toEqual(image('categories', 4));
});

test('one selected point shows through any crowd', () => {
  expect(binned('categories', [1, 3, 1, 1], [SHOWN, SELECTED, SHOWN, SHOWN])).toEqual(image('categories', 3));
});
