// The Vendi score (Friedman and Dieng, arXiv:2210.02410): the exponential of the entropy of the eigenvalues of K / n,
// where K is the matrix of similarities. It is the effective number of unlike molecules, from 1 to n.

import { batchesOf } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import type { Task } from '../../model/task.ts';
import { comparisonOf, metricOf, type ChosenMetric } from '../metrics/index.ts';

/** In molecules. */
export const VENDI_LIMITS = {
  /** The eigenvalues take a few seconds. */
  quick: 4000,
  /** They take minutes, and their matrix 400 MB. */
  exact: 10_000,
  /** The estimate's matrix takes 400 MB. */
  estimate: 20_000,
};

/** Why a metric has no Vendi score, if it has none. */
export function vendiFault(chosen: ChosenMetric): string | undefined {
  const { label, isKernel, isUnbounded } = metricOf(chosen.metric);
  if (isKernel?.(chosen.metricValues)) return undefined;
  const name = isKernel ? `${label} with these weights` : label;
  const fromItself = comparisonOf(chosen, 2).distance(1, 1, 1);
  let reason = 'its matrix of similarities is not always positive semi-definite';
  if (isUnbounded) reason = 'it is a distance without an upper limit, so it gives no similarity';
  if (fromItself > 0) reason = 'it does not give identical structures a similarity of 1';
  return `${name} has no Vendi score: ${reason}. Use Tanimoto or Cosine.`;
}

/** Whether a matrix of the user's has a Vendi score shows only in its eigenvalues. */
export const NO_VENDI_OF_MATRIX =
  'This matrix has no Vendi score: that needs similarities from 0 to 1 that are positive semi-definite.';

/** Distances. */
const STRIP = 2 ** 21;

/** Some consecutive rows of the matrix of distances, each as far as the last one's diagonal. */
export interface Strip {
  readonly width: number;
  readonly distances: Float64Array;
}

/** The lower triangle of the distances, as requests for one strip after another. */
export function stripsOf(geometry: Geometry, rows: Uint32Array, task: Task): (() => Promise<Strip>)[] {
  const height = Math.ceil(STRIP / rows.length);
  return batchesOf(rows, height).map((queries, i) => async () => {
    const width = i * height + queries.length;
    return { width, distances: await geometry.matrix(queries, rows.subarray(0, width), task) };
  });
}

/**
 * Each row of similarities up to its diagonal. RDKit's measures make an empty vector unlike even itself. Here all empty
 * vectors are the same, as they are for SciPy's Jaccard.
 */
export async function* similarityRows(size: number, stripAt: (index: number) => Promise<Strip>) {
  const empties: number[] = [];
  for (let [index, row] = [0, 0]; row < size; index++) {
    const { width, distances } = await stripAt(index);
    for (let start = 0; row < width; row++, start += width) {
      const line = distances.subarray(start, start + row + 1);
      for (let i = 0; i <= row; i++) line[i] = 1 - line[i];
      if (line[row] === 0) {
        empties.push(row);
        for (const empty of empties) line[empty] = 1;
      }
      yield line;
    }
  }
}
