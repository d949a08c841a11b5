// Which molecules of one space lie near those of another, for the page and for scripts.

import { geometryOf } from '../../engine/geometry.ts';
import { coveredAmong, isWithin, reachParameters, rowsOfEach, type Reach } from '../../methods/comparing/overlap.ts';
import { measureOptions, takeMeasure, type Measure } from '../../methods/measure.ts';
import { allRows, gather, maskOf, rowsWith } from '../../model/arrays.ts';
import { textColumn, type Column } from '../../model/column.ts';
import { countIn } from '../../model/contents.ts';
import { resolveParameters, seed, type Options } from '../../model/parameters.ts';
import { recorded, subsetOf, withResult, type Space, type Step } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { formatCount } from '../../model/wording.ts';

export interface OverlapRequest extends Reach {
  readonly measure: Measure;
}

/** One space's molecules, seen from the other space. */
export interface Side {
  /** For each molecule, the other space's nearest row, and the distance to it. */
  readonly nearest: Uint32Array;
  readonly distances: Float64Array;
  readonly covered: Uint32Array;
}

export interface Overlap extends OverlapRequest {
  /** Whether 1 − distance is a similarity. */
  readonly isBounded: boolean;
  readonly sides: readonly Side[];
}

export function overlapRequest(space: Space, options: Options): OverlapRequest {
  const [measure, others] = takeMeasure(options, space);
  const { radius, minNeighbors } = resolveParameters({ ...reachParameters, seed }, others);
  return { measure, radius, minNeighbors };
}

async function coveredRows(space: Space, other: Space, request: OverlapRequest, task: Task): Promise<Uint32Array> {
  if (space.size === 0 || other.size === 0) return new Uint32Array();
  const [own, others] = rowsOfEach([space, other]);
  return coveredAmong(await geometryOf([space, other], request.measure, task), own, others, request, task);
}

export function overlapRows(space: Space, other: Space, options: Options, task: Task): Promise<Uint32Array> {
  return coveredRows(space, other, overlapRequest(space, options), task);
}

export async function carve(space: Space, other: Space, options: Options, task: Task): Promise<Space> {
  const request = overlapRequest(space, options);
  return carved(space, other, request, await coveredRows(space, other, request, task));
}

/** Both ways, for two spaces that are not empty. `earlier` is that of the same spaces and measure, at any reach. */
export async function overlapOf(
  spaces: readonly [Space, Space],
  request: OverlapRequest,
  earlier: Overlap | undefined,
  task: Task,
): Promise<Overlap> {
  const geometry = await geometryOf(spaces, request.measure, task);
  const rows = rowsOfEach(spaces);
  async function nearestAmong(own: Uint32Array, others: Uint32Array) {
    const graph = await geometry.nearest(own, others, 1, task);
    return { nearest: graph.rows.map((row) => row - others[0]), distances: Float64Array.from(graph.distances) };
  }
  const sides = [];
  for (const [i, own] of rows.entries()) {
    const { nearest, distances } = earlier?.sides[i] ?? (await nearestAmong(own, rows[1 - i]));
    const near = allRows(own.length).filter((row) => isWithin(distances[row], request.radius, geometry));
    const covered =
      request.minNeighbors === 1
        ? near
        : gather(near, await coveredAmong(geometry, gather(own, near), rows[1 - i], request, task));
    sides.push({ nearest, distances, covered });
  }
  return { ...request, isBounded: geometry.isBounded, sides };
}

function stepOf(operation: Step['operation'], what: string, other: Space, request: OverlapRequest): Step {
  const { measure, radius, minNeighbors } = request;
  const neighbors = minNeighbors === 1 ? 'a neighbour' : `at least ${formatCount(minNeighbors)} neighbours`;
  const summary = `${what} with ${neighbors} in ${other.name} within ${radius}`;
  return { operation, summary, parameters: { other: other.name, radius, minNeighbors, ...measureOptions(measure) } };
}

/** The space without the molecules that the other covers. */
export function carved(space: Space, other: Space, request: OverlapRequest, covered: Uint32Array): Space {
  const rest = subsetOf(space, rowsWith(maskOf(covered, space.size), 0), `${space.name} not near ${other.name}`);
  const step = stepOf('combine', `Removed from ${space.name} the ${countIn(space, covered.length)}`, other, request);
  return { ...rest, steps: [...space.steps, recorded({ ...step, parameters: { how: 'carve', ...step.parameters } })] };
}

const { labels: NO_OR_YES } = textColumn('', ['no', 'yes']);

/** The first of the two spaces, with what was found for each of its molecules as columns. */
export function withOverlap(space: Space, other: Space, overlap: Overlap): Space {
  const [{ nearest, distances, covered }] = overlap.sides;
  const { name, ids } = other;
  const columns: Column[] = [
    { kind: 'text', name: `Covered by ${name}`, codes: new Int32Array(maskOf(covered, space.size)), labels: NO_OR_YES },
    overlap.isBounded
      ? { kind: 'number', name: `Similarity to ${name}`, values: distances.map((distance) => 1 - distance) }
      : { kind: 'number', name: `Distance to ${name}`, values: distances },
    { kind: 'text', name: `Nearest in ${name}`, codes: gather(ids.codes, nearest), labels: ids.labels },
  ];
  return withResult(space, stepOf('compare', `Found ${countIn(space, covered.length)}`, other, overlap), columns);
}
