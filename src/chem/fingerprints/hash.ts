/** Mixes a value into a hash, as Boost's classic `hash_combine` does in 32 bits. The result is unsigned. */
export function mix(hash: number, value: number): number {
  return (hash ^ ((value | 0) + (0x9e3779b9 | 0) + (hash << 6) + (hash >>> 2))) >>> 0;
}

export function hashOf(values: readonly number[]): number {
  return values.reduce(mix, 0);
}
