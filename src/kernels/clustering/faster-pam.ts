// FasterPAM (Schubert and Rousseeuw 2021). Each point remembers its two nearest medoids, so one pass over a candidate's
// distances prices its swap with all k medoids at once. The best of these swaps is made as soon as it is found.
//
// The distance from candidate `c` to point `p` is at `c * size + p`, so that this pass reads memory in order.

import { breathe } from '../../model/task.ts';

/** A smaller share of the loss is rounding error, and swapping for it might never end. */
const LEAST_GAIN = 1e-12;
/** Candidates between two breaths. */
const SLICE = 64;

function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > largest) largest = values[i];
  return largest;
}

class Medoids {
  readonly points: Uint32Array;
  /** For each point, an index into `points`. */
  readonly nearest: Uint32Array;
  loss = 0;
  readonly #matrix: Float64Array;
  readonly #second: Uint32Array;
  readonly #toNearest: Float64Array;
  readonly #toSecond: Float64Array;
  /** For each medoid, by how much the loss would rise without it. */
  readonly #removal: Float64Array;
  readonly #change: Float64Array;
  /** Stands for the distance to a second medoid, where there is only one. */
  readonly #far: number;

  constructor(matrix: Float64Array, size: number, start: Uint32Array) {
    this.#matrix = matrix;
    this.#far = start.length > 1 ? Infinity : 2 * largestOf(matrix) + 1;
    this.points = start.slice();
    [this.nearest, this.#second] = [new Uint32Array(size), new Uint32Array(size)];
    [this.#toNearest, this.#toSecond] = [new Float64Array(size), new Float64Array(size)];
    [this.#removal, this.#change] = [new Float64Array(start.length), new Float64Array(start.length)];
    for (let point = 0; point < size; point++) this.#place(point);
    this.#tally();
  }

  /** Whether the candidate took a medoid's place. */
  offer(candidate: number): boolean {
    if (this.points.includes(candidate)) return false;
    const { nearest } = this;
    const [matrix, toNearest, toSecond, change] = [this.#matrix, this.#toNearest, this.#toSecond, this.#change];
    const size = nearest.length;
    change.set(this.#removal);
    let shared = 0;
    for (let point = 0, at = candidate * size; point < size; point++, at++) {
      const distance = matrix[at];
      if (distance >= toSecond[point]) continue;
      const gain = Math.min(0, distance - toNearest[point]);
      shared += gain;
      change[nearest[point]] += distance - gain - toSecond[point];
    }
    let best = 0;
    for (let medoid = 1; medoid < change.length; medoid++) if (change[medoid] < change[best]) best = medoid;
    if (!(shared + change[best] < -LEAST_GAIN * this.loss) || this.loss === 0) return false;
    this.#swap(best, candidate);
    return true;
  }

  #swap(medoid: number, candidate: number): void {
    const size = this.nearest.length;
    this.points[medoid] = candidate;
    for (let point = 0; point < size; point++) {
      if (this.nearest[point] === medoid || this.#second[point] === medoid) this.#place(point);
      else this.#meet(point, medoid, this.#matrix[candidate * size + point]);
    }
    this.#tally();
  }

  #place(point: number): void {
    const { points, nearest } = this;
    this.#toNearest[point] = this.#toSecond[point] = this.#far;
    for (let i = 0; i < points.length; i++) this.#meet(point, i, this.#matrix[points[i] * nearest.length + point]);
  }

  #meet(point: number, medoid: number, distance: number): void {
    if (distance < this.#toNearest[point]) {
      this.#second[point] = this.nearest[point];
      this.#toSecond[point] = this.#toNearest[point];
      this.nearest[point] = medoid;
      this.#toNearest[point] = distance;
    } else if (distance < this.#toSecond[point]) {
      this.#second[point] = medoid;
      this.#toSecond[point] = distance;
    }
  }

  #tally(): void {
    let loss = 0;
    this.#removal.fill(0);
    for (let point = 0; point < this.nearest.length; point++) {
      loss += this.#toNearest[point];
      this.#removal[this.nearest[point]] += this.#toSecond[point] - this.#toNearest[point];
    }
    this.loss = loss;
  }
}

export interface Partition {
  readonly points: Uint32Array;
  /** The sum of each point's distance to its nearest medoid. */
  readonly loss: number;
}

/** Swaps medoids, from `start` on, until no single swap lowers the loss. */
export async function fasterPam(
  matrix: Float64Array,
  size: number,
  start: Uint32Array,
  signal: AbortSignal,
): Promise<Partition> {
  const medoids = new Medoids(matrix, size, start);
  for (let candidate = 0, refused = 0; refused < size; candidate = (candidate + 1) % size) {
    if (candidate % SLICE === 0) await breathe(signal);
    refused = medoids.offer(candidate) ? 0 : refused + 1;
  }
  return medoids;
}
