import { seededRandom } from '../../model/random.ts';
import type { Coordinates } from '../../model/results.ts';
import { clamp } from '../../model/statistics.ts';
import type { Affinities } from './affinities.ts';
import { tsneForces } from './tsne-forces.ts';

export interface TsneOptions {
  readonly seed: number;
  /** Called after each step, with the share that is done and a way to read the map so far. */
  readonly onStep?: (fraction: number, read: () => Coordinates) => void;
}

const STEPS = 500;
/** The attraction starts at `factor` times its strength, and eases to its own between the two steps. */
const EXAGGERATION = { factor: 12, from: 50, until: 200 };
const MOMENTUM = 0.8;
/** Jacobs's (1988) rates, as in scikit-learn. Without an upper bound, a molecule with no neighbours would fly off. */
const GAIN = { rise: 0.2, fall: 0.8, least: 0.01, most: 4 };
/** Along either axis, in one step. */
const LONGEST_MOVE = 2;
/** Parts molecules that start at one point, or that the exaggeration has drawn to one. */
const NOISE = { width: 1e-3, interval: 10 };

/** Optimises a t-SNE layout from a start, by gradient descent with momentum. */
export function layOutTsne(affinities: Affinities, start: Coordinates, { seed, onStep }: TsneOptions): Coordinates {
  const { size } = affinities;
  const random = seededRandom(seed);
  const { positions, pulls, pushes, update } = tsneForces(affinities);
  [start.x, start.y].forEach((values, axis) => {
    squashed(values).forEach((value, row) => (positions[2 * row + axis] = value));
  });
  const rates = ratesOf(affinities);
  const velocities = new Float32Array(2 * size);
  const gains = new Float32Array(2 * size).fill(1);

  function shake(): void {
    for (let i = 0; i < 2 * size; i++) positions[i] += NOISE.width * (random() - 0.5);
  }

  /** Weakening the repulsion equals strengthening the attraction and lowering the rate by the same factor. */
  function move(exaggeration: number): void {
    const repulsion = update() / exaggeration;
    for (let i = 0; i < 2 * size; i++) {
      const force = pulls[i] + repulsion * pushes[i];
      const gain = force * velocities[i] > 0 ? gains[i] + GAIN.rise : gains[i] * GAIN.fall;
      gains[i] = clamp(gain, GAIN.least, GAIN.most);
      velocities[i] = clamp(MOMENTUM * velocities[i] + rates[i >> 1] * gains[i] * force, -LONGEST_MOVE, LONGEST_MOVE);
      positions[i] += velocities[i];
    }
  }

  const axisOf = (axis: number) => new Float64Array(size).map((_, row) => positions[2 * row + axis]);
  const read = () => ({ x: axisOf(0), y: axisOf(1) });

  const { factor, from, until } = EXAGGERATION;
  for (let step = 0; step < STEPS; step++) {
    if (step <= until && step % NOISE.interval === 0) shake();
    move(factor ** clamp((until - step) / (until - from), 0, 1));
    onStep?.((step + 1) / STEPS, read);
  }
  return read();
}

/** From −1 to 1, on a scale that the bulk of the values set, however far the outliers lie. */
function squashed(values: Float64Array): Float64Array {
  const sorted = values.toSorted();
  const [low, median, high] = [0.1, 0.5, 0.9].map((share) => sorted[Math.floor(share * values.length)]);
  return values.map((value) => Math.tanh((value - median) / (high - low || 1)));
}

/**
 * One over the weight of a molecule's edges. Ties go to the earlier row, so the first of many duplicates is pulled by
 * all the others, and would swing wildly at a common rate.
 */
function ratesOf({ size, rows, weights }: Affinities): Float32Array {
  const totals = new Float32Array(size).fill(1);
  rows.forEach((row, edge) => (totals[row] += weights[edge]));
  return totals.map((total) => 1 / total);
}
