import { transfer } from 'comlink';
import { allocateLike, type TypedArray } from '../model/arrays.ts';
import { breathe } from '../model/task.ts';

/** Elements. */
const SLICE = 2 ** 18;

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** Marks a value so that its typed arrays move to the other thread without a copy. The sender loses them. */
export function moved<T>(value: T): T {
  return transfer(value, [...new Set(buffersIn(value))]);
}

/** For a value that the sender keeps. `postMessage` would copy its arrays in one go, and stall the page. */
export async function copied<T extends object>(value: T, signal: AbortSignal): Promise<T> {
  const copy: Record<string, unknown> = { ...(value as object) };
  for (const [key, field] of Object.entries(copy)) {
    if (!ArrayBuffer.isView(field)) continue;
    const array = field as TypedArray;
    const target = (copy[key] = allocateLike(array, array.length));
    for (let start = 0; start < array.length; start += SLICE) {
      await breathe(signal);
      target.set(array.subarray(start, start + SLICE), start);
    }
  }
  return moved(copy as T);
}
