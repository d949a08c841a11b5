// A map as columns of its space. Its step names the two coordinates first, and a tree's three columns last.

import type { NumberColumn } from '../column.ts';
import { memoize } from '../memoize.ts';
import type { Forest, Layout } from '../results.ts';
import { columnOf, type Space, type Step } from '../space.ts';
import { ROOT } from './forest.ts';

/** A parent is given by its `node`, and not by its place, so that it keeps its meaning in any part or order of the rows. */
function forestColumns(label: string, { parents, distances }: Forest): NumberColumn[] {
  const [nodes, values] = [new Float64Array(parents.length), new Float64Array(parents.length)];
  for (let row = 0; row < parents.length; row++) {
    nodes[row] = row;
    values[row] = parents[row] === ROOT ? NaN : parents[row];
  }
  return [
    { kind: 'number', name: `${label} node`, values: nodes },
    { kind: 'number', name: `${label} parent`, values },
    { kind: 'number', name: `${label} distance to parent`, values: distances },
  ];
}

export function mapColumns(label: string, { x, y, forest }: Layout, ...more: NumberColumn[]): NumberColumn[] {
  return [
    { kind: 'number', name: `${label} 1`, values: x },
    { kind: 'number', name: `${label} 2`, values: y },
    ...more,
    ...(forest ? forestColumns(label, forest) : []),
  ];
}

const parentsIn = memoize((values: Float64Array) =>
  new Int32Array(values.length).map((_, row) => (Number.isNaN(values[row]) ? ROOT : values[row])),
);

export function forestIn(space: Space, { columns = [] }: Step): Forest | undefined {
  if (columns.length < 5) return undefined;
  const [parents, distances] = columns.slice(-2).map((name) => columnOf(space, name));
  if (parents.kind !== 'number' || distances.kind !== 'number') return undefined;
  return { parents: parentsIn(parents.values), distances: distances.values };
}
