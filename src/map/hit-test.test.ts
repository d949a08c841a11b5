import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../model/random.ts';
import { FILTERED_OUT, SHOWN } from '../model/selection.ts';
import { boxCorners, nearestRow, rowsInPolygon } from './hit-test.ts';

/** Inside is where the polygon's corners, seen from the point, turn through a full circle or more. */
function turnsAround(polygon, x, y) {
  const angle = polygon.reduce((sum, [ax, ay], i) => {
    const [bx, by] = polygon[(i + 1) % polygon.length];
    return sum + Math.atan2((ax - x) * (by - y) - (ay - y) * (bx - x), (ax - x) * (bx - x) + (ay - y) * (by - y));
  }, 0);
  return Math.abs(angle) > Math.PI;
}

test('a lasso takes the points that it winds around, also where it crosses itself', () => {
  const property = fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(), (corners, seed) => {
    const random = seededRandom(seed);
    const polygon = Array.from({ length: corners }, () => [random(), random()]);
    const [x, y] = [0, 1].map(() => Float64Array.from({ length: 300 }, random));
    const expected = [...x.keys()].filter((row) => turnsAround(polygon, x[row], y[row]));
    expect([...rowsInPolygon({ x, y }, polygon)]).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});

test('a lasso is as exact where many points share each cell of its grid', () => {
  const random = seededRandom(2);
  const [x, y] = [0, 1].map(() => Float64Array.from({ length: 150_000 }, () => 0.4 + 0.2 * random()));
  for (const polygon of [boxCorners([0.45, 0.1], [0.9, 0.5]), Array.from({ length: 9 }, () => [random(), random()])]) {
    const expected = Uint32Array.from(x.keys()).filter((row) => turnsAround(polygon, x[row], y[row]));
    expect(rowsInPolygon({ x, y }, polygon).join()).toBe(expected.join());
    expect(expected.length).toBeGreaterThan(1000);
  }
});

test('the pointer takes the nearest point in reach, and prefers one that passes the filters', () => {
  const points = { x: Float64Array.of(0, 1, 2), y: new Float64Array(3) };
  const states = Uint8Array.of(SHOWN, FILTERED_OUT, SHOWN);
  expect(nearestRow(points, states, [1.1, 0], 2)).toBe(2);
  expect(nearestRow(points, states, [1.1, 0], 0.5)).toBe(1);
  expect(nearestRow(points, states, [9, 0], 2)).toBeUndefined();
});
