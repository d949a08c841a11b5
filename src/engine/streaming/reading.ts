// The one pass over the input: records go through RDKit on all cores, and into segments.

import type { Outcome } from '../../chem/toolkit.ts';
import { totalOf } from '../../model/arrays.ts';
import type { Profiled } from '../../model/library/profiles.ts';
import type { LibraryModel } from '../../model/library/quantizer.ts';
import { NeedsFiles, type Bookmark, type NamedBatch, type StreamReading } from '../../model/library/streaming.ts';
import type { ReadOptions } from '../../model/records.ts';
import { unlessAborted } from '../../model/task.ts';
import { withReader } from '../loading/reader.ts';
import { pipeline } from '../pipeline.ts';
import { computePool, runRdkit } from '../pools.ts';
import type { Run } from './run.ts';
import { SegmentBuilder } from './segment.ts';

export interface StreamReader {
  nextNamed(): Promise<NamedBatch | undefined>;
  skipTo(read: number): Promise<Bookmark>;
  reading(): Promise<StreamReading>;
}

/** A pause loses at most one segment's work. The first segments are shorter, so that there is soon a checkpoint. */
const SEGMENT = { least: 1000, most: 25_000, characters: 16_000_000 };
/** Records between two reports while those of an earlier attempt are passed over. */
const SKIP = 100_000;

/** Unlike `withReader`, it waits for the job on a pause too, so that nothing is written after the run has stopped. */
export async function withStreamReader(
  files: readonly File[],
  { structureColumn, idColumn }: ReadOptions,
  signal: AbortSignal,
  job: (reader: StreamReader) => Promise<void>,
): Promise<void> {
  let working = Promise.resolve();
  await withReader(files, { structureColumn, idColumn }, signal, (reader) => {
    working = job({
      nextNamed: () => unlessAborted(reader.nextNamed(), signal),
      skipTo: (read) => unlessAborted(reader.skipTo(read), signal),
      reading: () => unlessAborted(reader.reading(), signal),
    });
    return working;
  }).catch(async (error: unknown) => {
    if (signal.aborted) await working;
    throw error;
  });
}

/** Text and gzip cannot be entered in the middle. Reading up to the bookmark also proves that the input is the same. */
async function findPlace(run: Run, reader: StreamReader, { read, digest }: Bookmark): Promise<void> {
  let found: Bookmark = { read: 0, digest: 0 };
  for (let goal = 0; goal < read;) {
    run.report('reading', { stage: 'Finding where it stopped', fraction: goal / read });
    found = await reader.skipTo((goal = Math.min(read, goal + SKIP)));
  }
  if (found.read === read && found.digest === digest) return;
  throw new NeedsFiles('These files hold other records than when the run began. Choose the original files.');
}

async function* batchesFrom(reader: StreamReader): AsyncGenerator<NamedBatch> {
  for (let batch = await reader.nextNamed(); batch; batch = await reader.nextNamed()) yield batch;
}

/** In the background, so that whatever else the user does has the cores first. */
async function profiled(batch: NamedBatch, features: LibraryModel['features'], signal: AbortSignal) {
  const structures = batch.records.map(({ structure, fault }) => (fault === undefined ? structure : ''));
  const outcomes = await runRdkit(
    computePool,
    structures,
    (remote, some) => remote.profile(some, batch.notation, features),
    signal,
    'background',
  );
  return { batch, outcomes };
}

/** Returns how many were rejected. */
function addBatch(segment: SegmentBuilder, batch: NamedBatch, outcomes: readonly Outcome<Profiled>[]): number {
  const { records, ids, fileName: file, bookmark } = batch;
  const before = segment.molecules;
  records.forEach(({ structure, text, fault }, i) => {
    const outcome = outcomes[i];
    if ('value' in outcome) segment.add(outcome.value.smiles ?? structure, ids[i], outcome.value.profile);
    else
      segment.reject({ record: bookmark.read - records.length + i + 1, file, text, reason: fault ?? outcome.reason });
  });
  return records.length - (segment.molecules - before);
}

/** Reads on from the checkpoint to the end, and waits for `onSegment` after each. */
export async function readInput(run: Run, reader: StreamReader, onSegment: () => Promise<void>): Promise<void> {
  const { settings, reading } = run.checkpoint;
  let bookmark = reading?.bookmark ?? { read: 0, digest: 0 };
  let rejected = bookmark.read - totalOf(run.segments, 'molecules');
  let segment = new SegmentBuilder();

  async function close(warnings?: readonly string[]): Promise<void> {
    const segments = segment.records > 0 ? [...run.segments, await run.writeSegment(segment)] : run.segments;
    await run.save({ reading: { bookmark, segments, warnings } });
    segment = new SegmentBuilder();
  }

  if (reading) await findPlace(run, reader, bookmark);
  const work = (batch: NamedBatch) => profiled(batch, settings.features, run.signal);
  for await (const { batch, outcomes } of pipeline(batchesFrom(reader), 8 * computePool.size, work)) {
    // Batches that were finished before a pause would still arrive.
    run.signal.throwIfAborted();
    rejected += addBatch(segment, batch, outcomes);
    bookmark = batch.bookmark;
    const { read } = bookmark;
    run.report('reading', { stage: 'Reading', fraction: batch.progress, read, rejected }, read);
    const wanted = Math.min(SEGMENT.most, Math.max(SEGMENT.least, read - segment.records));
    if (segment.records < wanted && segment.characters < SEGMENT.characters) continue;
    await close();
    await onSegment();
  }
  await close((await reader.reading()).warnings);
}
