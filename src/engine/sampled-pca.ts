import { pcaScores } from '../kernels/projecting/pca-scores.ts';
import { allRows, batchesOf } from '../model/arrays.ts';
import { takeVectors, vectorCount, type BitVectors } from '../model/features/vectors.ts';
import type { Coordinates } from '../model/results.ts';
import { breathe } from '../model/task.ts';
import { computePool } from './pools.ts';
import { moved } from './transfer.ts';

/** A start only has to be roughly right, and a fit to all would take a core from the neighbour search. */
export const START_SAMPLE = 10_000;
const BATCH = 2048;

/** A PCA whose axes are fitted to evenly spaced rows. */
export async function sampledPca(vectors: BitVectors, signal: AbortSignal): Promise<Coordinates> {
  const size = vectorCount(vectors);
  const sample = takeVectors(
    vectors,
    allRows(START_SAMPLE).map((i) => (i * size) / START_SAMPLE),
  );
  const axes = await computePool.run((remote) => remote.principalAxes(moved(sample)), { signal });
  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  for (const rows of batchesOf(allRows(size), BATCH)) {
    await breathe(signal);
    const scores = pcaScores(takeVectors(vectors, rows), axes);
    x.set(scores.x, rows[0]);
    y.set(scores.y, rows[0]);
  }
  return { x, y };
}
