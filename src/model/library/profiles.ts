// A profile is all the numbers that a library needs of a molecule: the values of `AVERAGED`, and then the 42 counts of
// MQN or the positions of Morgan's bits. They are written in base 128, as in protocol buffers.

import type { Texts } from '../texts.ts';

/** What is averaged over each cluster. Times `scale` each is a whole number, so the sums are exact. */
export const AVERAGED = [
  { name: 'Molecular weight', scale: 1000 },
  { name: 'Heavy atoms', scale: 1 },
  { name: 'Rings', scale: 1 },
  { name: 'Rotatable bonds', scale: 1 },
  { name: 'H-bond donors', scale: 1 },
  { name: 'H-bond acceptors', scale: 1 },
];

export interface Profiled {
  /** A character for each byte. A string crosses between threads several times faster than a small array. */
  readonly profile: string;
  /** Absent if the record was a SMILES, which is kept as it was written. */
  readonly smiles?: string;
}

const MORE = 128;

export function packProfile(numbers: readonly number[]): string {
  const bytes: number[] = [];
  for (let rest of numbers) {
    for (; rest >= MORE; rest = Math.floor(rest / MORE)) bytes.push(MORE + (rest % MORE));
    bytes.push(rest);
  }
  return String.fromCharCode(...bytes);
}

/** A molecule's numbers, or only the first few. */
export function numbersAt({ offsets, bytes }: Texts, row: number, most = Infinity): number[] {
  const numbers: number[] = [];
  for (let at = offsets[row]; at < offsets[row + 1] && numbers.length < most;) {
    let value = 0;
    let unit = 1;
    for (; bytes[at] >= MORE; unit *= MORE) value += unit * (bytes[at++] - MORE);
    numbers.push(value + unit * bytes[at++]);
  }
  return numbers;
}

export function unpackProfile(profile: string): number[] {
  const bytes = Uint8Array.from(profile, (character) => character.charCodeAt(0));
  return numbersAt({ bytes, offsets: Uint32Array.of(0, bytes.length) }, 0);
}
