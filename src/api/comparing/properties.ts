// The distributions of the properties that two spaces share.

import { descriptorColumns } from '../../engine/descriptors.ts';
import { histogramsOf, type Histograms } from '../../methods/comparing/histogram.ts';
import type { Column, NumberColumn } from '../../model/column.ts';
import { memoize } from '../../model/memoize.ts';
import { seed } from '../../model/parameters.ts';
import { sampleOf, seededRandom } from '../../model/random.ts';
import type { Molecules, Space, Step } from '../../model/space.ts';
import { extentOf, suitsLogScale } from '../../model/statistics.ts';
import { breathe, type Task } from '../../model/task.ts';

export interface Property extends Histograms {
  readonly name: string;
  /** Whether the histograms are of base-10 logarithms. */
  readonly log: boolean;
}

/** A larger space has its descriptors computed for a random sample of this size. */
export const DESCRIBED = 10_000;
const COMMON = ['amw', 'logp', 'tpsa', 'hbd', 'hba', 'numrotatablebonds', 'numaromaticrings', 'fractioncsp3'];
/** Their columns mean something only within one space, whatever their names. */
const LOCAL: readonly Step['operation'][] = ['project', 'cluster', 'pick', 'compare', 'search'];

const isNumeric = (column: Column) => column.kind === 'number';

const describedAmong = memoize((molecules: Molecules): Molecules => {
  const { source, rows } = molecules;
  return rows.length > DESCRIBED ? { source, rows: sampleOf(rows, DESCRIBED, seededRandom(seed.default)) } : molecules;
});

function comparableColumns({ columns, steps }: Space): NumberColumn[] {
  const local = steps.flatMap((step) => (LOCAL.includes(step.operation) ? (step.columns ?? []) : []));
  return columns.filter(isNumeric).filter(({ name }) => !local.includes(name));
}

/** Of the columns that have the same name on both sides, and some values. */
async function propertiesOf([own, others]: NumberColumn[][], { signal }: Task): Promise<Property[]> {
  const properties = [];
  for (const column of own) {
    const twin = others.find(({ name }) => name === column.name);
    if (!twin) continue;
    await breathe(signal);
    const pair = [column, twin];
    const log = pair.some(suitsLogScale) && pair.every(({ values }) => extentOf(values).min > 0);
    const histograms = histogramsOf(pair.map(({ values }) => (log ? values.map(Math.log10) : values)));
    if (histograms) properties.push({ ...histograms, name: column.name, log });
  }
  return properties;
}

export async function descriptorProperties(spaces: readonly Space[], task: Task): Promise<Property[]> {
  const columns = [];
  for (const { molecules } of spaces)
    columns.push((await descriptorColumns(describedAmong(molecules), COMMON, task)).filter(isNumeric));
  return propertiesOf(columns, task);
}

export function columnProperties(spaces: readonly Space[], task: Task): Promise<Property[]> {
  return propertiesOf(spaces.map(comparableColumns), task);
}
