// Real vectors from columns of numbers: a space's own, or its descriptors.

import { descriptors } from '../../methods/descriptors/index.ts';
import type { Features } from '../../methods/features/index.ts';
import type { Column, NumberColumn } from '../../model/column.ts';
import { MOST_VALUE, type RealVectors } from '../../model/features/vectors.ts';
import { memoize } from '../../model/memoize.ts';
import { columnOf, type Molecules, type Space } from '../../model/space.ts';
import { extentOf } from '../../model/statistics.ts';
import { breathe, type Task } from '../../model/task.ts';
import { countOf } from '../../model/wording.ts';
import { computeOne } from '../chemistry.ts';
import { descriptorColumns } from '../descriptors.ts';

const NUMERIC = descriptors.filter(({ kind }) => kind === 'number');
/** Rows. They are written column by column, so a batch should stay in the cache. */
const BATCH = 1024;
/** A relative spread that is only rounding error, as between the weights of two isomers. */
const ROUNDING = 1e-14;

/** Gives z-scores with the population's deviation. A missing value is 0, and so is all of a constant column. */
export const standardizerOf = memoize((values: Float64Array) => {
  const { min, max, mean, missing } = extentOf(values);
  let squares = 0;
  for (let row = 0; row < values.length; row++) squares += (values[row] - mean) ** 2 || 0;
  const deviation = Math.sqrt(squares / (values.length - missing));
  const varies = deviation > 0 && max - min > ROUNDING * Math.abs(mean);
  return (value: number) => (varies && Number.isFinite(value) ? (value - mean) / deviation : 0);
});

export function fillerOf(values: Float64Array) {
  const { mean } = extentOf(values);
  return (value: number) => (Number.isNaN(value) ? mean : value);
}

export async function interleaved(
  columns: Pick<NumberColumn, 'values'>[],
  standardize: boolean,
  { signal }: Task,
): Promise<RealVectors> {
  const [width, size] = [columns.length, columns[0].values.length];
  const values = new Float64Array(size * width);
  for (let start = 0; start < size; start += BATCH) {
    for (const [position, column] of columns.entries()) {
      if (start === 0 || position === 0) await breathe(signal);
      const given = column.values;
      const convert = standardize ? standardizerOf(given) : fillerOf(given);
      const end = Math.min(start + BATCH, size);
      for (let row = start; row < end; row++) values[row * width + position] = convert(given[row]);
    }
  }
  return { kind: 'real', width, values };
}

function numeric(column: Column): NumberColumn {
  if (column.kind === 'number') return column;
  throw new Error(`The column "${column.name}" holds ${column.kind === 'date' ? 'dates' : 'text'}, not numbers.`);
}

export function chosenColumns(space: Space, { names = [] }: Features): NumberColumn[] {
  return names.map((name) => numeric(columnOf(space, name)));
}

/** Throws if the column cannot be a feature. */
export function checkColumn({ name, values }: NumberColumn, fillMissing: boolean): void {
  const { min, max, missing } = extentOf(values);
  if (missing > 0 && missing === values.length) throw new Error(`The column "${name}" has no values.`);
  if (missing > 0 && !fillMissing) {
    throw new Error(
      `The column "${name}" lacks ${countOf(missing, 'value')}, first at row ${values.findIndex(Number.isNaN)}. Leave such rows out, or fill missing values ("fillMissing").`,
    );
  }
  if (max > MOST_VALUE || min < -MOST_VALUE) {
    const row = values.findIndex((value) => Math.abs(value) > MOST_VALUE);
    throw new Error(`The column "${name}" holds ${values[row]} at row ${row}, which is too large to compare.`);
  }
}

export async function columnVectors(space: Space, features: Features, task: Task): Promise<RealVectors> {
  const columns = chosenColumns(space, features);
  for (const column of columns) {
    await breathe(task.signal);
    checkColumn(column, features.values.fillMissing === true);
  }
  return interleaved(columns, features.values.standardize === true, task);
}

export async function numericDescriptors(molecules: Molecules, task: Task): Promise<NumberColumn[]> {
  const ids = NUMERIC.map(({ id }) => id);
  return (await descriptorColumns(molecules, ids, task)).map(numeric);
}

export async function descriptorVectors(molecules: Molecules, task: Task): Promise<RealVectors> {
  return interleaved(await numericDescriptors(molecules, task), true, task);
}

/** On the scale of the given molecules. */
export async function descriptorVector(structure: string, molecules: Molecules, task: Task): Promise<RealVectors> {
  const own = new Map<string, number>();
  for (const members of Map.groupBy(NUMERIC, (each) => each.pass).values()) {
    const ids = members.map(({ id }) => id);
    const values = await computeOne(structure, (remote, some) => remote.describe(some, ids), task);
    ids.forEach((id, i) => own.set(id, Number(values[i])));
  }
  const columns = await numericDescriptors(molecules, task);
  const values = Float64Array.from(NUMERIC, ({ id }, i) => standardizerOf(columns[i].values)(own.get(id) ?? NaN));
  return { kind: 'real', width: values.length, values };
}
