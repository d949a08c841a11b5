// Takes a run from its checkpoint to a finished library: read, train, write. Where files are cut depends on the input
// alone, so neither pauses nor the number of cores change a byte of the result.

import { totalOf } from '../../model/arrays.ts';
import { clusterCount, type LibraryModel } from '../../model/library/quantizer.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import type { LibraryWriter } from '../library/writing.ts';
import { assignPart, PART_SIZE, partFrom, writePart, type PartSize } from './parts.ts';
import { readInput, type StreamReader } from './reading.ts';
import { Hopeless, type Run } from './run.ts';
import { tableOf } from './tally.ts';
import { train } from './training.ts';

/** Each lends a job a thread of its own. */
export interface Threads {
  withReader(job: (reader: StreamReader) => Promise<void>): Promise<void>;
  withWriter(model: LibraryModel, job: (writer: LibraryWriter) => Promise<void>): Promise<void>;
}

/** Starts a step once the last has ended, and does not wait for it. */
type Behind = (step: () => Promise<void>) => Promise<void>;

/** Lets the job keep one step running behind it, which has ended when this does. */
async function withStepBehind(job: (behind: Behind) => Promise<void>): Promise<void> {
  let last = Promise.resolve();
  try {
    await job(async (step) => {
      await last;
      // A failure is thrown when it is next waited for.
      (last = step()).catch(() => {});
    });
  } finally {
    await last;
  }
}

/** With a model at hand, each part is written while the next is read, so scratch holds about two. */
function readAndWrite(run: Run, model: LibraryModel, threads: Threads, size: PartSize): Promise<void> {
  let next = run.checkpoint.writing?.segments ?? 0;
  async function writeReady(writer: LibraryWriter, behind: Behind): Promise<void> {
    const indices = partFrom(next, run, size);
    next += indices.length;
    if (indices.length > 0)
      await behind(async () => writePart(run, await assignPart(run, indices, model), model, writer));
  }
  return threads.withWriter(model, (writer) =>
    withStepBehind((behind) =>
      threads.withReader((reader) => readInput(run, reader, () => writeReady(writer, behind))),
    ),
  );
}

/** Each part is written while the next is assigned. */
function writeRest(run: Run, model: LibraryModel, writer: LibraryWriter, size: PartSize): Promise<void> {
  let next = run.checkpoint.writing?.segments ?? 0;
  let done = totalOf(run.segments.slice(0, next), 'records');
  reportWriting(run, done);
  return withStepBehind(async (behind) => {
    while (next < run.segments.length) {
      const indices = partFrom(next, run, size);
      next += indices.length;
      const part = await assignPart(run, indices, model, (records) => reportWriting(run, (done += records)));
      await behind(() => writePart(run, part, model, writer));
    }
  });
}

function reportWriting(run: Run, done: number): void {
  run.report('writing', { stage: 'Assigning clusters', fraction: done / totalOf(run.segments, 'records') }, done);
}

async function refuseEmpty(run: Run): Promise<void> {
  if (totalOf(run.segments, 'molecules') > 0) return;
  const isKept = run.segments.length > 0 && !run.checkpoint.writing;
  const reason = isKept ? ` The first: ${(await run.readSegment(0)).rejected[0].reason}` : '';
  throw new Hopeless(`No molecule could be read from ${countOf(totalOf(run.segments, 'records'), 'record')}.${reason}`);
}

async function finish(run: Run, model: LibraryModel, writer: LibraryWriter): Promise<void> {
  const { settings, reading, writing } = run.checkpoint;
  if (!writing) throw new Error('The library has no parts.');
  const { version: _, ...options } = settings;
  const clusters = clusterCount(model);
  const warnings = [...(reading?.warnings ?? [])];
  if (clusters < options.k)
    warnings.push(
      `Made ${countOf(clusters, 'cluster')} in place of ${formatCount(options.k)}, since too few molecules differ in their compressed features.`,
    );
  const { parts, rejected, tally } = writing;
  await writer.finish({ parts, rejected, clusters: tableOf(tally), options, warnings });
}

export async function build(run: Run, threads: Threads, size = PART_SIZE): Promise<void> {
  const { reading, model: given } = run.checkpoint;
  if (!reading?.warnings) {
    if (given) await readAndWrite(run, given, threads, size);
    else await threads.withReader((reader) => readInput(run, reader, async () => {}));
  }
  await refuseEmpty(run);
  const model = given ?? (await train(run));
  if (!given) {
    reportWriting(run, 0);
    await run.save({ model });
  }
  await threads.withWriter(model, async (writer) => {
    await writeRest(run, model, writer, size);
    run.signal.throwIfAborted();
    await finish(run, model, writer);
  });
}
