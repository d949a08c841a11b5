// Rows in the order of their values.

/** Best first, ties to the earlier row, missing values last. */
export function ranked(rows: Uint32Array, values: Float64Array, descending: boolean): Uint32Array {
  const sign = descending ? -1 : 1;
  const missing = (row: number) => Number(Number.isNaN(values[row]));
  // A difference with a missing value is NaN, which `||` passes over.
  return rows.toSorted((a, b) => sign * (values[a] - values[b]) || missing(a) - missing(b) || a - b);
}

/** The best `limit` of some rows, which must be ascending. It sorts only those that might be among them. */
export function best(rows: Uint32Array, values: Float64Array, descending: boolean, limit: number): Uint32Array {
  let leaders: number[] = [];
  let bar = -Infinity;
  const sign = descending ? 1 : -1;
  const pruned = () => ranked(Uint32Array.from(leaders), values, descending).subarray(0, limit);
  for (let i = 0; i < rows.length; i++) {
    if (!(sign * values[rows[i]] > bar) || leaders.push(rows[i]) < 2 * limit + 64) continue;
    leaders = [...pruned()];
    bar = sign * values[leaders[limit - 1]];
  }
  return pruned();
}
