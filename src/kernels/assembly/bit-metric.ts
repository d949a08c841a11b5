// The metric, as the bit-column kernel needs it. Every metric improves with the intersection, so a list's worst
// distance translates into a least useful intersection: its need.

import { distanceOf } from './lists';

export let width = 0;
/** The default metric has its formula and its needs in closed form here, which saves the calls to JavaScript. */
let isTanimoto = false;

export function useMetric(columns: i32, tanimoto: bool): void {
  width = columns;
  isTanimoto = tanimoto;
}

@inline
export function distanceBetween(own: i32, other: i32, common: i32): f64 {
  return isTanimoto ? 1.0 - <f64>common / <f64>max(1, own + other - common) : distanceOf(own, other, common);
}

/**
 * The least intersection that puts a molecule with `other` or more bits within `worst` of one with `own` bits. If there
 * is none, it is one more than the smaller popcount. Rounding can only lower it, so no neighbour is lost.
 */
@inline
export function needOf(worst: f64, own: i32, other: i32, guess: i32): i32 {
  if (!isTanimoto) return searchNeed(worst, own, other, guess);
  // c / (a + b − c) ≥ s holds when c ≥ (a + b) · s / (1 + s).
  const similarity = worst < 1.0 ? 1.0 - worst : 0.0;
  return min(<i32>ceil((similarity / (1.0 + similarity)) * <f64>(own + other) - 1e-6), min(own, other) + 1);
}

/** A need changes little, so the search gallops away from the last one. */
function searchNeed(worst: f64, own: i32, other: i32, guess: i32): i32 {
  if (other == 0) return 0;
  let high = min(own, other) + 1;
  let low = max(0, own + other - width);
  for (let step = 1; low < high; step *= 2) {
    if (guess < low || guess >= high) guess = (low + high) >> 1;
    if (distanceOf(own, other, guess) <= worst + 1e-9) {
      high = guess;
      guess -= step;
    } else {
      low = guess + 1;
      guess += step;
    }
    step = min(step, width);
  }
  return low;
}
