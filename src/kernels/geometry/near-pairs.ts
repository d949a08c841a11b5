// The questions that concern only near pairs. The search kernels screen out the others without scoring them.

import { allRows, batchesOf, gather } from '../../model/arrays.ts';
import { takeVectors, type Compared } from '../../model/features/vectors.ts';
import type { NeighborGraph } from '../../model/results.ts';
import { breathe } from '../../model/task.ts';
import { emptyGraph } from '../neighbors/exact-search.ts';
import { inLanes } from '../neighbors/lanes.ts';
import { placesByTotal } from '../neighbors/row-order.ts';
import { collectShard, countsBits, inRole, shardPairs, totalOf, type Shard } from '../neighbors/shards.ts';
import { progressOf, shareOf, type Job } from './crew.ts';
import type { Pairs } from './pairs.ts';

/** Its `rows` are places in the list that it was cut from. */
type Part = Pick<Shard, 'rows' | 'vectors'>;

/** Queries go by this name in the kernel, which would otherwise keep a molecule out of its own list. */
const NOBODY = 0xffffffff;

async function partsOf({ vectors, comparison, task }: Job, rows: Uint32Array, size: number): Promise<Part[]> {
  const order = countsBits(vectors, comparison)
    ? await placesByTotal(vectors, rows, task.signal)
    : allRows(rows.length);
  return batchesOf(order, size).map((places) => {
    let taken: Compared | undefined;
    return {
      rows: places.slice(),
      // On first use, so that the workers can start on the earlier parts meanwhile.
      get vectors() {
        return (taken ??= takeVectors(vectors, gather(rows, places)));
      },
    };
  });
}

function typicalTotal({ rows, vectors }: Part): number {
  return 'bits' in vectors ? totalOf(vectors, rows.length >> 1) : 0;
}

/** The targets must ascend, and be at least `k`. */
export async function nearest(job: Job, queries: Uint32Array, targets: Uint32Array, k: number): Promise<NeighborGraph> {
  const graph = emptyGraph(queries.length, k);
  const shares = await partsOf(job, queries, shareOf(job, queries.length, 2));
  const parts: Shard[] = [];
  for (const part of await partsOf(job, targets, job.shardSize)) {
    await breathe(job.task.signal);
    parts.push(inRole(part, 'closed'));
  }
  const advance = progressOf(job, shares.length * parts.length);
  await inLanes(shares, 2 * job.crew.cores, async (share) => {
    await breathe(job.task.signal);
    const { rows: bestRows, distances: bestDistances } = emptyGraph(share.rows.length, k);
    let own: Shard = { k, rows: share.rows.map(() => NOBODY), vectors: share.vectors, bestRows, bestDistances };
    // Molecules of a like size hold most neighbours, and so raise the bar early.
    const gapTo = (part: Part) => Math.abs(typicalTotal(part) - typicalTotal(share));
    for (const part of parts.toSorted((a, b) => gapTo(a) - gapTo(b))) {
      [own] = await job.crew.searchShards([own, part]);
      advance();
    }
    collectShard({ ...own, rows: share.rows, bestRows: gather(targets, own.bestRows) }, graph);
  });
  return graph;
}

/** Some queries against some targets, or else all molecules against the others. */
export type Sides = { readonly queries: Uint32Array; readonly targets: Uint32Array } | { readonly all: Uint32Array };

async function eachRequest(
  job: Job,
  sides: Sides,
  role: Shard['role'],
  radius: number,
  send: (shards: Shard[]) => Promise<void>,
): Promise<void> {
  const open = (part: Part) => inRole(part, role, radius);
  let requests: (() => Shard[])[];
  if ('all' in sides) {
    const parts = await partsOf(job, sides.all, shareOf(job, sides.all.length, 2));
    requests = shardPairs(parts.length).map(
      ([a, b]) =>
        () =>
          (a === b ? [parts[a]] : [parts[a], parts[b]]).map(open),
    );
  } else {
    // Only the longer side is cut for the sake of the cores, since each part is copied for every part of the other.
    const longest = Math.max(sides.queries.length, sides.targets.length);
    const cut = (rows: Uint32Array) => partsOf(job, rows, shareOf(job, longest, 1));
    const [shares, parts] = [await cut(sides.queries), await cut(sides.targets)];
    requests = shares.flatMap((share) => parts.map((part) => () => [open(share), inRole(part, 'closed')]));
  }
  const advance = progressOf(job, requests.length);
  await inLanes(requests, 2 * job.crew.cores, async (shardsOf) => {
    await breathe(job.task.signal);
    await send(shardsOf());
    advance();
  });
}

/** For each query, how many targets are within the radius. */
export async function tally(job: Job, sides: Sides, radius: number): Promise<Uint32Array> {
  const counts = new Uint32Array(('all' in sides ? sides.all : sides.queries).length);
  await eachRequest(job, sides, 'tally', radius, async (shards) => {
    for (const { role, rows, bestRows } of await job.crew.searchShards(shards)) {
      if (role === 'tally') for (let i = 0; i < rows.length; i++) counts[rows[i]] += bestRows[i];
    }
  });
  return counts;
}

export function tooWide(radius: number): Error {
  return new Error(`Too many pairs of molecules are within ${radius} of each other to list. Choose a smaller radius.`);
}

/** Hands over the pairs within the radius, some at a time. */
export function findPairs(job: Job, sides: Sides, radius: number, take: (pairs: Pairs) => unknown): Promise<void> {
  return eachRequest(job, sides, 'report', radius, async (shards) => {
    const { pairs } = await job.crew.pairsIn(shards);
    if (!pairs) throw tooWide(radius);
    await take(pairs);
  });
}
