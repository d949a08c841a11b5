import { CENTROIDS, type Quantizer } from '../../model/library/quantizer.ts';
import { centroidsOf, LINE, linesOf, scratchKernel } from './kernel.ts';

/** The squared distance between the centroids `a` and `b` of sub-vector `j` is at `(256 j + a) × 256 + b`. */
export interface Tables {
  readonly m: number;
  readonly distances: Float32Array;
}

export function tablesOf(quantizer: Quantizer): Tables {
  const { m } = quantizer;
  const distances = new Float32Array(CENTROIDS ** 2 * m);
  for (let j = 0; j < m; j++) {
    const [kernel, centroids] = [scratchKernel(), centroidsOf(quantizer, j)];
    const width = centroids.length / CENTROIDS;
    const [lines, points, out] = [kernel.copyIn(linesOf(centroids)), kernel.copyIn(centroids), kernel.allocate(LINE)];
    for (let c = 0; c < CENTROIDS; c++) {
      const line = distances.subarray(CENTROIDS * (CENTROIDS * j + c), CENTROIDS * (CENTROIDS * j + c + 1));
      // Spare centroids repeat each other.
      let same = 0;
      while (c > 0 && same < width && centroids[c * width + same] === centroids[(c - 1) * width + same]) same++;
      if (same < width) kernel.exports.measure(lines, width, points + 4 * width * c, out);
      kernel.copyOut(out, line);
    }
  }
  return { m, distances };
}

/** Some clusters' codes, one cluster after another. Cluster `i` has the codes `offsets[i] .. offsets[i + 1]`. */
export interface Voters {
  readonly offsets: Uint32Array;
  readonly codes: Uint8Array;
  readonly weights: Uint32Array;
}

/**
 * For each cluster, the code with the least sum of distances to its members. Sparse voting (Matsui et al. 2017) finds
 * each byte alone, from the few centroids that occur in the cluster.
 */
export function vote({ m, distances }: Tables, { offsets: starts, codes, weights }: Voters): Uint8Array {
  const size = starts.length - 1;
  const [centers, tally] = [new Uint8Array(m * size), new Uint32Array(CENTROIDS)];
  const offsets = new Uint32Array(size + 1);
  const [positions, values] = [new Uint16Array(weights.length), new Float32Array(weights.length)];
  for (let j = 0; j < m; j++) {
    for (let cluster = 0, count = 0; cluster < size; offsets[++cluster] = count) {
      for (let i = starts[cluster]; i < starts[cluster + 1]; i++) {
        const code = codes[m * i + j];
        if (tally[code] === 0) positions[count++] = code;
        tally[code] += weights[i];
      }
      for (let i = offsets[cluster]; i < count; i++) {
        values[i] = tally[positions[i]];
        tally[positions[i]] = 0;
      }
    }
    const kernel = scratchKernel();
    const table = kernel.copyIn(distances.subarray(CENTROIDS ** 2 * j, CENTROIDS ** 2 * (j + 1)));
    const [zeros, out] = [kernel.copyIn(new Float32Array(CENTROIDS)), kernel.allocate(size)];
    kernel.exports.leastSums(zeros, table, ...kernel.copyRows({ offsets, positions, values }), out);
    kernel.copyOut(out, new Uint8Array(size)).forEach((code, cluster) => (centers[m * cluster + j] = code));
  }
  return centers;
}
