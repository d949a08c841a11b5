// The product quantiser (Jégou, Douze and Schmid 2011): fit, transform and inverse transform.

import { allRows } from '../../model/arrays.ts';
import { takeVectors, vectorCount, type RealVectors, type Vectors } from '../../model/features/vectors.ts';
import { CENTROIDS, defaultM, MOST_QUANTIZED, mostSubVectors, type Quantizer } from '../../model/library/quantizer.ts';
import { seededRandom } from '../../model/random.ts';
import { breathe } from '../../model/task.ts';
import { formatCount } from '../../model/wording.ts';
import { inShares, type Job } from './crew.ts';

/** The most vectors that the centroids are fitted to, as in FAISS, and the least that long vectors are cut down to. */
const SAMPLE = { most: 256 * CENTROIDS, least: 16 * CENTROIDS };
/** Numbers other than zero: about the most in the sample, and in one request to encode. */
const ENTRIES = { sample: 2 ** 21, request: 2 ** 20 };

function entriesEach(vectors: Vectors): number {
  return vectors.kind === 'real' ? vectors.width : Math.max(1, vectors.bits.length / (vectorCount(vectors) || 1));
}

/** At most `count` of `size` rows, ascending: selection sampling (Knuth's algorithm S). */
export function sampledRows(size: number, count: number, seed: number): Uint32Array {
  if (size <= count) return allRows(size);
  const [rows, random] = [new Uint32Array(count), seededRandom(seed)];
  for (let row = 0, found = 0; found < count; row++) if (random() * (size - row) < count - found) rows[found++] = row;
  return rows;
}

function checkRange(vectors: Vectors): void {
  if (vectors.kind !== 'real') return;
  const { values } = vectors;
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) <= MOST_QUANTIZED) continue;
    throw new Error(
      `The quantiser takes numbers up to ±${MOST_QUANTIZED.toExponential()}, not ${values[i]}. Scale the vectors.`,
    );
  }
}

export interface QuantizerOptions {
  /** Where it does not divide the width, the sub-vectors' widths differ by one. */
  readonly m?: number;
  readonly seed: number;
}

export async function fitQuantizer(vectors: Vectors, options: QuantizerOptions, job: Job): Promise<Quantizer> {
  const [width, size] = [vectors.width, vectorCount(vectors)];
  const { m = defaultM(width), seed } = options;
  const most = mostSubVectors(width);
  if (!Number.isInteger(m) || m < 1 || m > most)
    throw new Error(
      `For vectors of length ${formatCount(width)}, the option "m" must be a whole number from 1 to ${most}, not ${JSON.stringify(m)}.`,
    );
  if (size === 0) throw new Error('A quantiser cannot be fitted to no vectors.');
  const wanted = Math.min(SAMPLE.most, Math.max(SAMPLE.least, Math.floor(ENTRIES.sample / entriesEach(vectors))));
  const sample = takeVectors(vectors, sampledRows(size, wanted, seed));
  await breathe(job.signal);
  checkRange(sample);
  const bounds = allRows(m + 1).map((j) => Math.floor((j * width) / m));
  const centroids = new Float32Array(CENTROIDS * width);
  const stage = 'Fitting the quantiser';
  job.report({ stage, fraction: 0 });
  await inShares(job, { stage, size: m, most: 1 }, async (remote, j) => {
    centroids.set(await remote.fitCentroids(sample, bounds[j], bounds[j + 1], seed + j + 1), CENTROIDS * bounds[j]);
  });
  return { width, m, bounds, centroids };
}

/** `m` bytes for each vector. */
export async function encode(quantizer: Quantizer, vectors: Vectors, job: Job): Promise<Uint8Array> {
  const { m, width } = quantizer;
  if (vectors.width !== width)
    throw new Error(`This quantiser takes vectors of length ${formatCount(width)}, not ${formatCount(vectors.width)}.`);
  const size = vectorCount(vectors);
  const [codes, rows] = [new Uint8Array(m * size), allRows(size)];
  const most = ENTRIES.request / entriesEach(vectors);
  await inShares(job, { stage: 'Encoding', size, most }, async (remote, start, end) => {
    const share = takeVectors(vectors, rows.subarray(start, end));
    checkRange(share);
    codes.set(await remote.codesOf(quantizer, share), m * start);
  });
  return codes;
}

/** The centroids of each code, side by side. */
export function decode({ width, m, bounds, centroids }: Quantizer, codes: Uint8Array): RealVectors {
  const values = new Float64Array((codes.length / m) * width);
  for (let i = 0, at = 0; i < codes.length; i++) {
    const [start, length] = [bounds[i % m], bounds[(i % m) + 1] - bounds[i % m]];
    for (let from = CENTROIDS * start + codes[i] * length, end = at + length; at < end;)
      values[at++] = centroids[from++];
  }
  return { kind: 'real', width, values };
}
