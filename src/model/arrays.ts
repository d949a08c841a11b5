export type TypedArray = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

export function allocateLike<T extends TypedArray>(array: T, length: number): T {
  return new (array.constructor as new (length: number) => T)(length);
}

/** The array itself if it is long enough, else a longer copy. Growth is geometric, so appending stays linear. */
export function withCapacity<T extends TypedArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const grown = allocateLike(array, Math.max(length, Math.ceil(array.length * 1.5)));
  grown.set(array);
  return grown;
}

export function gather<T extends TypedArray>(array: T, rows: ArrayLike<number>): T {
  const gathered = allocateLike(array, rows.length);
  for (let i = 0; i < rows.length; i++) gathered[i] = array[rows[i]];
  return gathered;
}

/** The rows 0, 1, …, `count` − 1. */
export function allRows(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** The rows at which a mask holds the value, in order. */
export function rowsWith(mask: Uint8Array, value: number): Uint32Array {
  let count = 0;
  for (let row = 0; row < mask.length; row++) count += Number(mask[row] === value);
  const rows = new Uint32Array(count);
  // Without a branch, which a scattered mask would mispredict.
  for (let row = 0, found = 0; found < count; row++) {
    rows[found] = row;
    found += Number(mask[row] === value);
  }
  return rows;
}

/** 1 at each of the rows, and 0 at the others. */
export function maskOf(rows: ArrayLike<number>, size: number): Uint8Array {
  const mask = new Uint8Array(size);
  for (let i = 0; i < rows.length; i++) mask[rows[i]] = 1;
  return mask;
}

export function haveSameValues(a: TypedArray, b: TypedArray): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  return same === a.length && same === b.length;
}

/** Where each of some runs starts when they follow one another, and then where the last ends. */
export function offsetsOf(lengths: readonly number[]): Uint32Array {
  const offsets = new Uint32Array(lengths.length + 1);
  for (let i = 0; i < lengths.length; i++) offsets[i + 1] = offsets[i] + lengths[i];
  return offsets;
}

/** Consecutive views of at most `size` rows. */
export function batchesOf(rows: Uint32Array, size: number): Uint32Array[] {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, i) => rows.subarray(i * size, (i + 1) * size));
}

/** A copy with one more value, at the given place. */
export function inserted<T extends TypedArray>(array: T, place: number, value: number): T {
  const longer = allocateLike(array, array.length + 1);
  longer.set(array.subarray(0, place));
  longer[place] = value;
  longer.set(array.subarray(place), place + 1);
  return longer;
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export function meanOf(values: ArrayLike<number>): number {
  return sumOf(values) / values.length;
}

/** The sum of one field. */
export function totalOf<Key extends string>(items: readonly Readonly<Record<Key, number>>[], key: Key): number {
  return items.reduce((sum, item) => sum + item[key], 0);
}

/** How many values are less than the given one, by bisection. */
export function countBelow(ascending: ArrayLike<number>, value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function includesRow(ascending: Uint32Array, row: number): boolean {
  return ascending[countBelow(ascending, row)] === row;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Gives the arrays' memory back at once, where the engine can. The collector would wait while a long loop runs. */
export function discard(...arrays: TypedArray[]): void {
  for (const { buffer } of arrays) (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}
