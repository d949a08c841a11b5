import type { Pass } from '../methods/descriptors/descriptor.ts';
import { descriptorOf, descriptors, type Descriptor } from '../methods/descriptors/index.ts';
import { allRows } from '../model/arrays.ts';
import type { Column } from '../model/column.ts';
import { demand } from '../model/contents.ts';
import { memoize } from '../model/memoize.ts';
import type { Molecules } from '../model/space.ts';
import { unlessAborted, type Task } from '../model/task.ts';
import { TextsBuilder } from '../model/texts.ts';
import { computeEach, type Rescue } from './chemistry.ts';

type Value = number | string;

/** By descriptor id. They go when the molecules do. */
const computedFor = memoize((_molecules: Molecules) => new Map<string, Column>());
const underWayFor = memoize((_molecules: Molecules) => new Map<Pass, Promise<void>>());
const failures = new WeakMap<Column, number>();

/** Fills a column row by row, so that no step is long. A row without a value is missing. */
function columnBuilder({ kind, label: name }: Descriptor, size: number) {
  if (kind === 'number') {
    const values = new Float64Array(size);
    return {
      set(row: number, value?: Value) {
        values[row] = Number.isFinite(value) ? Number(value) : NaN;
      },
      finish: (): Column => ({ kind, name, values }),
    };
  }
  const codes = new Int32Array(size);
  const codeOf = new Map<Value, number>([['', -1]]);
  const labels = new TextsBuilder();
  return {
    set(row: number, value: Value = '') {
      codes[row] = codeOf.get(value) ?? labels.count;
      if (codes[row] < labels.count) return;
      codeOf.set(value, labels.count);
      labels.push(String(value));
    },
    finish: (): Column => ({ kind, name, codes, labels: labels.finish() }),
  };
}

const leaveMissing: Rescue<Value[]> = () => Promise.resolve([{ value: [] }]);

async function runPass(molecules: Molecules, pass: Pass, wanted: readonly string[], task: Task): Promise<void> {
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
    (remote, structures) => remote.describe(structures, ids),
    pass.stage,
    task,
    leaveMissing,
  );
  let [row, failed] = [0, 0];
  for await (const batch of batches) {
    for (const values of batch) {
      builders.forEach((builder, i) => builder.set(row, values.at(i)));
      if (values.length === 0) failed++;
      row++;
    }
  }
  builders.forEach((builder, i) => {
    const column = builder.finish();
    computed.set(ids[i], column);
    failures.set(column, failed);
  });
}

/** Of the values that a column of `descriptorColumns` lacks, how many are lost to a crash or a hang. */
export function failuresIn(column: Column): number {
  return failures.get(column) ?? 0;
}

/**
 * A column for each id, named by the descriptor's label. The columns are shared, so they must not be changed.
 * A molecule that has no such value, or on which RDKit crashes or hangs, is missing.
 */
export async function descriptorColumns(molecules: Molecules, ids: readonly string[], task: Task): Promise<Column[]> {
  demand(molecules, 'describe');
  const [computed, underWay] = [computedFor(molecules), underWayFor(molecules)];
  for (const { id, pass } of ids.map(descriptorOf)) {
    while (!computed.has(id)) {
      const earlier = underWay.get(pass);
      if (earlier) {
        // Another caller's pass may bring this descriptor too, unless that caller cancels.
        task.report({ stage: pass.stage, fraction: 0 });
        await unlessAborted(Promise.allSettled([earlier]), task.signal);
      } else {
        const running = runPass(molecules, pass, ids, task).finally(() => underWay.delete(pass));
        underWay.set(pass, running);
        await running;
      }
    }
  }
  return ids.flatMap((id) => computed.get(id) ?? []);
}
