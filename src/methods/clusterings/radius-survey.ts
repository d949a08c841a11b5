// What is worked out once for a space, so that any radius can then be tried at once.

import { allRows } from '../../model/arrays.ts';
import type { Geometry, RadiusGraph } from '../../model/geometry.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';

export interface ExamplePair {
  readonly rows: readonly [number, number];
  readonly distance: number;
}

export interface RadiusSurvey {
  /** The same answers as the geometry that was surveyed, but from memory where the radius allows. */
  readonly geometry: Geometry;
  /** A round distance that takes in most pairs. */
  readonly widest: number;
  /** Near and far ones, by rising distance. */
  readonly examples: readonly ExamplePair[];
}

/** The entries of the graph that is kept. Each takes 12 bytes. */
const KEPT_PAIRS = 3_000_000;
/** The spread of the distances is judged from each probe to each partner. */
const [PROBES, PARTNERS] = [400, 2000];
/** Each probe gives this many examples with its nearest neighbours, and as many with random partners. */
const EXAMPLES_EACH = 8;
const ROWS_A_BREATH = 4096;

/** The next of 1, 2 or 5 times a power of ten. */
function roundUp(value: number): number {
  if (!(value > 0)) return 1;
  const exponent = Math.floor(Math.log10(value));
  const rounds = [1, 2, 5, 10].map((digits) => Number(`${digits}e${exponent}`));
  return rounds.find((round) => round >= value) ?? value;
}

/** Answers the questions of Butina and sphere exclusion from a graph, for any radius up to its `reach`. */
function remembering(geometry: Geometry, { offsets, rows, distances }: RadiusGraph, reach: number): Geometry {
  return {
    ...geometry,
    async neighborCounts(radius, task) {
      if (radius > reach) return geometry.neighborCounts(radius, task);
      const counts = new Uint32Array(geometry.size);
      for (let row = 0; row < counts.length; row++) {
        if (row % ROWS_A_BREATH === 0) await breathe(task.signal);
        for (let at = offsets[row]; at < offsets[row + 1]; at++) counts[row] += Number(distances[at] <= radius);
      }
      return counts;
    },
    // Those two methods list no target twice, and ignore the pair of a row with itself, which the graph lacks.
    async visitWithin(queries, targets, radius, visit, task) {
      if (radius > reach) return geometry.visitWithin(queries, targets, radius, visit, task);
      const places = new Int32Array(geometry.size).fill(-1);
      for (let place = 0; place < targets.length; place++) places[targets[place]] = place;
      for (let query = 0; query < queries.length; query++) {
        if (query % ROWS_A_BREATH === 0) await breathe(task.signal);
        for (let at = offsets[queries[query]], end = offsets[queries[query] + 1]; at < end; at++) {
          if (distances[at] <= radius && places[rows[at]] >= 0) visit(query, places[rows[at]], distances[at]);
        }
      }
    },
  };
}

export async function surveyOf(geometry: Geometry, task: Task): Promise<RadiusSurvey> {
  const { size } = geometry;
  const shuffled = shuffle(allRows(size), seededRandom(1));
  const [probes, partners] = [shuffled.slice(0, PROBES), shuffled.slice(-PARTNERS)];
  const matrix = await geometry.matrix(probes, partners, quietly(task));
  const nearest = await geometry.nearest(probes, shuffled, EXAMPLES_EACH + 1, quietly(task));

  const examples: ExamplePair[] = [];
  probes.forEach((probe, i) => {
    for (let rank = 0; rank < nearest.k; rank++) {
      const [near, far] = [i * nearest.k + rank, (i * nearest.k + rank) % partners.length];
      examples.push({ rows: [probe, nearest.rows[near]], distance: nearest.distances[near] });
      examples.push({ rows: [probe, partners[far]], distance: matrix[i * partners.length + far] });
    }
  });

  await breathe(task.signal);
  const spread = matrix.sort();
  const widest = roundUp(spread[Math.floor(0.9 * spread.length)]);
  // The reach stops short of the first distance that is too many, since any number of pairs may tie there.
  const tooFar = spread.at(Math.floor((spread.length * KEPT_PAIRS) / size ** 2)) ?? Infinity;
  const reach = tooFar > widest ? widest : spread[spread.indexOf(tooFar) - 1];
  return {
    geometry: reach === undefined ? geometry : remembering(geometry, await geometry.pairsWithin(reach, task), reach),
    widest,
    examples: examples.filter(({ rows }) => rows[0] !== rows[1]).sort((a, b) => a.distance - b.distance),
  };
}

/** The pairs whose distances are closest to the radius. No molecule comes twice. */
export function examplesAt(examples: readonly ExamplePair[], radius: number, count: number): ExamplePair[] {
  const chosen: ExamplePair[] = [];
  const gapOf = ({ distance }: ExamplePair) => Math.abs(distance - radius);
  for (const pair of examples.toSorted((a, b) => gapOf(a) - gapOf(b))) {
    if (chosen.length === count) break;
    if (!chosen.some(({ rows }) => rows.some((row) => pair.rows.includes(row)))) chosen.push(pair);
  }
  return chosen;
}
