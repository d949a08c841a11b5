// A group with no edge to the rest drifts off for as long as a layout runs, and the rest then fills a corner of the view.
// How far it went says nothing, so the empty bands that cross the whole map are narrowed. No group changes its shape.

import type { Coordinates } from '../../model/results.ts';
import { extentOf } from '../../model/statistics.ts';

/** The bins in a gap of the greatest width. */
const BINS = 8;

function narrowed(values: Float64Array, widest: number): Float64Array {
  if (values.length === 0) return values;
  const { min, max } = extentOf(values);
  const binOf = (value: number) => Math.floor((BINS * (value - min)) / widest);
  const isTaken = new Uint8Array(binOf(max) + 1);
  for (const value of values) isTaken[binOf(value)] = 1;
  let [empty, dropped] = [0, 0];
  const shifts = Float64Array.from(isTaken, (taken) => {
    empty = taken ? 0 : empty + 1;
    if (empty > BINS) dropped++;
    return (dropped * widest) / BINS;
  });
  return values.map((value) => value - shifts[binOf(value)]);
}

/** A wider band becomes `widest` across, or up to a quarter more. */
export function withNarrowGaps({ x, y }: Coordinates, widest: number): Coordinates {
  return { x: narrowed(x, widest), y: narrowed(y, widest) };
}
