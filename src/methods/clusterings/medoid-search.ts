// k-medoids at any size. Every limit counts work and not time, so that a slow machine gives the same result.

import { fasterPam, type Partition } from '../../kernels/clustering/faster-pam.ts';
import { meanSilhouette } from '../../kernels/clustering/silhouette.ts';
import { allRows, gather } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import { sampleOf, seededRandom } from '../../model/random.ts';
import { quietly, type Task } from '../../model/task.ts';
import { clustersAround, medoidsOf } from './centers.ts';
import type { Clusters, Scan } from './clustering.ts';
import { scanUpTo } from './scan.ts';

/** Molecules in a matrix: for the clustering, where it takes 200 MB, and for each of the many runs of a scan. */
const SAMPLES = { run: 5000, scan: 2000 };
const MOST_SCANNED = 200;
/** A small matrix is tried from several starts, as if it had this many entries. */
const STARTS = { most: 10, entries: 1e6 };
/** Of improvement on the full set, and the distances that assigning may take in all of them. */
const ROUNDS = { most: 4, pairs: 1e10 };

async function bestPartition(matrix: Float64Array, size: number, k: number, seed: number, task: Task) {
  const random = seededRandom(seed);
  const attempt = (): Promise<Partition> => fasterPam(matrix, size, sampleOf(allRows(size), k, random), task.signal);
  let best = await attempt();
  for (let start = 1; start < Math.min(STARTS.most, STARTS.entries / matrix.length); start++) {
    const next = await attempt();
    if (next.loss < best.loss) best = next;
  }
  return best;
}

async function medoidsAmong(geometry: Geometry, rows: Uint32Array, k: number, seed: number, task: Task) {
  if (k === rows.length) return rows;
  const matrix = await geometry.matrix(rows, rows, task);
  task.report({ stage: 'Swapping medoids', fraction: 0 });
  return gather(rows, (await bestPartition(matrix, rows.length, k, seed, task)).points).sort();
}

export async function medoidClusters(
  geometry: Geometry,
  k: number,
  seed: number,
  task: Task,
  sample = SAMPLES.run,
): Promise<Clusters> {
  const { size } = geometry;
  if (k >= size) return { labels: allRows(size), centers: allRows(size) };
  const rows = sampleOf(allRows(size), Math.max(k, sample), seededRandom(seed));
  let clusters = await clustersAround(geometry, await medoidsAmong(geometry, rows, k, seed, task), task);
  const rounds = size <= sample ? 0 : Math.min(ROUNDS.most, Math.ceil(ROUNDS.pairs / (size * k)));
  for (let round = 0; round < rounds; round++) {
    const { labels, centers: earlier } = clusters;
    const report: Task['report'] = ({ fraction }) =>
      task.report({ stage: 'Improving medoids', fraction: (round + fraction) / rounds });
    const centers = await medoidsOf(geometry, labels, k, { ...task, report }, { earlier, seed: seed + round * k });
    if (centers.every((center, label) => center === earlier[label])) break;
    clusters = await clustersAround(geometry, centers.sort(), quietly(task));
  }
  return clusters;
}

export async function medoidScan(geometry: Geometry, seed: number, task: Task): Promise<Scan> {
  const rows = sampleOf(allRows(geometry.size), SAMPLES.scan, seededRandom(seed));
  const size = rows.length;
  const matrix = await geometry.matrix(rows, rows, task);
  async function silhouetteAt(k: number): Promise<number> {
    const centers = (await bestPartition(matrix, size, k, seed, task)).points.toSorted();
    // As `clustersAround` would have it, ties included.
    const labels = allRows(size).map((row) =>
      centers.reduce(
        (best, center, i) => (matrix[center * size + row] < matrix[centers[best] * size + row] ? i : best),
        0,
      ),
    );
    centers.forEach((center, label) => (labels[center] = label));
    return meanSilhouette(matrix, allRows(size), labels, k, task.signal);
  }
  const points = await scanUpTo(Math.min(MOST_SCANNED, size - 1), silhouetteAt, task);
  return { points, sample: size < geometry.size ? size : undefined };
}
