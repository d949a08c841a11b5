import { ROOT, type Parents } from '../../model/maps/forest.ts';
import type { Edges, Forest } from '../../model/results.ts';
import type { Spanning } from './spanning-forest.ts';

/** One tree, numbered from its root so that each branch is a run of nodes. So a parent comes before its children. */
export interface Tree {
  /** The row of each node. */
  readonly rows: Uint32Array;
  /** The node of each node's parent. */
  readonly parents: Parents;
}

/** The neighbours of row `i` are at `starts[i] .. starts[i + 1]`. */
function adjacencyOf(size: number, edges: Edges) {
  const starts = new Uint32Array(size + 1);
  for (const row of edges) starts[row]++;
  for (let row = 0; row < size; row++) starts[row + 1] += starts[row];
  const neighbors = new Uint32Array(edges.length);
  edges.forEach((row, end) => (neighbors[--starts[row]] = edges[end ^ 1]));
  return { starts, neighbors };
}

/** How many nodes each one carries, itself included. */
export function branchSizes(parents: Parents): Uint32Array {
  const sizes = new Uint32Array(parents.length).fill(1);
  for (let node = parents.length - 1; node > 0; node--) sizes[parents[node]] += sizes[node];
  return sizes;
}

/** The trees of a forest, the largest first. Each is rooted at its centroid, where no branch holds over half of it. */
export function treesOf(size: number, edges: Edges): Tree[] {
  const { starts, neighbors } = adjacencyOf(size, edges);
  const nodeOf = new Int32Array(size).fill(-1);

  function walkFrom(root: number): Tree {
    const [rows, parents]: number[][] = [[], []];
    for (const waiting = [root, ROOT]; waiting.length > 0;) {
      const [row, parent] = waiting.splice(-2);
      nodeOf[row] = rows.push(row) - 1;
      parents.push(parent);
      for (let at = starts[row]; at < starts[row + 1]; at++)
        if (parent === ROOT || neighbors[at] !== rows[parent]) waiting.push(neighbors[at], nodeOf[row]);
    }
    return { rows: Uint32Array.from(rows), parents: Int32Array.from(parents) };
  }

  const trees = [];
  for (let row = 0; row < size; row++) {
    if (nodeOf[row] >= 0) continue;
    const { rows, parents } = walkFrom(row);
    trees.push(walkFrom(rows[branchSizes(parents).findLastIndex((carried) => 2 * carried > rows.length)]));
  }
  return trees.sort((a, b) => b.rows.length - a.rows.length);
}

/** The same trees by row, with the length of each edge. */
export function forestOf(size: number, trees: readonly Tree[], { edges, lengths }: Spanning): Forest {
  const forest = { parents: new Int32Array(size).fill(ROOT), distances: new Float64Array(size).fill(NaN) };
  for (const { rows, parents } of trees)
    for (let node = 1; node < rows.length; node++) forest.parents[rows[node]] = rows[parents[node]];
  edges.forEach((row, end) => {
    if (forest.parents[row] === edges[end ^ 1]) forest.distances[row] = lengths[end >> 1];
  });
  return forest;
}
