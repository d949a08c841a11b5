import type { Molecule } from './toolkit.ts';

export interface MorganOptions {
  readonly radius: number;
  readonly bits: number;
  readonly chirality: boolean;
}

/** The positions of the set bits, ascending. */
export function morganBits(molecule: Molecule, { radius, bits, chirality }: MorganOptions): Uint16Array {
  const options = `{"radius":${radius},"nBits":${bits},"useChirality":${chirality}}`;
  const bytes = molecule.get_morgan_fp_as_uint8array(options) as Uint8Array;
  const positions: number[] = [];
  for (let i = 0; i < bytes.length; i++) {
    for (let rest = bytes[i]; rest !== 0; rest &= rest - 1) positions.push(8 * i + 31 - Math.clz32(rest & -rest));
  }
  return new Uint16Array(positions);
}
