import { sampledRows } from '../../kernels/quantizing/quantizer.ts';
import { allRows, batchesOf, concatBytes, totalOf } from '../../model/arrays.ts';
import type { LibraryModel } from '../../model/library/quantizer.ts';
import { seededRandom } from '../../model/random.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import { concatTexts, takeTexts, textCount, type Texts } from '../../model/texts.ts';
import { encode, fitCenters, fitQuantizer, sampleSize } from '../quantizing.ts';
import type { Run } from './run.ts';
import { vectorsAt } from './segment.ts';

/** The sample stays packed, and this many of its vectors are unpacked at a time. The quantiser would use no more. */
const UNPACKED = 65_536;

/**
 * Profiles, by selection sampling (Knuth's algorithm S) a segment at a time. Every molecule of the input is as likely to
 * be drawn as any other, so a sorted file skews nothing.
 */
export async function drawSample(run: Run, size: number, task: Task): Promise<Texts> {
  const random = seededRandom(run.checkpoint.settings.seed);
  const drawn: Texts[] = [];
  let [wanted, left] = [size, totalOf(run.segments, 'molecules')];
  for (const [index, { molecules }] of run.segments.entries()) {
    task.report({ stage: 'Drawing a sample', fraction: index / run.segments.length });
    const rows: number[] = [];
    for (let row = 0; row < molecules; row++, left--) if (random() * left < wanted - rows.length) rows.push(row);
    wanted -= rows.length;
    drawn.push(takeTexts((await run.readSegment(index)).profiles, Uint32Array.from(rows)));
    await breathe(task.signal);
  }
  return concatTexts(drawn);
}

/** Each centre is the nearest of a molecule in the sample, so no cluster ends up empty. */
export async function train(run: Run): Promise<LibraryModel> {
  const { features, k, m, seed } = run.checkpoint.settings;
  const task: Task = { signal: run.signal, report: (progress) => run.report('training', progress) };
  const sample = await drawSample(run, sampleSize(k), task);
  const size = textCount(sample);
  const unpacked = (rows: Uint32Array) => vectorsAt(sample, rows, features, task.signal);
  const quantizer = await fitQuantizer(await unpacked(sampledRows(size, UNPACKED, seed + 1)), { m, seed }, task);
  const codes: Uint8Array[] = [];
  for (const rows of batchesOf(allRows(size), UNPACKED)) {
    task.report({ stage: 'Encoding', fraction: rows[0] / size });
    codes.push(await encode(quantizer, await unpacked(rows), quietly(task)));
  }
  return { features, quantizer, centers: await fitCenters(quantizer, concatBytes(codes), { k, seed }, task), seed };
}
