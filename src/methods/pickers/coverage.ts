// How much of a space its picks stand for, beside as many picks at random.

import type { Geometry } from '../../model/geometry.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { quietly, type Task } from '../../model/task.ts';
import { isWithin } from '../comparing/overlap.ts';

export interface Coverage {
  readonly radius: number;
  /** The number of molecules that the shares were taken on, if that is only a sample. */
  readonly sample?: number;
  /** The distance between the two picks that are most alike. Absent for one pick, and for very many. */
  readonly closest?: { readonly picked: number; readonly random: number };
  /** The share of the molecules within the radius of one of the first `count` picks. */
  readonly points: readonly { readonly count: number; readonly picked: number; readonly random: number }[];
}

const COVERAGE_RADIUS = 0.6;
const POINTS = 20;
/** A share of this many has a standard error of at most 0.4%. */
const SAMPLE = 20_000;

/** For each count, the distance from each of `rows` to the nearest of that many picks. */
async function nearestByCount(geometry: Geometry, rows: Uint32Array, picks: Uint32Array, counts: number[], task: Task) {
  const found: Float64Array[] = [];
  for (const [i, count] of counts.entries()) {
    task.report({ stage: 'Coverage', fraction: count / picks.length });
    const { distances } = await geometry.nearest(rows, picks.subarray(counts[i - 1] ?? 0, count), 1, quietly(task));
    found.push(distances.map((distance, at) => Math.min(distance, found[i - 1]?.[at] ?? Infinity)));
  }
  return found;
}

async function closestAmong(geometry: Geometry, rows: Uint32Array, task: Task): Promise<number> {
  const nearest = await geometry.nearest(rows, rows, 2, quietly(task));
  return nearest.distances.filter((_, i) => nearest.rows[i] !== rows[i >> 1]).sort()[0];
}

/** Without a radius, an unbounded metric takes the one within which random picks cover half. */
export async function coverageOf(
  geometry: Geometry,
  among: Uint32Array,
  picks: Uint32Array,
  given: number | undefined,
  task: Task,
): Promise<Coverage> {
  const random = seededRandom(1);
  const [rows, chance] = [SAMPLE, picks.length].map((count) => shuffle(among.slice(), random).slice(0, count));
  const counts = [...new Set(Array.from({ length: POINTS }, (_, i) => Math.ceil(((i + 1) * picks.length) / POINTS)))];
  const [own, others] = await Promise.all([
    nearestByCount(geometry, rows, picks, counts, task),
    nearestByCount(geometry, rows, chance, counts, quietly(task)),
  ]);
  const median = others[others.length - 1].toSorted()[rows.length >> 1];
  const radius = given ?? (geometry.isBounded ? COVERAGE_RADIUS : Number(median.toPrecision(2)));
  const closest =
    picks.length > 1 && picks.length <= SAMPLE
      ? { picked: await closestAmong(geometry, picks, task), random: await closestAmong(geometry, chance, task) }
      : undefined;
  const share = (distances: Float64Array) =>
    distances.filter((distance) => isWithin(distance, radius, geometry)).length / rows.length;
  return {
    radius,
    closest,
    sample: rows.length < among.length ? rows.length : undefined,
    points: counts.map((count, i) => ({ count, picked: share(own[i]), random: share(others[i]) })),
  };
}
