import { isLimit } from '../../model/column.ts';
import type { SarActivity } from './activity.ts';

/** The rows' values on the activity's scale. A bound, such as `>10000`, is no value, and is counted as censored. */
export function exactValues({ values, column }: SarActivity, rows: Iterable<number>) {
  const present = [...rows].filter((row) => !Number.isNaN(values[row]));
  const exact = present.filter((row) => !isLimit(column, row));
  return { rows: exact, values: exact.map((row) => values[row]), censored: present.length - exact.length };
}
