// The product quantiser and PQk-means, on all cores. Codes are `m` bytes each, one after another.

import type { Nearest } from '../kernels/quantizing/center-tree.ts';
import type { Job, QuantizingCrew } from '../kernels/quantizing/crew.ts';
import * as means from '../kernels/quantizing/pqk-means.ts';
import * as product from '../kernels/quantizing/quantizer.ts';
import type { Vectors } from '../model/features/vectors.ts';
import type { Quantizer } from '../model/library/quantizer.ts';
import type { Task } from '../model/task.ts';
import { computePool } from './pools.ts';

export { sampleSize } from '../kernels/quantizing/pqk-means.ts';
export { decode } from '../kernels/quantizing/quantizer.ts';

export const quantizingCrew: QuantizingCrew = {
  cores: computePool.size,
  run: (request, signal) => computePool.run(async (remote) => request(remote), { signal }),
};

const jobOf = (task: Task): Job => ({ ...task, crew: quantizingCrew });

/** To a seeded sample of at most 65,536 of the vectors. */
export function fitQuantizer(vectors: Vectors, options: product.QuantizerOptions, task: Task): Promise<Quantizer> {
  return product.fitQuantizer(vectors, options, jobOf(task));
}

export function encode(quantizer: Quantizer, vectors: Vectors, task: Task): Promise<Uint8Array> {
  return product.encode(quantizer, vectors, jobOf(task));
}

/** Each centre is the nearest of at least one of the codes. There are fewer than `k` if fewer codes differ. */
export function fitCenters(
  quantizer: Quantizer,
  codes: Uint8Array,
  options: { k: number; seed: number },
  task: Task,
): Promise<Uint8Array> {
  return means.fitCenters(quantizer, codes, options, jobOf(task));
}

/** For each code its `n` nearest centres, or all if there are fewer. */
export function nearestCenters(
  quantizer: Quantizer,
  centers: Uint8Array,
  codes: Uint8Array,
  n: number,
  task: Task,
): Promise<Nearest> {
  const wanted = { n: Math.min(n, centers.length / quantizer.m) };
  return means.nearestCenters({ quantizer, centers }, codes, wanted, jobOf(task));
}

export function assign(quantizer: Quantizer, centers: Uint8Array, codes: Uint8Array, task: Task): Promise<Nearest> {
  return nearestCenters(quantizer, centers, codes, 1, task);
}
