import { proxy } from 'comlink';
import type { Outcome } from '../chem/toolkit.ts';
import { DEFAULT_FEATURES, featurizerOf } from '../methods/features/index.ts';
import { allRows } from '../model/arrays.ts';
import { concatFingerprints, packFingerprints, type Fingerprints } from '../model/fingerprints.ts';
import type { ReadOptions, RecordBatch, Rejection, Table } from '../model/records.ts';
import { createSpace, type MolblockChunk, type Source, type Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { TextsBuilder } from '../model/texts.ts';
import { FirstPicture } from './first-picture.ts';
import { packMolblocks } from './molblocks.ts';
import { pipeline } from './pipeline.ts';
import { computePool, runRdkit } from './pools.ts';
import { readSmilesList, type SmilesList } from './smiles-list.ts';
import { withThread } from './thread.ts';
import type { ReaderWorker } from './workers/reader-worker.ts';

interface ParsedBatch extends RecordBatch {
  readonly outcomes: Outcome<{ bits: Uint16Array; smiles?: string }>[];
}

const WIDTH = featurizerOf(DEFAULT_FEATURES.kind).width(DEFAULT_FEATURES.values);

/** A `RecordReader`, on this thread or another. */
interface Reader {
  next(): Promise<RecordBatch | undefined>;
  finish(loaded: Uint32Array): Table | Promise<Table>;
}

export function loadFiles(name: string, files: File[], options: ReadOptions, task: Task): Promise<Space> {
  const worker = new Worker(new URL('./workers/reader-worker.ts', import.meta.url), { type: 'module' });
  return withThread<ReaderWorker, Space>(worker, task.signal, async (reader) => {
    const check = proxy((texts: string[]) => areStructures(texts, task.signal));
    await reader.open(files, options, check);
    return load(name, reader, { files, options }, task);
  });
}

export function loadSmiles(name: string, list: SmilesList, task: Task): Promise<Space> {
  return load(name, readSmilesList(list), { files: [], options: {} }, task);
}

/** Streams records through the RDKit pool into one space. */
async function load(
  name: string,
  reader: Reader,
  origin: Pick<Source, 'files' | 'options'>,
  task: Task,
): Promise<Space> {
  const { signal, preview, report } = task;
  const intake = new Intake();
  const picture = preview && new FirstPicture(preview);
  report({ stage: 'Reading', fraction: 0 });
  for await (const batch of pipeline(batchesFrom(reader), 4 * computePool.size, (next) => parse(next, signal))) {
    await intake.add(batch);
    await picture?.update(intake.fingerprints, intake.loaded.length, signal);
    report({ stage: 'Reading', fraction: batch.progress });
  }

  const { loaded, rejected, molblocks } = intake;
  const { reading, ids, columns } = await reader.finish(Uint32Array.from(loaded));
  const fingerprints = await concatFingerprints(WIDTH, intake.fingerprints, signal);
  const source = { ...origin, reading, smiles: intake.smiles.finish(), molblocks, fingerprints };
  const parameters = { files: origin.files.map((file) => file.name), ...origin.options };
  return createSpace({
    name,
    molecules: { source, rows: allRows(loaded.length) },
    ids,
    columns,
    report: { read: intake.read, loaded: loaded.length, rejected },
    steps: [{ operation: 'open', summary: `Opened ${name}`, parameters }],
  });
}

async function areStructures(texts: string[], signal: AbortSignal): Promise<boolean[]> {
  const outcomes = await runRdkit(computePool, texts, (remote, batch) => remote.check(batch), signal);
  return outcomes.map((outcome) => 'value' in outcome);
}

async function* batchesFrom(reader: Reader): AsyncGenerator<RecordBatch> {
  for (let batch = await reader.next(); batch; batch = await reader.next()) yield batch;
}

async function parse(batch: RecordBatch, signal: AbortSignal): Promise<ParsedBatch> {
  const structures = batch.records.map(({ structure, fault }) => (fault === undefined ? structure : ''));
  const withSmiles = batch.notation === 'molblock';
  const outcomes = await runRdkit(
    computePool,
    structures,
    (remote, some) => remote.fingerprints(some, DEFAULT_FEATURES, withSmiles),
    signal,
  );
  return { ...batch, outcomes };
}

/** Sorts parsed records, in file order, into the loaded and the rejected. */
class Intake {
  read = 0;
  /** Record numbers, from 0. */
  readonly loaded: number[] = [];
  readonly rejected: Rejection[] = [];
  readonly smiles = new TextsBuilder();
  readonly fingerprints: Fingerprints[] = [];
  readonly molblocks: MolblockChunk[] = [];

  async add({ notation, records, outcomes }: ParsedBatch): Promise<void> {
    const firstRow = this.loaded.length;
    const structures: string[] = [];
    const bits: Uint16Array[] = [];
    records.forEach(({ structure, text, fault }, i) => {
      const outcome = outcomes[i];
      if ('value' in outcome) {
        this.loaded.push(this.read);
        this.smiles.push(outcome.value.smiles ?? structure);
        structures.push(structure);
        bits.push(outcome.value.bits);
      } else {
        this.rejected.push({ record: this.read + 1, text, reason: fault ?? outcome.reason });
      }
      this.read++;
    });
    this.fingerprints.push(packFingerprints(WIDTH, bits));
    if (notation === 'molblock') this.molblocks.push(await packMolblocks(firstRow, structures));
  }
}
