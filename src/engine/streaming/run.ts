import type { SegmentEntry, Checkpoint } from '../../storage/library/runs.ts';
import type { StreamPhase, StreamProgress, StreamTask } from '../../model/library/streaming.ts';
import type { Progress } from '../../model/task.ts';
import { timeLeftEstimator } from '../../model/time-left.ts';
import type { WritableFolder } from '../../storage/library/folder.ts';
import { digestOf, SCRATCH } from '../../storage/library/manifest.ts';
import { parseSegment, type Segment, type SegmentBuilder } from './segment.ts';

/** The run can never finish, so there is no use in keeping it. */
export class Hopeless extends Error {}

/** Milliseconds of a stage that must pass before its rate means anything. */
const WARM_UP = 1000;

const pathOf = (segment: number) => `${SCRATCH}/segment-${segment}.bin`;

/** One attempt at a run: its checkpoint, its scratch files and its progress. */
export class Run {
  readonly signal: AbortSignal;
  #checkpoint: Checkpoint;
  #progress: StreamProgress;
  #first: { stage: string; done: number; time: number } | undefined;
  readonly #estimate = timeLeftEstimator();
  readonly #folder: WritableFolder;
  readonly #store: (change: Partial<Checkpoint>) => Promise<void>;
  readonly #task: StreamTask;

  constructor(
    checkpoint: Checkpoint,
    folder: WritableFolder,
    store: (change: Partial<Checkpoint>) => Promise<void>,
    task: StreamTask,
  ) {
    this.signal = task.signal;
    this.#checkpoint = checkpoint;
    this.#progress = checkpoint.progress;
    this.#folder = folder;
    this.#store = store;
    this.#task = task;
  }

  get checkpoint(): Checkpoint {
    return this.#checkpoint;
  }

  get segments(): readonly SegmentEntry[] {
    return this.#checkpoint.reading?.segments ?? [];
  }

  /** Also saves the latest progress. */
  async save(change: Partial<Checkpoint>): Promise<void> {
    await this.#store({ ...change, progress: this.#progress });
    this.#checkpoint = { ...this.#checkpoint, ...change };
  }

  /** `done` is the number of records that the stage has behind it, if it goes by records. */
  report(phase: StreamPhase, now: Progress & Partial<Pick<StreamProgress, 'read' | 'rejected'>>, done?: number): void {
    const time = performance.now();
    if (this.#first?.stage !== now.stage) this.#first = done ? { stage: now.stage, done, time } : undefined;
    const first = this.#first;
    const rate =
      done && first && time - first.time >= WARM_UP ? (1000 * (done - first.done)) / (time - first.time) : undefined;
    this.#progress = { ...this.#progress, ...now, phase };
    this.#task.report({ ...this.#progress, rate, secondsLeft: this.#estimate(now, time) });
  }

  /** Writes the segment that follows those in the checkpoint. */
  async writeSegment(builder: SegmentBuilder): Promise<SegmentEntry> {
    const bytes = builder.finish();
    const [digest] = await Promise.all([digestOf(bytes), this.#folder.write(pathOf(this.segments.length), bytes)]);
    return { records: builder.records, molecules: builder.molecules, bytes: bytes.length, digest };
  }

  async readSegment(index: number): Promise<Segment> {
    const { digest, molecules } = this.segments[index];
    const buffer = await (await this.#folder.open(pathOf(index)))?.slice(0);
    if (buffer && (await digestOf(buffer)) === digest) return parseSegment(buffer, molecules);
    throw new Error(`The working file "${pathOf(index)}" is missing or damaged. Discard this run, and start again.`);
  }

  removeSegment(index: number): Promise<void> {
    return this.#folder.remove(pathOf(index));
  }
}
