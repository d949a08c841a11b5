import type { NeighborGraph } from '../../model/results.ts';

export interface Affinities extends Pick<NeighborGraph, 'size' | 'k' | 'rows'> {
  /** p(j|i) for each neighbour j of each molecule i. A molecule's add up to 1, or to 0 if all are unrelated to it. */
  readonly weights: Float32Array;
}

/** Of the entropy, in nats, as in scikit-learn. */
const TOLERANCE = 1e-5;
/** Ends the search where ties, or too few neighbours, put the perplexity out of reach. */
const MOST_STEPS = 100;

/**
 * t-SNE's conditional probabilities (van der Maaten and Hinton 2008, equation 1), over the neighbours alone.
 * Molecules as far apart as `unrelated` are not joined.
 */
export function affinitiesOf(graph: NeighborGraph, perplexity: number, unrelated: number): Affinities {
  const { size, k, rows, distances } = graph;
  const weights = new Float32Array(size * k);
  for (let first = 0; first < size * k; first += k) {
    const related = distances.subarray(first, first + k).filter((distance) => distance < unrelated);
    weights.set(gaussianWeights(related, Math.log(perplexity)), first);
  }
  return { size, k, rows, weights };
}

/** Shares in proportion to exp(−β · distance²), with β bisected until they have the entropy. The distances rise. */
function gaussianWeights(distances: Float64Array, entropy: number): Float64Array {
  // Rounding can leave the distance between parallel vectors just below zero.
  const squares = distances.map((distance) => Math.max(0, distance) ** 2);
  // From 0 to 1, so that neither the unit of the distance nor an outlier's remoteness matters.
  const span = squares[squares.length - 1] - squares[0] || 1;
  const excesses = squares.map((square) => (square - squares[0]) / span);

  const weights = new Float64Array(distances.length);
  let [low, beta, high, sum] = [0, 1, Infinity, 0];
  for (let step = 0; step < MOST_STEPS; step++) {
    let moment = 0;
    sum = 0;
    for (let rank = 0; rank < weights.length; rank++) {
      sum += weights[rank] = Math.exp(-beta * excesses[rank]);
      moment += weights[rank] * excesses[rank];
    }
    const surplus = Math.log(sum) + (beta * moment) / sum - entropy;
    if (Math.abs(surplus) < TOLERANCE) break;
    if (surplus > 0) low = beta;
    else high = beta;
    beta = Math.min(2 * beta, (low + high) / 2);
  }
  return weights.map((weight) => weight / sum);
}
