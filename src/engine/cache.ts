import type { Molecules } from '../model/space.ts';

/** The last few results for each set of molecules. They go when the molecules do. */
export class Cache<T> {
  readonly #entries = new WeakMap<Molecules, Map<string, T>>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  has(molecules: Molecules, key: unknown): boolean {
    return this.#entries.get(molecules)?.has(JSON.stringify(key)) ?? false;
  }

  /** The result that was last asked for. */
  latest(molecules: Molecules): T | undefined {
    return [...(this.#entries.get(molecules)?.values() ?? [])].at(-1);
  }

  /** `key` is compared as JSON. */
  async get(molecules: Molecules, key: unknown, compute: () => Promise<T>): Promise<T> {
    const entries = this.#entries.get(molecules) ?? new Map<string, T>();
    this.#entries.set(molecules, entries);
    const json = JSON.stringify(key);
    const value = entries.get(json) ?? (await compute());
    entries.delete(json);
    entries.set(json, value);
    for (const oldest of [...entries.keys()].slice(0, -this.#capacity)) entries.delete(oldest);
    return value;
  }
}
