import { writers, type Writer } from '../formats/write.ts';
import { batchesOf } from '../model/arrays.ts';
import { unknownName } from '../model/errors.ts';
import { smilesAt, type Space } from '../model/space.ts';
import { breathe, type Task } from '../model/task.ts';
import { computeEach } from './chemistry.ts';

export const exportFormats: readonly Pick<Writer, 'id' | 'label'>[] = writers;

const STAGE = 'Exporting';
const BATCH = 500;

/** Writes the rows in the given order. Structures go out as they came, where the format allows. */
export async function exportRows(space: Space, rows: Uint32Array, format: string, task: Task): Promise<Blob> {
  const writer = writers.find(({ id }) => id === format);
  if (!writer) {
    const known = writers.map(({ id }) => id);
    throw unknownName('export format', format, known);
  }
  const batches =
    writer.notation === 'smiles'
      ? smilesBatches(space, rows, task)
      : computeEach(space.molecules, rows, (remote, some) => remote.molblocks(some), STAGE, task);

  // A blob for each batch, so that the browser can move a large export out of memory as it grows.
  const parts = [new Blob([writer.header(space)])];
  let next = 0;
  for await (const structures of batches) {
    parts.push(new Blob([structures.map((structure) => writer.record(structure, space, rows[next++])).join('')]));
  }
  return new Blob(parts, { type: writer.mime });
}

async function* smilesBatches({ molecules }: Space, rows: Uint32Array, task: Task): AsyncGenerator<string[]> {
  for (const [index, batch] of batchesOf(rows, BATCH).entries()) {
    await breathe(task.signal);
    task.report({ stage: STAGE, fraction: (index * BATCH) / rows.length });
    yield Array.from(batch, (row) => smilesAt(molecules, row));
  }
}
