// What a split reads from columns: weights, strata and groups.

import { labelsOf, type Labels } from '../../methods/splitters/labels.ts';
import { cellText, type Column } from '../../model/column.ts';
import { inOneUnit } from '../../model/companions.ts';
import { columnOf, type Space } from '../../model/space.ts';
import { cellLabel } from '../../model/wording.ts';

/** Numbers with more distinct values than `classes` are cut into `bins` of equal count. */
const STRATA = { classes: 10, bins: 5 };

/** Each distinct value is a group. */
export function groupsIn(column: Column): Labels {
  if (column.kind === 'text') return labelsOf(column.codes);
  const codes = new Map([[NaN, -1]]);
  return labelsOf(Int32Array.from(column.values, (value) => codes.get(value) ?? codes.set(value, codes.size).size - 1));
}

/** For each row, 1 if no column is named. They are scaled so that the largest is 1, which no result depends on. */
export function weightsOf(space: Space, name?: string): Float64Array {
  if (name === undefined) return new Float64Array(space.size).fill(1);
  const column = inOneUnit(space, columnOf(space, name));
  if (column.kind !== 'number')
    throw new Error(`The column "${name}" does not hold numbers, so it cannot give weights.`);
  const row = column.values.findIndex((weight) => !(weight > 0 && weight < Infinity));
  if (row >= 0) {
    const found = cellText(column, row) || 'none';
    throw new Error(
      `A weight must be above 0, but row ${row} (id "${cellText(space.ids, row)}") has ${found} in the column "${name}".`,
    );
  }
  const largest = column.values.reduce((most, weight) => Math.max(most, weight), 0);
  return column.values.map((weight) => weight / largest);
}

function quantileBins(values: Float64Array): Int32Array {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const edges = Array.from(
    { length: STRATA.bins - 1 },
    (_, i) => sorted[Math.floor(((i + 1) * sorted.length) / STRATA.bins)],
  );
  // A value that is itself several edges, as a limit of detection can be, gets a bin of its own.
  const binOf = (value: number) =>
    edges.filter((edge, i) => (edge === (edges[i - 1] ?? sorted[0]) ? edge < value : edge <= value)).length;
  return Int32Array.from(values, (value) => (Number.isNaN(value) ? -1 : binOf(value)));
}

/** Missing values are a stratum too. */
export function strataIn(column: Column): Labels & { readonly nameOf: (stratum: number) => string } {
  const classes = groupsIn(column);
  const values = column.kind !== 'text' && classes.count > STRATA.classes ? column.values : undefined;
  const strata = labelsOf((values ? quantileBins(values) : classes.labels).map((code) => code + 1));
  const [lowest, highest] = [new Int32Array(strata.count).fill(-1), new Int32Array(strata.count).fill(-1)];
  strata.labels.forEach((stratum, row) => {
    if (lowest[stratum] < 0) lowest[stratum] = highest[stratum] = row;
    if (values && values[row] < values[lowest[stratum]]) lowest[stratum] = row;
    if (values && values[row] > values[highest[stratum]]) highest[stratum] = row;
  });
  function nameOf(stratum: number): string {
    const [from, to] = [cellLabel(column, lowest[stratum]), cellLabel(column, highest[stratum])];
    return from === '' ? `those without ${column.name}` : `${column.name} ${from === to ? from : `${from} to ${to}`}`;
  }
  return { ...strata, nameOf };
}
