// Vectors wait in the smallest form that loses nothing, until it is known what kind they all are. So 100,000
// fingerprints that were written out as 2,048 numbers each take 10 MB, not 1.6 GB.

import { packFingerprints } from '../../model/features/fingerprints.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import { checkByteCount } from './reading.ts';

/** Larger whole numbers are measurements rather than counts. */
const MOST_COUNT = 65_535;

export interface Packed {
  readonly width: number;
  /** The positions that are not zero, if all values are small whole numbers. */
  readonly positions?: Uint16Array;
  /** At `positions`, or else at every position. Absent if they are all 1. */
  readonly values?: Uint16Array | Float32Array | Float64Array;
}

export function pack(vector: Float64Array): Packed {
  const width = vector.length;
  let filled = 0;
  let areBits = true;
  for (let i = 0; i < width; i++) {
    const value = vector[i];
    if (value === 0) continue;
    if (value < 0 || value > MOST_COUNT || !Number.isInteger(value)) {
      const areSingle = vector.every((each) => Math.fround(each) === each);
      return { width, values: areSingle ? new Float32Array(vector) : vector.slice() };
    }
    areBits &&= value === 1;
    filled++;
  }
  const positions = new Uint16Array(filled);
  for (let i = 0, at = 0; at < filled; i++) if (vector[i] !== 0) positions[at++] = i;
  return { width, positions, values: areBits ? undefined : positions.map((at) => vector[at]) };
}

export function packedBytes({ positions, values }: Packed): number {
  return (positions?.byteLength ?? 0) + (values?.byteLength ?? 0);
}

/** Bits if all values are 0 or 1, counts if they are whole and mostly 0, and otherwise real numbers. */
export function unpack(fileName: string, width: number, rows: readonly Packed[]): Vectors {
  const sparse = rows.flatMap(({ positions }) => (positions ? [positions] : []));
  if (sparse.length === rows.length) {
    if (rows.every(({ values }) => !values)) return { kind: 'bit', ...packFingerprints(width, sparse) };
    const filled = sparse.reduce((sum, { length }) => sum + length, 0);
    if (filled < (rows.length * width) / 2) {
      const fingerprints = packFingerprints(width, sparse);
      const counts = new Uint32Array(filled).fill(1);
      rows.forEach(({ values }, row) => values && counts.set(values, fingerprints.offsets[row]));
      return { kind: 'count', ...fingerprints, counts };
    }
  }
  checkByteCount(fileName, 8 * rows.length * width);
  const dense = new Float64Array(rows.length * width);
  rows.forEach(({ positions, values }, row) => {
    if (positions) positions.forEach((at, i) => (dense[row * width + at] = values?.[i] ?? 1));
    else if (values) dense.set(values, row * width);
  });
  return { kind: 'real', width, values: dense };
}
