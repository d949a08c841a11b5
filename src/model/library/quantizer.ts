import { MOST_WIDTH } from '../features/vectors.ts';

/** The centroids of each sub-vector, so that a code is one byte. */
export const CENTROIDS = 256;
export const MOST_SUB_VECTORS = 64;
export const MOST_CLUSTERS = 100_000;
/** Beyond this, sums of squares could overflow single precision. */
export const MOST_QUANTIZED = 1e12;

/**
 * A product quantiser (Jégou, Douze and Schmid 2011). A vector is cut into `m` sub-vectors, and its code is the nearest
 * centroid of each. Codes are `m` bytes a vector, one vector after another.
 */
export interface Quantizer {
  readonly width: number;
  readonly m: number;
  /** Sub-vector `j` has the positions `bounds[j] .. bounds[j + 1]`. */
  readonly bounds: Uint32Array;
  /** Its centroid `c` starts at `CENTROIDS * bounds[j] + c * (bounds[j + 1] − bounds[j])`. */
  readonly centroids: Float32Array;
}

/** MQN's counts, and Morgan's bits at radius 2. */
export const FEATURE_WIDTHS = { mqn: 42, morgan: 2048 };

/** All that is needed to give a molecule its cluster. */
export interface LibraryModel {
  readonly features: 'mqn' | 'morgan';
  readonly quantizer: Quantizer;
  /** The code of each cluster's centre, by cluster id. No two are equal. */
  readonly centers: Uint8Array;
  readonly seed: number;
}

/** Six sub-vectors of seven for MQN, as in Chelombus. */
export function defaultM(width: number): number {
  return Math.min(width, width <= 64 ? 6 : 8);
}

export function mostSubVectors(width: number): number {
  return Math.min(width, MOST_SUB_VECTORS);
}

export function clusterCount({ centers, quantizer }: Pick<LibraryModel, 'centers' | 'quantizer'>): number {
  return centers.length / quantizer.m;
}

/** What is wrong with a quantiser from outside, if anything is. */
export function quantizerFault({ width, m, bounds, centroids }: Quantizer): string | undefined {
  if (m < 1 || m > MOST_SUB_VECTORS || bounds.length !== m + 1)
    return `it must have 1 to ${MOST_SUB_VECTORS} sub-vectors, and one more bound`;
  if (bounds[0] !== 0 || bounds[m] !== width || bounds.some((bound, j) => j > 0 && bound <= bounds[j - 1]))
    return 'its bounds do not rise from 0 to its width';
  if (width > MOST_WIDTH || centroids.length !== CENTROIDS * width) return 'its centroids do not fit its width';
  // The limit itself rounds down in single precision, so no centroid of allowed vectors passes it.
  return centroids.every((value) => Math.abs(value) <= MOST_QUANTIZED) ? undefined : 'a centroid is out of range';
}
