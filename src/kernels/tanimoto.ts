import { bitsOf, type Fingerprints } from '../model/fingerprints.ts';

/**
 * A function that gives the Tanimoto similarity of any row to the query row. Two empty fingerprints are identical.
 * It serves single questions, and is the plain twin of the bit-column kernel.
 */
export function tanimotoTo(fingerprints: Fingerprints, query: number): (row: number) => number {
  const { width, offsets, bits } = fingerprints;
  const queryBits = bitsOf(fingerprints, query);
  const isSet = new Uint8Array(width);
  for (const bit of queryBits) isSet[bit] = 1;
  return (row) => {
    const end = offsets[row + 1];
    let common = 0;
    for (let i = offsets[row]; i < end; i++) common += isSet[bits[i]];
    const either = queryBits.length + end - offsets[row] - common;
    return either === 0 ? 1 : common / either;
  };
}
