/** The rows that share each label, without an array for each, since there may be half a million labels. */
export interface Groups {
  /** Label `i` has the entries `offsets[i] .. offsets[i + 1]` of `rows`, ascending. */
  readonly offsets: Uint32Array;
  readonly rows: Uint32Array;
}

/** Labels run from 0 to below `count`. A row with a negative one is in no group. */
export function groupsOf(labels: Uint32Array | Int32Array, count: number): Groups {
  const offsets = new Uint32Array(count + 1);
  for (let row = 0; row < labels.length; row++) if (labels[row] >= 0) offsets[labels[row] + 1]++;
  for (let label = 0; label < count; label++) offsets[label + 1] += offsets[label];
  const [next, rows] = [offsets.slice(), new Uint32Array(offsets[count])];
  for (let row = 0; row < labels.length; row++) if (labels[row] >= 0) rows[next[labels[row]]++] = row;
  return { offsets, rows };
}

export function membersOf({ offsets, rows }: Groups, label: number): Uint32Array {
  return rows.subarray(offsets[label], offsets[label + 1]);
}

/**
 * Each label's place, from 0, when the largest group comes first. Ties go to the group with the earlier row, as in the
 * map's legend. No group may be empty.
 */
export function placesBySize({ offsets, rows }: Groups): Uint32Array {
  const byFirstRow = groupsOf(
    offsets.subarray(0, -1).map((start) => rows[start]),
    rows.length,
  ).rows;
  const sizes = byFirstRow.map((label) => offsets[label + 1] - offsets[label]);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const shortfalls = sizes.map((size) => largest - size);
  const places = new Uint32Array(sizes.length);
  groupsOf(shortfalls, largest + 1).rows.forEach((i, place) => (places[byFirstRow[i]] = place));
  return places;
}
