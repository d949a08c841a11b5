// The columns in which some rows differ most from others.

import { chanceOfAtLeast, compareNumbers } from '../../methods/explaining/statistics.ts';
import type { Column, DateColumn, NumberColumn, TextColumn } from '../../model/column.ts';
import type { ColumnContrast } from '../../model/maps/explanation.ts';
import type { Axes } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { suitsLogScale } from '../../model/statistics.ts';
import { breathe, type Task } from '../../model/task.ts';
import { textCount } from '../../model/texts.ts';
import { computePool } from '../pools.ts';
import { moved } from '../transfer.ts';

/** Two sets of rows with none in common. */
export interface Sides {
  readonly inside: Uint32Array;
  readonly outside: Uint32Array;
}

const LEAST_EFFECT = 0.15;
/** Three standard deviations, and the chance of as many. */
const LEAST_Z = 3;
const MOST_CHANCE = 0.0027;
/** Values. Sorting more would hold up the page. */
const MOST_SORTED_HERE = 50_000;
/** A number that only names a row. */
const SERIAL = /(?:^|[\W_])(?:[cs]?id|idx|index|molregno)$|^unnamed: \d+$/i;

function presentIn(values: Float64Array, rows: Uint32Array): Float64Array {
  const present = new Float64Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) if (!Number.isNaN(values[rows[i]])) present[count++] = values[rows[i]];
  return present.subarray(0, count);
}

async function contrastNumbers(column: NumberColumn | DateColumn, { inside, outside }: Sides, { signal }: Task) {
  const [own, rest] = [inside, outside].map((rows) => presentIn(column.values, rows));
  const missing = [inside.length - own.length, outside.length - rest.length];
  if (own.length < 2 || rest.length < 2) return undefined;
  const rounds = column.kind === 'number';
  const { delta, z, range, counts, quantiles } =
    own.length + rest.length <= MOST_SORTED_HERE
      ? compareNumbers(own, rest, rounds)
      : await computePool.run((remote) => remote.compareNumbers(moved(own), moved(rest), rounds), { signal });
  if (Math.abs(z) < LEAST_Z) return undefined;
  const spreadOf = (side: number) => ({ quantiles: quantiles[side], missing: missing[side] });
  return {
    filter: { kind: 'range', column: column.name, ...range, keepMissing: false, log: suitsLogScale(column) },
    effect: delta,
    inside: { count: counts[0], of: inside.length },
    outside: { count: counts[1], of: outside.length },
    spreads: [spreadOf(0), spreadOf(1)],
  } satisfies ColumnContrast;
}

/** The category whose share gains most. To have no value is a category too. */
function contrastCategories({ name, codes, labels }: TextColumn, { inside, outside }: Sides) {
  const [own, rest] = [inside, outside].map((rows) => {
    const counts = new Uint32Array(textCount(labels) + 1);
    for (let i = 0; i < rows.length; i++) counts[codes[rows[i]] + 1]++;
    return counts;
  });
  const gainOf = (code: number) => own[code + 1] / inside.length - rest[code + 1] / outside.length;
  // By row, so that a tie does not go by the codes.
  let best = codes[inside[0]];
  for (let i = 0; i < inside.length; i++) if (gainOf(codes[inside[i]]) > gainOf(best)) best = codes[inside[i]];
  const [count, others] = [own[best + 1], rest[best + 1]];
  if (count < 2 || gainOf(best) < LEAST_EFFECT) return undefined;
  // Any category that occurs twice could have been the one.
  const tested = own.reduce((sum, each, i) => sum + Number(each + rest[i] > 1), 0);
  const chance = chanceOfAtLeast(count, inside.length, count + others, inside.length + outside.length);
  if (chance * tested > MOST_CHANCE) return undefined;
  return {
    filter: { kind: 'categories', column: name, chosen: [best] },
    effect: gainOf(best),
    inside: { count, of: inside.length },
    outside: { count: others, of: outside.length },
  } satisfies ColumnContrast;
}

/** Not the ids, and not the coordinates of a map. With `axes`, nor the two of that plot. */
export function comparedColumns({ columns, steps }: Space, axes?: Axes) {
  const coordinates = [
    axes?.x.column,
    axes?.y.column,
    ...steps.flatMap((step) => (step.operation === 'project' && step.columns) || []),
  ];
  return columns.filter(({ name, kind }) => !coordinates.includes(name) && !(kind === 'number' && SERIAL.test(name)));
}

/** The largest effect first. Those that are slight, or that chance would explain, are left out. */
export async function contrastColumns(columns: readonly Column[], sides: Sides, task: Task): Promise<ColumnContrast[]> {
  const found: ColumnContrast[] = [];
  for (const [i, column] of columns.entries()) {
    if (sides.outside.length === 0) break;
    task.report({ stage: 'Comparing columns', fraction: i / columns.length });
    await breathe(task.signal);
    const contrast =
      column.kind === 'text' ? contrastCategories(column, sides) : await contrastNumbers(column, sides, task);
    if (contrast && Math.abs(contrast.effect) >= LEAST_EFFECT) found.push(contrast);
  }
  found.sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
  // Columns that part the two sides completely all have the same effect, whether or not they are related.
  const echoes = found.filter(
    ({ effect, spreads }, i) =>
      i > 0 &&
      Math.abs(effect) < 1 &&
      spreads &&
      found[i - 1].spreads &&
      Math.abs(found[i - 1].effect) - Math.abs(effect) < 1e-4,
  );
  return [...found.filter((each) => !echoes.includes(each)), ...echoes.map((each) => ({ ...each, isEcho: true }))];
}
