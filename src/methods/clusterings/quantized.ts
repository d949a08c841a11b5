// PQk-means on the vectors of a space, with real molecules as centres.

import { takeCodes } from '../../kernels/quantizing/codes.ts';
import type { Job } from '../../kernels/quantizing/crew.ts';
import { fitCenters, nearestCenters, sampleSize } from '../../kernels/quantizing/pqk-means.ts';
import { decode, encode, fitQuantizer, sampledRows } from '../../kernels/quantizing/quantizer.ts';
import { allRows, batchesOf } from '../../model/arrays.ts';
import { vectorCount, type RealVectors, type Vectors } from '../../model/features/vectors.ts';
import { groupsOf, membersOf } from '../../model/groups.ts';
import type { Quantizer } from '../../model/library/quantizer.ts';
import { breathe } from '../../model/task.ts';
import type { Clusters } from './clustering.ts';

/** Rows between two chances to cancel, and rows whose medians are the origin. */
const ROWS = { batch: 1024, origin: 101 };
/** The largest size after scaling. It leaves the squares of far smaller differences within single precision. */
const REACH = 2 ** 24;

/** Moved to their middle and scaled alike, which changes no cluster, so that single precision can tell them apart. */
async function centered({ width, values }: RealVectors, signal: AbortSignal): Promise<RealVectors> {
  const sample = sampledRows(values.length / width, ROWS.origin, 0);
  const origin = new Float64Array(width).map(
    (_, i) => Float64Array.from(sample, (row) => values[row * width + i]).sort()[sample.length >> 1],
  );
  const [moved, step] = [new Float64Array(values.length), ROWS.batch * width];
  let largest = 0;
  for (let start = 0; start < values.length; start += step) {
    await breathe(signal);
    for (let i = start, end = Math.min(values.length, start + step); i < end; i++)
      largest = Math.max(largest, Math.abs((moved[i] = values[i] - origin[i % width])));
  }
  for (let start = 0; largest > 0 && start < values.length; start += step) {
    await breathe(signal);
    for (let i = start, end = Math.min(values.length, start + step); i < end; i++)
      moved[i] = (moved[i] / largest) * REACH;
  }
  return { kind: 'real', width, values: moved };
}

function squaredDistanceFrom(point: Float64Array, vectors: Vectors): (row: number) => number {
  if (vectors.kind === 'real')
    return (row) => point.reduce((sum, value, i) => sum + (vectors.values[row * point.length + i] - value) ** 2, 0);
  const norm = point.reduce((sum, value) => sum + value * value, 0);
  return (row) => {
    let sum = norm;
    for (let i = vectors.offsets[row]; i < vectors.offsets[row + 1]; i++) {
      const value = vectors.kind === 'count' ? vectors.counts[i] : 1;
      sum += value * (value - 2 * point[vectors.bits[i]]);
    }
    return sum;
  };
}

/** For each cluster the member nearest its decoded centre, and for each row its squared distance from that centre. */
async function representatives(
  vectors: Vectors,
  { quantizer, centers }: { quantizer: Quantizer; centers: Uint8Array },
  labels: Uint32Array,
  job: Job,
) {
  const { m } = quantizer;
  const [rows, distances] = [new Uint32Array(centers.length / m), new Float64Array(labels.length)];
  const groups = groupsOf(labels, rows.length);
  for (const label of rows.keys()) {
    job.report({ stage: 'Finding centres', fraction: groups.offsets[label] / labels.length });
    const distanceTo = squaredDistanceFrom(
      decode(quantizer, centers.subarray(m * label, m * (label + 1))).values,
      vectors,
    );
    const members = membersOf(groups, label);
    for (const batch of batchesOf(members, ROWS.batch)) {
      await breathe(job.signal);
      for (const row of batch) distances[row] = distanceTo(row);
    }
    rows[label] = members.reduce((best, row) => (distances[row] < distances[best] ? row : best));
  }
  return { rows, distances };
}

/** Without `k`, √(n / 2) clusters or as many as there are different codes. A given `k` is met exactly. */
export async function quantizedClusters(
  given: Vectors,
  { k, m, seed }: { k?: number; m?: number; seed: number },
  job: Job,
): Promise<Clusters> {
  const size = vectorCount(given);
  if (size === 0) return { labels: allRows(0), centers: allRows(0) };
  const vectors = given.kind === 'real' ? await centered(given, job.signal) : given;
  const quantizer = await fitQuantizer(vectors, { m, seed }, job);
  const codes = await encode(quantizer, vectors, job);
  const wanted = { k: k ?? Math.round(Math.sqrt(size / 2)), seed };
  const sample = takeCodes(codes, quantizer.m, sampledRows(size, sampleSize(wanted.k), seed));
  let centers = await fitCenters(quantizer, sample, wanted, job);
  if (centers.length < quantizer.m * wanted.k && sample.length < codes.length)
    centers = await fitCenters(quantizer, codes, wanted, job);
  const { labels } = await nearestCenters({ quantizer, centers }, codes, { n: 1 }, job);
  const { rows, distances } = await representatives(vectors, { quantizer, centers }, labels, job);
  if (k === undefined || rows.length === k) return { labels, centers: rows };

  // Too few codes differ, so the molecules that their centres describe worst become clusters of their own.
  const alone = allRows(size)
    .filter((row) => rows[labels[row]] !== row)
    .sort((a, b) => distances[b] - distances[a] || a - b)
    .subarray(0, k - rows.length);
  alone.forEach((row, i) => (labels[row] = rows.length + i));
  return { labels, centers: Uint32Array.from([...rows, ...alone]) };
}
