import { withCapacity } from '../arrays.ts';
import { breathe } from '../task.ts';

/** Bit vectors stored as the positions of their set bits: about 100 bytes for a Morgan fingerprint, not 256. */
export interface Fingerprints {
  /** The length of each vector. */
  readonly width: number;
  /** Row `i` is `bits[offsets[i] .. offsets[i + 1]]`, ascending. */
  readonly offsets: Uint32Array;
  readonly bits: Uint16Array;
}

export function fingerprintCount({ offsets }: Fingerprints): number {
  return offsets.length - 1;
}

export function bitsOf({ offsets, bits }: Fingerprints, row: number): Uint16Array {
  return bits.subarray(offsets[row], offsets[row + 1]);
}

export function takeFingerprints({ width, offsets, bits }: Fingerprints, rows: Uint32Array): Fingerprints {
  const starts = new Uint32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++) starts[i + 1] = starts[i] + offsets[rows[i] + 1] - offsets[rows[i]];
  const taken = new Uint16Array(starts[rows.length]);
  for (let i = 0; i < rows.length; i++) taken.set(bits.subarray(offsets[rows[i]], offsets[rows[i] + 1]), starts[i]);
  return { width, offsets: starts, bits: taken };
}

export async function concatFingerprints(
  width: number,
  parts: readonly Fingerprints[],
  signal: AbortSignal,
): Promise<Fingerprints> {
  const offsets = new Uint32Array(parts.reduce((sum, part) => sum + fingerprintCount(part), 1));
  const bits = new Uint16Array(parts.reduce((sum, part) => sum + part.bits.length, 0));
  let row = 0;
  for (const part of parts) {
    await breathe(signal);
    const start = offsets[row];
    bits.set(part.bits, start);
    for (let i = 1; i < part.offsets.length; i++) offsets[++row] = start + part.offsets[i];
  }
  return { width, offsets, bits };
}

export function packFingerprints(width: number, rows: readonly ArrayLike<number>[]): Fingerprints {
  const offsets = new Uint32Array(rows.length + 1);
  let bits = new Uint16Array(64 * rows.length);
  rows.forEach((row, i) => {
    offsets[i + 1] = offsets[i] + row.length;
    bits = withCapacity(bits, offsets[i + 1]);
    bits.set(row, offsets[i]);
  });
  return { width, offsets, bits: bits.slice(0, offsets[rows.length]) };
}
