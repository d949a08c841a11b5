// Samples of rows for the workers to propose from, and the exact hits of what they propose.

import type { Remote } from 'comlink';
import type { Samples } from '../../methods/explaining/mining.ts';
import { batchesOf } from '../../model/arrays.ts';
import { queryFor, type Fragment } from '../../model/maps/explanation.ts';
import { seededRandom } from '../../model/random.ts';
import { HIT, OPEN } from '../../model/search/search.ts';
import { smilesAt, type Molecules } from '../../model/space.ts';
import { breathe, quietly, unlessAborted, type Task } from '../../model/task.ts';
import { pipeline } from '../pipeline.ts';
import { WorkerCrash, type RunOptions } from '../pool.ts';
import { computePool, RDKIT_TIMEOUT } from '../pools.ts';
import { askIndex, askRdkit } from '../search/structures.ts';
import { substructureIndexOf } from '../search/substructure-index.ts';
import { Turns } from '../turns.ts';
import type { PoolWorker } from '../workers/pool-worker.ts';

/** Molecules. They take a worker at most 70 ms, for which a user's job may have to wait. */
const BATCH = 256;
/** The index searches a whole space, about this many times faster a molecule. */
const INDEX_GAIN = 300;

/** Each row has a fixed lot, so samples of overlapping sets overlap too, and the workers have most of them parsed. */
export function drawnByLot(rows: Uint32Array, size: number): Uint32Array {
  const bar = (2 * size + 30) / rows.length;
  const drawn: [lot: number, row: number][] = [];
  for (let i = 0; i < rows.length; i++) {
    const lot = seededRandom(rows[i])();
    if (lot < bar) drawn.push([lot, rows[i]]);
  }
  return Uint32Array.from(drawn.sort((a, b) => a[0] - b[0]).slice(0, size), ([, row]) => row);
}

export function smilesOfSamples(molecules: Molecules, ...rows: Uint32Array[]): Samples<string> {
  const [inside, outside, nearby = []] = rows.map((some) => Array.from(some, (row) => smilesAt(molecules, row)));
  return { inside, outside, nearby };
}

/** Nobody asked for this work, so it leaves one core to hovering and panning. */
const unasked = new Turns(Math.max(1, computePool.size - 1));

/** By default on a worker that has nothing else to do. It gives nothing if RDKit crashes or hangs. */
export function askWorker<T>(
  request: (remote: Remote<PoolWorker>) => Promise<T[]>,
  signal: AbortSignal,
  priority: RunOptions['priority'] = 'background',
) {
  const run = () => computePool.run(request, { signal, timeout: RDKIT_TIMEOUT, priority });
  return (
    priority === 'background'
      ? unlessAborted(
          unasked.take(() => breathe(signal).then(run)),
          signal,
        )
      : run()
  ).catch((error: unknown) => {
    if (error instanceof WorkerCrash) return [];
    throw error;
  });
}

/** For each fragment, those of the rows that the substructure search finds. A molecule is parsed once for them all. */
export async function hitsAmong(molecules: Molecules, rows: Uint32Array, fragments: readonly Fragment[], task: Task) {
  const { signal, report } = task;
  const queries = fragments.map(queryFor);
  const verdicts = queries.map(() => new Uint8Array(molecules.rows.length).fill(OPEN));
  if (substructureIndexOf(molecules).progress > 0 && rows.length * INDEX_GAIN > molecules.rows.length) {
    await Promise.all(queries.map((query, i) => askIndex(molecules, query, verdicts[i], quietly(task))));
  }
  async function judge(batch: Uint32Array): Promise<number> {
    const open = batch.filter((row) => verdicts.some((each) => each[row] === OPEN));
    const smiles = Array.from(open, (row) => smilesAt(molecules, row));
    const judged = open.length > 0 ? await askWorker((remote) => remote.searchTogether(smiles, queries), signal) : [];
    judged.forEach((each, i) => open.forEach((row, place) => (verdicts[i][row] = each[place])));
    await breathe(signal);
    return batch.length;
  }
  let done = 0;
  for await (const count of pipeline(batchesOf(rows, BATCH), computePool.size + 1, judge)) {
    report({ stage: 'Counting', fraction: (done += count) / rows.length });
  }
  const hits: Uint32Array[] = [];
  for (const [i, query] of queries.entries()) {
    const rowsJudged = (verdict: number) => rows.filter((row) => verdicts[i][row] === verdict);
    // What even RDKit cannot decide is no hit of the search either.
    await askRdkit(molecules, query, rowsJudged(OPEN), verdicts[i], quietly(task));
    hits.push(rowsJudged(HIT));
    await breathe(signal);
  }
  return hits;
}
