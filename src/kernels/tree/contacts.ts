// Which nodes lie near which edges. An edge goes by the number of its child.

import { withCapacity } from '../../model/arrays.ts';
import type { Parents } from '../../model/maps/forest.ts';
import type { Coordinates } from '../../model/results.ts';
import { clamp } from '../../model/statistics.ts';

/** The nodes near edge `i`, other than its ends, are at `starts[i] .. starts[i + 1]`. */
export interface Contacts {
  readonly starts: Uint32Array;
  readonly nodes: Uint32Array;
}

/** So that a long, thin tree does not get a grid of mostly empty cells. */
const MOST_CELLS_A_NODE = 8;

/** The nodes of cell `i`, counted row by row, are at `starts[i] .. starts[i + 1]`. */
function gridOf({ x, y }: Coordinates, leastSide: number) {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let node = 0; node < x.length; node++) {
    left = Math.min(left, x[node]);
    right = Math.max(right, x[node]);
    bottom = Math.min(bottom, y[node]);
    top = Math.max(top, y[node]);
  }
  const side = Math.max(leastSide, Math.sqrt(((right - left) * (top - bottom)) / (MOST_CELLS_A_NODE * x.length)));
  const columnAt = (across: number) => Math.floor((clamp(across, left, right) - left) / side);
  const rowAt = (up: number) => Math.floor((clamp(up, bottom, top) - bottom) / side);
  const columns = columnAt(right) + 1;
  const starts = new Uint32Array(columns * (rowAt(top) + 1) + 1);
  const nodes = new Uint32Array(x.length);
  for (let node = 0; node < x.length; node++) starts[rowAt(y[node]) * columns + columnAt(x[node])]++;
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  for (let node = 0; node < x.length; node++) nodes[--starts[rowAt(y[node]) * columns + columnAt(x[node])]] = node;
  return { columnAt, rowAt, columns, starts, nodes };
}

/** Every node that is within `reach` of an edge. The arrays of `spare` are used again. */
export function contactsOf(drawing: Coordinates, parents: Parents, reach: number, spare?: Contacts): Contacts {
  const { x, y } = drawing;
  const { columnAt, rowAt, columns, starts: cells, nodes: members } = gridOf(drawing, reach / 2);
  const starts = spare?.starts ?? new Uint32Array(x.length + 1);
  let nodes = spare?.nodes ?? new Uint32Array(8 * x.length);
  let count = 0;
  for (let edge = 1; edge < x.length; edge++) {
    const parent = parents[edge];
    const fromX = x[edge];
    const fromY = y[edge];
    const alongX = x[parent] - fromX;
    const alongY = y[parent] - fromY;
    const inverse = 1 / (alongX * alongX + alongY * alongY);
    const first = columnAt(Math.min(fromX, x[parent]) - reach);
    const last = columnAt(Math.max(fromX, x[parent]) + reach);
    const lastRow = rowAt(Math.max(fromY, y[parent]) + reach);
    for (let row = rowAt(Math.min(fromY, y[parent]) - reach); row <= lastRow; row++) {
      const start = cells[row * columns + first];
      const end = cells[row * columns + last + 1];
      if (count + end - start > nodes.length) nodes = withCapacity(nodes, count + end - start);
      for (let at = start; at < end; at++) {
        const node = members[at];
        const offsetX = x[node] - fromX;
        const offsetY = y[node] - fromY;
        const share = withinEdge((offsetX * alongX + offsetY * alongY) * inverse);
        const gapX = offsetX - share * alongX;
        const gapY = offsetY - share * alongY;
        nodes[count] = node;
        count += Number(gapX * gapX + gapY * gapY < reach * reach) & Number(node !== edge) & Number(node !== parent);
      }
    }
    starts[edge + 1] = count;
  }
  return { starts, nodes };
}

/** The nearest number from 0 to 1, without a branch to mispredict. */
export function withinEdge(share: number): number {
  return (1 + Math.abs(share) - Math.abs(share - 1)) / 2;
}
