import { descriptorOf, descriptors, type Descriptor } from '../methods/descriptors/index.ts';
import type { PassId } from '../methods/descriptors/passes.ts';
import { allRows } from '../model/arrays.ts';
import type { Column } from '../model/column.ts';
import type { Molecules } from '../model/space.ts';
import { memoize } from '../model/statistics.ts';
import type { Task } from '../model/task.ts';
import { TextsBuilder } from '../model/texts.ts';
import { computeEach, type Rescue } from './chemistry.ts';

type Value = number | string;

const STAGES: Record<PassId, string> = {
  composition: 'Counting atoms and rings',
  properties: 'Computing properties',
  inchi: 'Writing InChIs',
  scaffold: 'Finding scaffolds',
  genericScaffold: 'Finding generic scaffolds',
};

/** By descriptor id. They go when the molecules do. */
const computedFor = memoize((_molecules: Molecules) => new Map<string, Column>());

/** Fills a column row by row, so that no step is long. A row that is given nothing stays missing. */
function columnBuilder({ kind, label: name }: Descriptor, size: number) {
  if (kind === 'number') {
    const values = new Float64Array(size).fill(NaN);
    return {
      set(row: number, value: Value) {
        if (Number.isFinite(value)) values[row] = Number(value);
      },
      finish: (): Column => ({ kind, name, values }),
    };
  }
  const codes = new Int32Array(size).fill(-1);
  const codeOf = new Map<Value, number>([['', -1]]);
  const labels = new TextsBuilder();
  return {
    set(row: number, value: Value) {
      codes[row] = codeOf.get(value) ?? labels.count;
      if (codes[row] < labels.count) return;
      codeOf.set(value, labels.count);
      labels.push(String(value));
    },
    finish: (): Column => ({ kind, name, codes, labels: labels.finish() }),
  };
}

const leaveMissing: Rescue<Value[]> = () => Promise.resolve([{ value: [] }]);

async function runPass(molecules: Molecules, pass: PassId, wanted: readonly string[], task: Task): Promise<void> {
  const computed = computedFor(molecules);
  // The pass's other numbers come free and are kept. Its texts would take too much memory for that.
  const chosen = descriptors.filter(
    (each) => each.pass === pass && !computed.has(each.id) && (each.kind === 'number' || wanted.includes(each.id)),
  );
  const ids = chosen.map(({ id }) => id);
  const rows = allRows(molecules.rows.length);
  const builders = chosen.map((descriptor) => columnBuilder(descriptor, rows.length));
  const batches = computeEach(
    molecules,
    rows,
    (remote, structures) => remote.describe(structures, pass, ids),
    STAGES[pass],
    task,
    leaveMissing,
  );
  let row = 0;
  for await (const batch of batches) {
    for (const values of batch) {
      values.forEach((value, i) => builders[i].set(row, value));
      row++;
    }
  }
  ids.forEach((id, i) => computed.set(id, builders[i].finish()));
}

/**
 * A column for each id, named by the descriptor's label. The columns are shared, so they must not be changed.
 * A molecule that has no such value, or on which RDKit crashes or hangs, is missing.
 */
export async function descriptorColumns(molecules: Molecules, ids: readonly string[], task: Task): Promise<Column[]> {
  const computed = computedFor(molecules);
  for (const { id, pass } of ids.map(descriptorOf)) {
    if (!computed.has(id)) await runPass(molecules, pass, ids, task);
  }
  return ids.flatMap((id) => computed.get(id) ?? []);
}
