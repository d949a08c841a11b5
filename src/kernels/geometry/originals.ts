import type { TypedArray } from '../../model/arrays.ts';
import { occupanciesOf } from '../../model/features/shapes.ts';
import { vectorCount, type Compared } from '../../model/features/vectors.ts';
import { breathe } from '../../model/task.ts';

const ROWS_A_BREATH = 256;

function piecesOf(vectors: Compared, row: number): TypedArray[] {
  if (vectors.kind === 'real') {
    const { buffer, byteOffset } = vectors.values;
    return [new Uint32Array(buffer, byteOffset + 8 * row * vectors.width, 2 * vectors.width)];
  }
  if (vectors.kind === 'shape') {
    return [vectors.bricks.subarray(vectors.offsets[row], vectors.offsets[row + 1]), occupanciesOf(vectors, row)];
  }
  const arrays = vectors.kind === 'count' ? [vectors.bits, vectors.counts] : [vectors.bits];
  return arrays.map((array) => array.subarray(vectors.offsets[row], vectors.offsets[row + 1]));
}

function hashOf(pieces: readonly TypedArray[]): number {
  let hash = 0;
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ piece[i], 0x9e3779b1) + 1;
  }
  return hash ^ (hash >>> 15);
}

/** For each row, the first row with the same vector. */
export async function originalsIn(vectors: Compared, signal: AbortSignal): Promise<Uint32Array> {
  const originals = new Uint32Array(vectorCount(vectors));
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * originals.length + 1))).fill(-1);
  for (let row = 0; row < originals.length; row++) {
    if (row % ROWS_A_BREATH === 0) await breathe(signal);
    const own = piecesOf(vectors, row);
    const differs = (piece: TypedArray, i: number) =>
      piece.length !== own[i].length || piece.some((value, at) => value !== own[i][at]);
    let slot = hashOf(own) & (slots.length - 1);
    while (slots[slot] >= 0 && piecesOf(vectors, slots[slot]).some(differs)) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] < 0) slots[slot] = row;
    originals[row] = slots[slot];
  }
  return originals;
}
