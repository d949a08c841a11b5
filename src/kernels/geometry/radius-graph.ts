import { allRows } from '../../model/arrays.ts';
import { vectorCount } from '../../model/features/vectors.ts';
import type { RadiusGraph } from '../../model/geometry.ts';
import { breathe } from '../../model/task.ts';
import type { PairVisitor } from '../neighbors/shards.ts';
import type { Job } from './crew.ts';
import { findPairs, tooWide } from './near-pairs.ts';
import { MOST_PAIRS, type Pairs } from './pairs.ts';

/** Pairs between two chances to cancel. */
const STRIDE = 65_536;

export async function visitPairs({ ends, distances }: Pairs, visit: PairVisitor, signal: AbortSignal): Promise<void> {
  for (let start = 0; start < distances.length; start += STRIDE) {
    await breathe(signal);
    const end = Math.min(start + STRIDE, distances.length);
    for (let i = start; i < end; i++) visit(ends[2 * i], ends[2 * i + 1], distances[i]);
  }
}

/** A stable counting sort by the query (0) or the target (1). It empties `batches`, so that their memory can go. */
async function sortedBy(end: 0 | 1, batches: Pairs[], size: number, signal: AbortSignal) {
  const offsets = new Uint32Array(size + 1);
  for (const batch of batches)
    await visitPairs(batch, (query, target) => offsets[(end ? target : query) + 1]++, signal);
  for (let row = 0; row < size; row++) offsets[row + 1] += offsets[row];
  const next = offsets.slice();
  const [ends, distances] = [new Uint32Array(2 * offsets[size]), new Float64Array(offsets[size])];
  function place(query: number, target: number, distance: number): void {
    const at = next[end ? target : query]++;
    ends[2 * at] = query;
    ends[2 * at + 1] = target;
    distances[at] = distance;
  }
  for (let batch; (batch = batches.shift());) await visitPairs(batch, place, signal);
  return { offsets, ends, distances };
}

export async function radiusGraph(job: Job, radius: number): Promise<RadiusGraph> {
  const { signal } = job.task;
  const size = vectorCount(job.vectors);
  const batches: Pairs[] = [];
  let count = 0;
  await findPairs(job, { all: allRows(size) }, radius, (pairs) => {
    if ((count += pairs.distances.length) > MOST_PAIRS) throw tooWide(radius);
    batches.push(pairs);
  });
  const sorted = await sortedBy(0, [await sortedBy(1, batches, size, signal)], size, signal);
  const rows = new Uint32Array(count);
  let at = 0;
  await visitPairs(sorted, (_query, target) => (rows[at++] = target), signal);
  return { offsets: sorted.offsets, rows, distances: sorted.distances };
}
