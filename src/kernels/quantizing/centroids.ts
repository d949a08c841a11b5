// The centroids of one sub-vector: finding them by k-means, and coding by them.

import { sumOf } from '../../model/arrays.ts';
import { vectorCount, type Vectors } from '../../model/features/vectors.ts';
import { CENTROIDS, type Quantizer } from '../../model/library/quantizer.ts';
import { seededRandom } from '../../model/random.ts';
import { centroidsOf, LINE, linesOf, scratchKernel } from './kernel.ts';
import { subVectorsOf, type SubVectors } from './sub-vectors.ts';

/** As in FAISS. */
const MOST_ROUNDS = 25;
/** k-means ends once no greater share of the points changes its centroid. */
const SETTLED = 0.005;

function nearestCentroids(centroids: Float32Array, points: SubVectors): Uint8Array {
  const { width, weights } = points;
  const kernel = scratchKernel();
  const [scratch, out] = [kernel.allocate(LINE * (width + 1) + 4 * width), kernel.allocate(weights.length)];
  kernel.exports.nearestCentroids(kernel.copyIn(linesOf(centroids)), width, ...kernel.copyRows(points), scratch, out);
  return kernel.copyOut(out, new Uint8Array(weights.length));
}

function pointOf({ width, offsets, positions, values }: SubVectors, row: number): Float32Array {
  const point = new Float32Array(width);
  for (let i = offsets[row]; i < offsets[row + 1]; i++) point[positions[i]] = values[i];
  return point;
}

/** k-means++ (Arthur and Vassilvitskii 2007): each start is drawn by its squared distance from the earlier ones. */
function spreadRows(points: SubVectors, random: () => number): number[] {
  const { offsets, positions, values, weights } = points;
  const distances = new Float64Array(weights.length).fill(Infinity);
  const [chances, rows] = [Float64Array.from(weights), [] as number[]];
  let total = sumOf(chances);
  while (rows.length < CENTROIDS) {
    let drawn = 0;
    for (let left = random() * total; drawn < chances.length - 1 && left >= chances[drawn];) left -= chances[drawn++];
    rows.push(drawn);
    const point = pointOf(points, drawn);
    const norm = point.reduce((sum, value) => sum + value * value, 0);
    total = 0;
    for (let row = 0; row < weights.length; row++) {
      let distance = norm;
      for (let i = offsets[row]; i < offsets[row + 1]; i++)
        distance += values[i] * (values[i] - 2 * point[positions[i]]);
      if (distance < distances[row]) {
        distances[row] = Math.max(0, distance);
        chances[row] = weights[row] * distances[row];
      }
      total += chances[row];
    }
  }
  return rows;
}

/** A centroid without points stays where it is. */
function moveToMeans(centroids: Float32Array, points: SubVectors, codes: Uint8Array): void {
  const { width, offsets, positions, values, weights } = points;
  const [sums, totals] = [new Float64Array(centroids.length), new Float64Array(CENTROIDS)];
  for (let row = 0; row < codes.length; row++) {
    totals[codes[row]] += weights[row];
    for (let i = offsets[row], start = codes[row] * width; i < offsets[row + 1]; i++)
      sums[start + positions[i]] += weights[row] * values[i];
  }
  for (let c = 0; c < CENTROIDS; c++)
    if (totals[c] > 0) for (let i = c * width; i < (c + 1) * width; i++) centroids[i] = sums[i] / totals[c];
}

/** Up to 256 points are their own centroids. The spare ones repeat the first, which wins every tie with them. */
export function fitCentroids(points: SubVectors, seed: number): Float32Array {
  const { width, weights } = points;
  const centroids = new Float32Array(CENTROIDS * width);
  const starts = weights.length > CENTROIDS ? spreadRows(points, seededRandom(seed)) : [...weights.keys()];
  for (let c = 0; c < CENTROIDS; c++) centroids.set(pointOf(points, starts.at(c) ?? 0), c * width);
  if (weights.length <= CENTROIDS) return centroids;

  let earlier: Uint8Array | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const codes = nearestCentroids(centroids, points);
    moveToMeans(centroids, points, codes);
    if (earlier && earlier.filter((code, row) => code !== codes[row]).length <= SETTLED * codes.length) break;
    earlier = codes;
  }
  return centroids;
}

export function codesOf(quantizer: Quantizer, vectors: Vectors): Uint8Array {
  const { m, bounds } = quantizer;
  const codes = new Uint8Array(m * vectorCount(vectors));
  let j = 0;
  for (const points of subVectorsOf(vectors, bounds)) {
    const [nearest, kinds] = [nearestCentroids(centroidsOf(quantizer, j), points), points.kinds];
    for (let row = 0; row < kinds.length; row++) codes[m * row + j] = nearest[kinds[row]];
    j++;
  }
  return codes;
}
