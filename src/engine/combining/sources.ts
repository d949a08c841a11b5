// One source out of several. Only the rows that are in use are copied, each once.

import { batchesOf, gather, rowsWith } from '../../model/arrays.ts';
import { concatFingerprints, takeFingerprints, type Fingerprints } from '../../model/features/fingerprints.ts';
import type { Reading } from '../../model/records.ts';
import type { MolblockChunk, Molecules, Source, Structures } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { textCount, type Texts } from '../../model/texts.ts';
import { packMolblocks, unpackMolblocks } from '../molblocks.ts';

const BATCH = 20_000;
export const STAGE = 'Combining';

/** The rows of a source that are in use, ascending, and the row of the new source at which they start. */
export interface Share {
  readonly source: Source;
  readonly used: Uint32Array;
  readonly start: number;
}

export function sharesOf(parts: readonly Molecules[]): Share[] {
  let start = 0;
  return [...new Set(parts.map(({ source }) => source))].map((source) => {
    const members = parts.filter((part) => part.source === source);
    const isUsed = new Uint8Array(textCount(source.smiles));
    for (const { rows } of members) for (let i = 0; i < rows.length; i++) isUsed[rows[i]] = 1;
    const share = { source, used: rowsWith(isUsed, 1), start };
    start += share.used.length;
    return share;
  });
}

export function sizeOf(shares: readonly Share[]): number {
  return shares.reduce((sum, { used }) => sum + used.length, 0);
}

type Choice = (source: Source) => Structures;

async function joinedSmiles(shares: readonly Share[], choose: Choice, signal: AbortSignal): Promise<Texts> {
  const offsets = new Uint32Array(sizeOf(shares) + 1);
  for (const { source, used, start } of shares) {
    const from = choose(source).smiles.offsets;
    for (let i = 0; i < used.length; i++)
      offsets[start + i + 1] = offsets[start + i] + from[used[i] + 1] - from[used[i]];
  }
  const bytes = new Uint8Array(offsets[offsets.length - 1]);
  for (const { source, used, start } of shares) {
    const from = choose(source).smiles;
    for (let i = 0; i < used.length; i++) {
      if (i % BATCH === 0) await breathe(signal);
      bytes.set(from.bytes.subarray(from.offsets[used[i]], from.offsets[used[i] + 1]), offsets[start + i]);
    }
  }
  return { bytes, offsets };
}

/** A chunk that is wholly in use is shared, and not even opened. */
async function joinedMolblocks(shares: readonly Share[], choose: Choice, task: Task): Promise<MolblockChunk[]> {
  const chunks: MolblockChunk[] = [];
  for (const { source, used, start } of shares) {
    let end = 0;
    for (const chunk of choose(source).molblocks) {
      while (used[end] < chunk.firstRow) end++;
      const first = end;
      while (used[end] < chunk.firstRow + chunk.count) end++;
      if (end - first === chunk.count) chunks.push({ ...chunk, firstRow: start + first });
      else if (end > first) {
        const molblocks = await unpackMolblocks(chunk);
        const kept = Array.from(used.subarray(first, end), (row) => molblocks[row - chunk.firstRow]);
        chunks.push(await packMolblocks(start + first, kept));
        task.report({ stage: STAGE, fraction: (start + end) / sizeOf(shares) });
      }
      await breathe(task.signal);
    }
  }
  return chunks;
}

async function joinedFingerprints(shares: readonly Share[], signal: AbortSignal): Promise<Fingerprints> {
  const parts: Fingerprints[] = [];
  for (const { source, used } of shares) {
    for (const batch of batchesOf(used, BATCH)) {
      await breathe(signal);
      parts.push(takeFingerprints(source.fingerprints, batch));
    }
  }
  return concatFingerprints(shares[0].source.fingerprints.width, parts, signal);
}

/** It has no files, since none describes it. A molecule that was never cleaned up is its own original. */
export async function joinedSource(shares: readonly Share[], reading: Reading, task: Task): Promise<Source> {
  const joined = async (choose: Choice): Promise<Structures> => ({
    smiles: await joinedSmiles(shares, choose, task.signal),
    molblocks: await joinedMolblocks(shares, choose, task),
  });
  const hasOriginals = shares.some(({ source }) => source.originals);
  return {
    files: [],
    options: {},
    reading,
    withoutStructures: shares[0].source.withoutStructures,
    reactions: shares[0].source.reactions,
    ...(await joined((source) => source)),
    originals: hasOriginals ? await joined((source) => source.originals ?? source) : undefined,
    fingerprints: await joinedFingerprints(shares, task.signal),
  };
}

/** Where some molecules are in the joined source. */
export function rowsAmong(shares: readonly Share[], { source, rows }: Molecules): Uint32Array {
  const places = new Uint32Array(textCount(source.smiles));
  for (const { used, start } of shares.filter((share) => share.source === source)) {
    for (let i = 0; i < used.length; i++) places[used[i]] = start + i;
  }
  return gather(places, rows);
}
