// Own features as one run of little-endian bytes for each entry, for workspaces and links alike. Nothing is rounded.

import * as v from 'valibot';
import { entryCount, type OwnFeatures } from '../model/features/own-features.ts';
import { MOST_WIDTH } from '../model/features/vectors.ts';
import { breathe } from '../model/task.ts';
import { textCount, type Texts } from '../model/texts.ts';

type Data = OwnFeatures['data'];

const width = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MOST_WIDTH));

/** All that the bytes do not say. */
export const shapeSchema = v.variant('kind', [
  v.object({ kind: v.picklist(['bit', 'count', 'real']), width }),
  v.object({ kind: v.literal('matrix'), holds: v.picklist(['similarity', 'distance']) }),
]);
type Shape = v.InferOutput<typeof shapeSchema>;

export function shapeOf(data: Data): Shape {
  return data.kind === 'matrix' ? { kind: data.kind, holds: data.holds } : { kind: data.kind, width: data.width };
}

/** Entries between two chances to cancel. */
const STRIDE = 64;
const MISFIT = 'its own features do not have the stated shape';

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => new Uint8Array(buffer, byteOffset, byteLength);

/** A matrix is symmetric, so each row ends at the diagonal. */
function startsOf(count: number, shape: Shape): Uint32Array {
  const startOf = (entry: number) => (shape.kind === 'matrix' ? (entry * (entry + 1)) / 2 : entry * shape.width);
  return Uint32Array.from({ length: count + 1 }, (_, entry) => startOf(entry));
}

async function fitsSingle(values: Float64Array, signal: AbortSignal): Promise<boolean> {
  for (let start = 0; start < values.length; start += 2 ** 16) {
    await breathe(signal);
    if (values.subarray(start, start + 2 ** 16).some((value) => Math.fround(value) !== value)) return false;
  }
  return true;
}

export async function encodeData(data: Data, signal: AbortSignal): Promise<Texts> {
  if (data.kind === 'bit') return { bytes: bytesOf(data.bits), offsets: data.offsets.map((offset) => 2 * offset) };
  if (data.kind === 'count') {
    const pairs = new Uint32Array(2 * data.bits.length);
    data.bits.forEach((bit, i) => {
      pairs[2 * i] = bit;
      pairs[2 * i + 1] = data.counts[i];
    });
    return { bytes: bytesOf(pairs), offsets: data.offsets.map((offset) => 8 * offset) };
  }
  const count = entryCount(data);
  const stride = data.kind === 'matrix' ? data.size : data.width;
  const starts = startsOf(count, shapeOf(data));
  const numbers = new ((await fitsSingle(data.values, signal)) ? Float32Array : Float64Array)(starts[count]);
  for (let entry = 0; entry < count; entry++) {
    if (entry % STRIDE === 0) await breathe(signal);
    const from = entry * stride;
    numbers.set(data.values.subarray(from, from + starts[entry + 1] - starts[entry]), starts[entry]);
  }
  return { bytes: bytesOf(numbers), offsets: starts.map((start) => start * numbers.BYTES_PER_ELEMENT) };
}

function decodeSparse(kind: 'bit' | 'count', width: number, encoded: Texts): Data {
  const unit = kind === 'bit' ? 2 : 8;
  if (encoded.offsets.some((offset) => offset % unit !== 0)) throw new Error(MISFIT);
  const offsets = encoded.offsets.map((offset) => offset / unit);
  const numbers = new (kind === 'bit' ? Uint16Array : Uint32Array)(encoded.bytes.buffer as ArrayBuffer);
  const bits = kind === 'bit' ? numbers : numbers.filter((_, i) => i % 2 === 0);
  if (bits.some((bit) => bit >= width)) throw new Error(MISFIT);
  const sparse = { width, offsets, bits: new Uint16Array(bits) };
  if (kind === 'bit') return { kind, ...sparse };
  return { kind, ...sparse, counts: new Uint32Array(numbers.filter((_, i) => i % 2 === 1)) };
}

/** `encoded` must have a buffer of its own. Whether numbers take 4 bytes or 8 shows in its length. */
export async function decodeData(shape: Shape, encoded: Texts, signal: AbortSignal): Promise<Data> {
  if (shape.kind === 'bit' || shape.kind === 'count') return decodeSparse(shape.kind, shape.width, encoded);
  const count = textCount(encoded);
  const starts = startsOf(count, shape);
  const type = encoded.bytes.length === 4 * starts[count] ? Float32Array : Float64Array;
  if (starts.some((start, entry) => start * type.BYTES_PER_ELEMENT !== encoded.offsets[entry])) throw new Error(MISFIT);
  const numbers = new type(encoded.bytes.buffer as ArrayBuffer);
  const stride = shape.kind === 'matrix' ? count : shape.width;
  const values = new Float64Array(count * stride);
  for (let entry = 0; entry < count; entry++) {
    if (entry % STRIDE === 0) await breathe(signal);
    const line = numbers.subarray(starts[entry], starts[entry + 1]);
    if (!line.every(Number.isFinite)) throw new Error('its own features hold a value that is not a finite number');
    values.set(line, entry * stride);
    if (shape.kind === 'matrix') for (let i = 0; i < entry; i++) values[i * count + entry] = line[i];
  }
  return shape.kind === 'matrix'
    ? { kind: 'matrix', holds: shape.holds, size: count, values }
    : { kind: 'real', width: shape.width, values };
}

/** Stored entries count from 1, and 0 is none. */
export function encodeEntries(rows: Int32Array): Uint32Array {
  return new Uint32Array(rows.map((entry) => entry + 1));
}

export function decodeEntries(stored: ArrayLike<number>, data: Data, size: number): Int32Array {
  const rows = new Int32Array(stored).map((entry) => entry - 1);
  const count = entryCount(data);
  if (rows.length === size && rows.every((entry) => entry >= -1 && entry < count)) return rows;
  throw new Error('its own features do not fit their space');
}
