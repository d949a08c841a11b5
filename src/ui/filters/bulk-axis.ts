import type { DateColumn, NumberColumn } from '../../model/column.ts';
import { axisOf, clamp, type Axis } from '../../model/statistics.ts';

/** The share of the values at either end that may count as outliers. */
const TAIL = 0.01;
/** The quantiles are those of about this many rows, which is enough to lay out a picture. */
const SAMPLE = 4096;
/** An end is cut off if its outliers stretch further than this many times the range of the rest. */
const STRETCH = 0.5;

/**
 * A column's axis, without the far ends that a few outliers would leave empty, as peptides do to molecular weights.
 * The outliers lie at 0 and 1, where a brush sets no bound.
 */
export function bulkAxis(column: NumberColumn | DateColumn, log: boolean): Axis {
  const whole = axisOf(column, log);
  const { values } = column;
  const stride = Math.ceil(values.length / SAMPLE);
  const sample = Float64Array.from({ length: Math.ceil(values.length / stride) }, (_, i) => values[i * stride]);
  const places = sample.map(whole.position).filter(Number.isFinite).sort();
  const tail = Math.floor(TAIL * places.length);
  const [low, high] = [places[tail], places[places.length - 1 - tail]];
  if (column.kind === 'date' || tail === 0 || low === high) return whole;

  const reach = STRETCH * (high - low);
  const [start, end] = [low > reach ? low : 0, 1 - high > reach ? high : 1];
  const valueAt = (position: number) => whole.valueAt(start + position * (end - start));
  return {
    log,
    min: start > 0 ? valueAt(0) : whole.min,
    max: end < 1 ? valueAt(1) : whole.max,
    position: (value) => clamp((whole.position(value) - start) / (end - start), 0, 1),
    valueAt,
  };
}
