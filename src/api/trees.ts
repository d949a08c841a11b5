// A tree map's edges and paths, for scripts.

import { edgesOf } from '../model/maps/forest.ts';
import { pathBetween, type Path } from '../model/maps/paths.ts';
import type { Options } from '../model/parameters.ts';
import type { Forest } from '../model/results.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { computeMap, mapOf, projectionRequest } from './operations.ts';
import { areNoneGiven } from './options.ts';
import { checkedRows } from './rows.ts';

/** That of the space's own map. With options, or if that is no tree, that of the tree map that they give. */
async function forestFor(space: Space, options: Options, task: Task): Promise<Forest> {
  const own = areNoneGiven(options) && mapOf(space)?.forest;
  if (own) return own;
  const request = projectionRequest({ ...options, method: options.method ?? 'tree' }, space);
  const forest = request.method === 'tree' && (await computeMap(space, request, task)).forest;
  if (!forest) throw new Error(`The method "${request.method}" makes no tree. Leave out \`method\`.`);
  return forest;
}

export async function treeEdges(space: Space, options: Options, task: Task) {
  const { parents, distances } = await forestFor(space, options, task);
  const ends = edgesOf(parents);
  const edges = Array.from({ length: ends.length / 2 }, (_, i): [number, number] => [ends[2 * i], ends[2 * i + 1]]);
  return { edges, distances: Float64Array.from(edges, ([row]) => distances[row]) };
}

export async function treePath(space: Space, ends: number[], options: Options, task: Task): Promise<Path | null> {
  if (ends.some((end) => typeof end !== 'number')) throw new Error('A path takes two rows, as numbers.');
  const [from, to] = checkedRows(ends, space.size);
  return pathBetween(await forestFor(space, options, task), from, to) ?? null;
}
