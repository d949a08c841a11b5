// The boxes and grids of poses, and RDKit's value of every pair.

import { pipeline } from '../../engine/pipeline.ts';
import { computePool } from '../../engine/pools.ts';
import { shapeValues } from '../../engine/shape/pairs.ts';
import { fitPoses } from '../../engine/shape/poses.ts';
import { gridParameters, shapeSettings } from '../../methods/features/shape.ts';
import { metricFor, type Measure } from '../../methods/measure.ts';
import { boxOfAll, boxParameters, gridOf } from '../../methods/shape/boxes.ts';
import { openDx } from '../../methods/shape/grid-file.ts';
import { allRows } from '../../model/arrays.ts';
import { resolveParameters, type Options } from '../../model/parameters.ts';
import { poseAt, type Box, type Point } from '../../model/poses/poses.ts';
import { subsetOf, type Space } from '../../model/space.ts';
import { quietly, type Task } from '../../model/task.ts';
import { checkedRows } from '../rows.ts';

/** Only these rows need 3D coordinates, and they need not be in one frame. */
function posesAt(space: Space, rows: ArrayLike<number>, task: Task) {
  return fitPoses([subsetOf(space, checkedRows(rows, space.size), space.name)], true, task);
}

/** The union of the boxes of some rows, which are all if none are named. */
export async function boxAround(space: Space, rows: ArrayLike<number> | undefined, options: Options, task: Task) {
  const values = resolveParameters(boxParameters, options);
  return boxOfAll(await posesAt(space, rows ?? allRows(space.size), task), values, task.signal);
}

function checkedBox(box: unknown): Box {
  const { low, high } = Object(box) as Options;
  const isPoint = (point: unknown): point is Point =>
    Array.isArray(point) && point.length === 3 && point.every(Number.isFinite);
  if (isPoint(low) && isPoint(high) && low.every((value, axis) => value < high[axis])) return { low, high };
  throw new Error('The option "box" must be { low: [x, y, z], high: [x, y, z] }, with low below high on every axis.');
}

export async function shapeGrid(space: Space, row: number, { box, ...options }: Options, task: Task) {
  const encoding = resolveParameters(gridParameters, options);
  return gridOf(poseAt(await posesAt(space, [row], task), 0), encoding, box === undefined ? box : checkedBox(box));
}

export async function shapeGridFile(space: Space, row: number, options: Options, task: Task): Promise<Blob> {
  return new Blob([openDx(await shapeGrid(space, row, options, task))], { type: 'text/plain' });
}

/** Row `i` has pose `i` as RDKit's first molecule. */
export async function shapePairs(space: Space, measure: Measure, task: Task): Promise<Float64Array[]> {
  const { anyFrame, ...encoding } = shapeSettings(measure.features.values);
  const poses = await fitPoses([space], anyFrame, task);
  const metric = metricFor(measure, 'shape');
  const valuesAt = (row: number) => shapeValues(poseAt(poses, row), poses, encoding, metric, quietly(task));
  const rows: Float64Array[] = [];
  for await (const values of pipeline(allRows(space.size), 2 * computePool.size, valuesAt)) {
    task.report({ stage: 'Comparing all pairs', fraction: rows.push(values) / space.size });
  }
  return rows;
}
