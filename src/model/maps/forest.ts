// Trees over a space's rows, each row knowing only its parent.

import { memoize } from '../memoize.ts';
import type { Edges, Forest } from '../results.ts';

export type Parents = Forest['parents'];

export const ROOT = -1;

/** Each row with its parent, in the order of the rows. */
export function edgesOf(parents: Parents): Edges {
  const edges = new Uint32Array(2 * parents.length);
  let end = 0;
  for (let row = 0; row < parents.length; row++) {
    if (parents[row] === ROOT) continue;
    edges[end++] = row;
    edges[end++] = parents[row];
  }
  return edges.slice(0, end);
}

/** The number of steps from each row to its root. It fails if the parents are not those of a forest. */
export const depthsOf = memoize((parents: Parents) => {
  const depths = new Int32Array(parents.length).fill(-1);
  const climbed: number[] = [];
  for (let row = 0; row < parents.length; row++) {
    let at = row;
    for (; at !== ROOT && !(depths[at] >= 0); at = parents[at])
      if (climbed.push(at) > parents.length) throw new Error('The parents in its tree map do not form trees.');
    for (let depth = at === ROOT ? 0 : depths[at] + 1, next; (next = climbed.pop()) !== undefined;)
      depths[next] = depth++;
  }
  return depths;
});
