// Gives the molecules of the segments their clusters, and writes them as the library's parts.

import type { Nearest } from '../../kernels/quantizing/center-tree.ts';
import { allRows } from '../../model/arrays.ts';
import { clusterCount, type LibraryModel } from '../../model/library/quantizer.ts';
import { breathe } from '../../model/task.ts';
import { concatTexts, textCount } from '../../model/texts.ts';
import type { LibraryWriter } from '../library/writing.ts';
import { pipeline } from '../pipeline.ts';
import { assign, encode } from '../quantizing.ts';
import type { Run } from './run.ts';
import { vectorsAt, type Segment } from './segment.ts';
import { addToTally, emptyTally } from './tally.ts';

export interface PartSize {
  readonly records: number;
  readonly bytes: number;
}

export interface Assigned {
  readonly segment: Segment;
  readonly nearest: Nearest;
}

/** A part is sorted in memory. Opening a cluster costs a read in every part, so they are no smaller than need be. */
export const PART_SIZE: PartSize = { records: 250_000, bytes: 64_000_000 };
/** Segments under way, so that the cores have work while the page's thread unpacks the next. */
const AHEAD = 3;

/** The segments of the part that starts at the given one, or none if they have not all been read. */
export function partFrom(first: number, { checkpoint, segments }: Run, size: PartSize): number[] {
  const indices: number[] = [];
  let [records, bytes] = [0, 0];
  for (let index = first; index < segments.length; index++) {
    indices.push(index);
    records += segments[index].records;
    bytes += segments[index].bytes;
    if (records >= size.records || bytes >= size.bytes) return indices;
  }
  return checkpoint.reading?.warnings ? indices : [];
}

async function assigned(run: Run, { features, quantizer, centers }: LibraryModel, index: number): Promise<Assigned> {
  const task = { signal: run.signal, report: () => {} };
  const segment = await run.readSegment(index);
  const vectors = await vectorsAt(segment.profiles, allRows(textCount(segment.ids)), features, run.signal);
  return { segment, nearest: await assign(quantizer, centers, await encode(quantizer, vectors, task), task) };
}

/** Gives the molecules of some segments their clusters. `onSegment` is told the records of each that is done. */
export async function assignPart(
  run: Run,
  indices: readonly number[],
  model: LibraryModel,
  onSegment?: (records: number) => void,
): Promise<Assigned[]> {
  const part: Assigned[] = [];
  for await (const each of pipeline(indices, AHEAD, (index) => assigned(run, model, index))) {
    part.push(each);
    onSegment?.(each.nearest.labels.length + each.segment.rejected.length);
  }
  return part;
}

/** Parts must come in order. After a failure, the run must be taken up from its store. */
export async function writePart(
  run: Run,
  part: readonly Assigned[],
  model: LibraryModel,
  writer: LibraryWriter,
): Promise<void> {
  const clusters = clusterCount(model);
  const before = run.checkpoint.writing ?? { segments: 0, parts: [], rejected: [], tally: emptyTally(clusters) };
  const [parts, rejected, { tally }] = [[...before.parts], [...before.rejected], before];
  const labels = new Uint32Array(part.reduce((sum, { nearest }) => sum + nearest.labels.length, 0));
  let filled = 0;
  for (const { segment, nearest } of part) {
    await breathe(run.signal);
    addToTally(tally, segment, nearest);
    labels.set(nearest.labels, filled);
    filled += nearest.labels.length;
  }
  const joined = (what: 'smiles' | 'ids') => concatTexts(part.map(({ segment }) => segment[what]));
  if (filled > 0) parts.push(await writer.part(parts.length, { smiles: joined('smiles'), ids: joined('ids'), labels }));
  const rejections = part.flatMap(({ segment }) => segment.rejected);
  if (rejections.length > 0) rejected.push(await writer.rejected(rejected.length, rejections));
  const segments = before.segments + part.length;
  await run.save({ writing: { segments, parts, rejected, tally } });
  for (let index = before.segments; index < segments; index++) await run.removeSegment(index);
}
