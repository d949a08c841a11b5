// What Butina's clustering and sphere exclusion share: taking centres in a given order.

import type { Geometry } from '../../model/geometry.ts';
import type { Parameter } from '../../model/parameters.ts';
import { quietly, type Task } from '../../model/task.ts';
import type { Clusters } from './clustering.ts';

export const radius = {
  type: 'number',
  label: 'Radius',
  help: 'The greatest distance from a centre to its members. For a similarity, 0.4 means at least 0.6 alike.',
  default: 0.4,
  min: 0,
  max: 1e100,
  step: 0.05,
} satisfies Parameter;

const UNASSIGNED = 0xffffffff;
/** Rows. Batches start small, since under a wide radius the first few centres take nearly all molecules. */
const BATCH = { first: 256, most: 4096 };

/** The rows of a batch that no earlier centre among them reaches. */
async function centersAmong(geometry: Geometry, batch: Uint32Array, within: number, task: Task): Promise<Uint32Array> {
  const reached = Array.from(batch, (): number[] => []);
  await geometry.visitWithin(batch, batch, within, (from, to) => from < to && reached[from].push(to), task);
  const isTaken = new Uint8Array(batch.length);
  return batch.filter((_, place) => {
    if (!isTaken[place]) for (const other of reached[place]) isTaken[other] = 1;
    return !isTaken[place];
  });
}

/**
 * Each row in turn becomes a centre unless an earlier one reaches it, and then it joins the first that does. A batch
 * of rows is settled among itself, and its centres then meet all rows that are still free, so no lists are kept.
 * Rows that are not in the order get no valid label.
 */
export async function leadersOf(geometry: Geometry, order: Uint32Array, within: number, task: Task): Promise<Clusters> {
  const labels = new Uint32Array(geometry.size).fill(UNASSIGNED);
  const centers = new Uint32Array(order.length);
  let count = 0;
  for (let free = order, size = BATCH.first; free.length > 0; size = Math.min(4 * size, BATCH.most)) {
    task.report({ stage: 'Choosing centres', fraction: 1 - (free.length / order.length) ** 2 });
    const chosen = await centersAmong(geometry, free.subarray(0, size), within, quietly(task));
    const [first, rows] = [count, free];
    const join = (center: number, place: number) =>
      (labels[rows[place]] = Math.min(labels[rows[place]], first + center));
    await geometry.visitWithin(chosen, rows, within, join, quietly(task));
    // Under some metrics a centre does not reach itself, and a later one may reach it.
    for (const row of chosen) centers[(labels[row] = count++)] = row;
    free = rows.filter((row) => labels[row] === UNASSIGNED);
  }
  return { labels, centers: centers.slice(0, count) };
}
