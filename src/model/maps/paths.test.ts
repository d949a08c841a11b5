import { expect, test } from 'vitest';
import { allRows } from '../arrays.ts';
import { depthsOf } from './forest.ts';
import { edgesAlong, pathBetween, pathThrough } from './paths.ts';

// Two trees: 4 – 0 – 2 – 1 – 5 with 3 on 1, and 6 – 7.
const parents = Int32Array.of(2, 2, -1, 1, 0, 1, 7, -1);
const forest = { parents, distances: Float64Array.of(0.1, 0.2, NaN, 0.3, 0.4, 0.5, 0.6, NaN) };

/** By trying every way. */
function walk(from, to, before) {
  if (from === to) return [to];
  const next = [...parents.keys()].filter((row) => row !== before && (parents[row] === from || parents[from] === row));
  const rest = next.map((row) => walk(row, to, from)).find(Boolean);
  return rest && [from, ...rest];
}

test('a path has the length of each step, and its edges', () => {
  const path = pathBetween(forest, 5, 4);
  expect(path).toEqual({ rows: Uint32Array.of(5, 1, 2, 0, 4), distances: Float64Array.of(0.5, 0.2, 0.1, 0.4) });
  expect([...edgesAlong(path)]).toEqual([5, 1, 1, 2, 2, 0, 0, 4]);
  expect([...pathBetween(forest, 3, 3).rows]).toEqual([3]);
});

test('any selection gives the path between two of its rows that holds them all, or none', () => {
  for (let mask = 0; mask < 256; mask++) {
    const rows = allRows(8).filter((row) => (mask >> row) & 1);
    const walks = [...rows].flatMap((from) => [...rows].filter((to) => to > from).map((to) => walk(from, to)));
    const wanted = walks.find((way) => way && rows.every((row) => way.includes(row)));
    expect(pathThrough(forest, rows)?.rows).toEqual(wanted && Uint32Array.from(wanted));
  }
});

test.each([[[1, 2, 0]], [[-1, 5]], [[-1, -3]]])('the parents %j are refused', (damaged) => {
  expect(() => depthsOf(Int32Array.from(damaged))).toThrow('do not form trees');
});
