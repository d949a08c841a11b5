import { allRows, rowsWith, totalOf } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import type { ParameterSet, ValuesOf } from '../../model/parameters.ts';
import type { Task } from '../../model/task.ts';

export const reachParameters = {
  radius: {
    type: 'number',
    label: 'Within a distance of',
    help: 'The furthest that a neighbour may be.',
    default: 0.6 as number,
    min: 0,
    max: Infinity,
  },
  minNeighbors: {
    type: 'integer',
    label: 'Neighbours, at least',
    help: 'How many of the other space’s molecules must be that near.',
    default: 1 as number,
    min: 1,
    max: Infinity,
  },
} satisfies ParameterSet;

/** What it takes for a molecule to be covered by another space. */
export type Reach = ValuesOf<typeof reachParameters>;

/** 1 − 0.7 is a little over 0.3 in floating point, yet a similarity of 0.7 is within that radius. */
const ROUNDING = 1e-12;

export function isWithin(distance: number, radius: number, { isBounded }: Pick<Geometry, 'isBounded'>): boolean {
  return distance <= widened(radius, isBounded);
}

function widened(radius: number, isBounded: boolean): number {
  return radius + ROUNDING * (isBounded ? 1 : radius);
}

/** Each space's rows in the geometry of them all. */
export function rowsOfEach(spaces: readonly { size: number }[]): Uint32Array[] {
  let start = 0;
  const rows = allRows(totalOf(spaces, 'size'));
  return spaces.map(({ size }) => rows.subarray(start, (start += size)));
}

/** The places in `queries` of those that are covered by the targets. */
export async function coveredAmong(
  geometry: Geometry,
  queries: Uint32Array,
  targets: Uint32Array,
  { radius, minNeighbors }: Reach,
  task: Task,
): Promise<Uint32Array> {
  if (queries.length === 0 || targets.length < minNeighbors) return new Uint32Array();
  const counts = await geometry.countWithin(queries, targets, widened(radius, geometry.isBounded), task);
  return rowsWith(
    new Uint8Array(counts.length).map((_, i) => Number(counts[i] >= minNeighbors)),
    1,
  );
}
