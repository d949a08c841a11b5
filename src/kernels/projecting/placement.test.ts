import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeByNeighbors } from './placement.ts';

/** Three islands of 50 points, 1 wide and 100 apart. */
const onIsland = (row) => Math.floor(row / 50);
const CENTERS = [
  [0, 0],
  [100, 0],
  [50, 87],
];
const rows = Array.from({ length: 150 }, (_, row) => row);
const map = {
  x: Float64Array.from(rows, (row) => CENTERS[onIsland(row)][0] + ((row * 0.755) % 1)),
  y: Float64Array.from(rows, (row) => CENTERS[onIsland(row)][1] + ((row * 0.57) % 1)),
};
function placeOne(on, neighbors, distances) {
  const graph = {
    size: 1,
    k: neighbors.length,
    rows: Uint32Array.from(neighbors),
    distances: Float64Array.from(distances),
  };
  const { x, y } = placeByNeighbors(on, graph);
  return [x[0], y[0]];
}
const islandAt = ([x, y]) => CENTERS.findIndex(([across, up]) => Math.hypot(x - across - 0.5, y - up - 0.5) < 0.8);

test('a point lands on an island of its neighbours, in whatever unit the map is', () => {
  const lists = fc.shuffledSubarray(rows, { minLength: 1, maxLength: 15 });
  const steps = fc.array(fc.nat(5), { minLength: 15, maxLength: 15 });
  fc.assert(
    fc.property(lists, steps, (neighbors, drawn) => {
      const distances = drawn.slice(0, neighbors.length).sort((a, b) => a - b);
      const place = placeOne(map, neighbors, distances);
      expect(neighbors.map(onIsland)).toContain(islandAt(place));
      const larger = { x: map.x.map((x) => 64 * x), y: map.y.map((y) => 64 * y) };
      expect(placeOne(larger, neighbors, distances)).toEqual(place.map((value) => 64 * value));
    }),
    { seed: 1 },
  );
});

test('a crowd outweighs a neighbour that is a little nearer, but not one that is much nearer', () => {
  expect(islandAt(placeOne(map, [0, 50, 51, 52, 100], [0.3, 0.31, 0.31, 0.32, 0.6]))).toBe(1);
  expect(islandAt(placeOne(map, [0, 50, 51, 52, 100], [0.1, 0.6, 0.6, 0.6, 0.6]))).toBe(0);
});

test('a map on one spot takes every point there', () => {
  expect(placeOne({ x: Float64Array.of(2, 2), y: Float64Array.of(3, 3) }, [0, 1], [1, 1])).toEqual([2, 3]);
});
