// Places new points on a finished map, from their nearest neighbours among its points.
//
// A point's neighbours often lie on several islands, and their mean in the sea between. So the point starts on the
// neighbour that has the most weight around it, and climbs from there to the top of that crowd (mean shift; Fukunaga
// and Hostetler 1975). Each point is placed by itself, so its place does not depend on what else is placed.

import type { Coordinates, NeighborGraph } from '../../model/results.ts';

/** A neighbour that is further than the nearest by the mean of such excesses weighs e to the minus this. */
const DECAY = 1.5;
const SHIFTS = 10;
/** The spacing of a map is the median distance from a sample of its points to their neighbour of this rank. */
const [SPACING_RANK, SPACING_SAMPLE] = [15, 101];
/** On a small map the rank is at most this share of the points, so that the spacing stays that within an island. */
const SPACING_SHARE = 0.1;

/** Squared. Points on the very same spot are passed over, so it is 0 only if all are. */
function spacingOf({ x, y }: Coordinates): number {
  const rank = Math.min(SPACING_RANK, Math.ceil(SPACING_SHARE * x.length));
  const count = Math.min(SPACING_SAMPLE, x.length);
  const spacings = Float64Array.from({ length: count }, (_, i) => {
    const from = Math.floor((i * x.length) / count);
    const least = new Float64Array(rank).fill(Infinity);
    for (let row = 0; row < x.length; row++) {
      const squared = (x[row] - x[from]) ** 2 + (y[row] - y[from]) ** 2;
      if (squared === 0 || squared >= least[rank - 1]) continue;
      least[rank - 1] = squared;
      least.sort();
    }
    return least.findLast(Number.isFinite) ?? 0;
  });
  return spacings.sort()[count >> 1];
}

/** `graph` has a line for each new point, with one or more rows of the map. */
export function placeByNeighbors(map: Coordinates, { size, k, rows, distances }: NeighborGraph): Coordinates {
  const spacing = spacingOf(map) || 1;
  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  const [xs, ys, weights] = [new Float64Array(k), new Float64Array(k), new Float64Array(k)];
  const pull = (j: number, atX: number, atY: number) =>
    weights[j] / (1 + ((xs[j] - atX) ** 2 + (ys[j] - atY) ** 2) / spacing);

  function takeNeighbors(first: number): void {
    let excess = 0;
    for (let j = 0; j < k; j++) excess += (distances[first + j] - distances[first]) / k;
    for (let j = 0; j < k; j++) {
      xs[j] = map.x[rows[first + j]];
      ys[j] = map.y[rows[first + j]];
      weights[j] = excess > 0 ? Math.exp((DECAY * (distances[first] - distances[first + j])) / excess) : 1;
    }
  }

  function mostCrowded(): number {
    let [best, most] = [0, 0];
    for (let i = 0; i < k; i++) {
      let crowd = 0;
      for (let j = 0; j < k; j++) crowd += pull(j, xs[i], ys[i]);
      if (crowd > most) [best, most] = [i, crowd];
    }
    return best;
  }

  for (let point = 0; point < size; point++) {
    takeNeighbors(point * k);
    const start = mostCrowded();
    x[point] = xs[start];
    y[point] = ys[start];
    for (let shift = 0; shift < SHIFTS; shift++) {
      let [total, across, up] = [0, 0, 0];
      for (let j = 0; j < k; j++) {
        const force = pull(j, x[point], y[point]);
        total += force;
        across += force * (xs[j] - x[point]);
        up += force * (ys[j] - y[point]);
      }
      x[point] += across / total;
      y[point] += up / total;
    }
  }
  return { x, y };
}
