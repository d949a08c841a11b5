import { breathe } from '../../model/task.ts';

/** Rows between two breaths. */
const SLICE = 64;

/** Rousseeuw's (1987), from a row's distances to all rows. As in scikit-learn, it is 0 for a row that is alone. */
function silhouetteOf(row: number, distances: Float64Array, labels: Uint32Array, sizes: Uint32Array): number {
  const own = labels[row];
  if (sizes[own] === 1) return 0;
  const sums = new Float64Array(sizes.length);
  for (let other = 0; other < labels.length; other++) sums[labels[other]] += distances[other];
  const within = (sums[own] - distances[row]) / (sizes[own] - 1);
  let between = Infinity;
  for (let label = 0; label < sizes.length; label++)
    if (label !== own && sums[label] / sizes[label] < between) between = sums[label] / sizes[label];
  return (between - within) / Math.max(between, within) || 0;
}

/** The mean over `rows`. `matrix` holds their distances to all rows, and labels are below `count`. */
export async function meanSilhouette(
  matrix: Float64Array,
  rows: Uint32Array,
  labels: Uint32Array,
  count: number,
  signal: AbortSignal,
): Promise<number> {
  const size = labels.length;
  const sizes = new Uint32Array(count);
  for (const label of labels) sizes[label]++;
  let sum = 0;
  for (const [i, row] of rows.entries()) {
    if (i % SLICE === 0) await breathe(signal);
    sum += silhouetteOf(row, matrix.subarray(i * size, (i + 1) * size), labels, sizes);
  }
  return sum / rows.length;
}
