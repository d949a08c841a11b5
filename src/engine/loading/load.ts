import { allRows } from '../../model/arrays.ts';
import { textColumn, uniqueName } from '../../model/column.ts';
import type { ImportOptions, RecordBatch, Stray, Table } from '../../model/records.ts';
import { createSpace, recorded, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { pipeline } from '../pipeline.ts';
import { computePool } from '../pools.ts';
import { FirstPicture } from './first-picture.ts';
import { asksCleanUp, CLEANED, Intake, parse } from './intake.ts';
import { withReader } from './reader.ts';
import { Room } from './room.ts';
import { readSmilesList, type SmilesList } from './smiles-list.ts';

/** A `RecordReader`, on this thread or another. */
interface Reader {
  next(): Promise<RecordBatch | undefined>;
  finish(loaded: Uint32Array): Table | Promise<Table>;
}

export interface LoadRequest {
  readonly name: string;
  readonly files: readonly File[];
  readonly options: ImportOptions;
  /** The molecules that are in memory already. */
  readonly held: number;
  /** For a preview: stops at the first batch that reaches this many records. */
  readonly enough?: number;
  /** Is told of the files that were skipped for having no structures. */
  readonly onStrays?: (strays: readonly Stray[]) => void;
}

export function loadFiles(request: LoadRequest, task: Task): Promise<Space> {
  const { files, options, held } = request;
  const room = new Room(held, (most) => withReader(files, options, task.signal, (reader) => reader.count(most)));
  return withReader(files, options, task.signal, (reader) => load(request, reader, room, task));
}

export function loadSmiles(name: string, list: SmilesList, held: number, task: Task): Promise<Space> {
  const room = new Room(held);
  room.check(list.smiles.length, 1);
  return load(
    { name, files: [], options: {}, held, areCountedReactions: list.areCountedReactions },
    readSmilesList(list),
    room,
    task,
  );
}

/** Streams records through the RDKit pool into one space. */
async function load(
  {
    name,
    files,
    options,
    enough,
    onStrays,
    areCountedReactions,
  }: LoadRequest & Pick<SmilesList, 'areCountedReactions'>,
  reader: Reader,
  room: Room,
  task: Task,
): Promise<Space> {
  const { signal, preview, report } = task;
  const intake = new Intake(options);
  const picture = preview && new FirstPicture(preview);
  report({ stage: 'Reading', fraction: 0 });
  for await (const batch of pipeline(batchesFrom(reader, enough), 4 * computePool.size, (next) =>
    parse(next, options, signal),
  )) {
    await intake.add(batch);
    room.check(intake.read, batch.progress);
    if (!intake.reactions) await picture?.update(intake.fingerprints, intake.loaded.length, signal);
    report({ stage: 'Reading', fraction: batch.progress, read: intake.read });
  }

  const { read, loaded, rejected, cleaned } = intake;
  const {
    reading,
    ids,
    columns,
    rejectedCells,
    ownFeatures,
    strays = [],
  } = await reader.finish(Uint32Array.from(loaded));
  onStrays?.(strays);
  const source = { files, options, reading, ...(await intake.finish(signal)) };
  const taken = new Set([ids, ...columns].map((column) => column.name));
  const cleanedName = asksCleanUp(options) ? uniqueName(CLEANED, taken) : undefined;
  const counted = intake.reactions && !areCountedReactions ? intake.roles.columnsBeside([ids, ...columns]) : undefined;
  const added = cleanedName === undefined ? (counted?.added ?? []) : [textColumn(cleanedName, cleaned)];
  return createSpace({
    name,
    molecules: { source, rows: allRows(loaded.length) },
    ids,
    columns: [...columns, ...added],
    ownFeatures,
    report: { read, loaded: loaded.length, rejected, rejectedCells },
    steps: [
      recorded({
        operation: 'open',
        summary: summaryOf(name, options),
        parameters: {
          files: files.map((file) => file.name),
          ...options,
          read,
          loaded: loaded.length,
          cleanedColumn: cleanedName,
          ...(counted && { countColumns: counted.names }),
        },
      }),
    ],
  });
}

function summaryOf(name: string, { largestFragment, neutralize }: ImportOptions): string {
  return [`Opened ${name}`, largestFragment && 'kept the largest fragments', neutralize && 'neutralised']
    .filter(Boolean)
    .join(', ');
}

async function* batchesFrom(reader: Reader, enough = Infinity): AsyncGenerator<RecordBatch> {
  for (let read = 0; read < enough;) {
    const batch = await reader.next();
    if (!batch) return;
    read += batch.records.length;
    yield batch;
  }
}
