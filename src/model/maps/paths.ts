// Ways through a forest.

import type { Edges, Forest } from '../results.ts';
import { depthsOf, ROOT, type Parents } from './forest.ts';

export interface Path {
  /** From one end to the other. */
  readonly rows: Uint32Array;
  /** From each row to the next. */
  readonly distances: Float64Array;
}

/** Nothing if they are in different trees. */
export function pathBetween({ parents, distances }: Forest, from: number, to: number): Path | undefined {
  const depths = depthsOf(parents);
  const [up, down]: number[][] = [[], []];
  let [first, second] = [from, to];
  while (first !== second) {
    if (depths[first] === 0 && depths[second] === 0) return undefined;
    if (depths[first] >= depths[second]) first = climb(parents, first, up);
    else second = climb(parents, second, down);
  }
  down.reverse();
  return {
    rows: Uint32Array.from([...up, first, ...down]),
    distances: Float64Array.from([...up, ...down], (row) => distances[row]),
  };
}

function climb(parents: Parents, row: number, trail: number[]): number {
  trail.push(row);
  return parents[row];
}

/** The shortest path that holds all of two or more rows, if there is one. It starts at its earlier end. */
export function pathThrough(forest: Forest, rows: Uint32Array): Path | undefined {
  if (rows.length < 2) return undefined;
  const { parents } = forest;
  const depths = depthsOf(parents);
  const deepest = (some: Uint32Array) => some.reduce((best, row) => (depths[row] > depths[best] ? row : best));
  // A path rises and then falls. So its deepest row is an end, and the other is the deepest that is not above that.
  const start = deepest(rows);
  if (rows.length > 2 * depths[start] + 1) return undefined;
  const above = new Set<number>();
  for (let row = start; row !== ROOT; row = parents[row]) above.add(row);
  const beyond = rows.filter((row) => !above.has(row));
  const end =
    beyond.length > 0 ? deepest(beyond) : rows.reduce((best, row) => (depths[row] < depths[best] ? row : best));
  const path = pathBetween(forest, Math.min(start, end), Math.max(start, end));
  const held = new Set(path?.rows);
  return rows.every((row) => held.has(row)) ? path : undefined;
}

export function edgesAlong({ rows }: Path): Edges {
  return Uint32Array.from({ length: 2 * (rows.length - 1) }, (_, end) => rows[(end + 1) >> 1]);
}
