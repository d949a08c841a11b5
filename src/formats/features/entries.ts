import { MOST_VALUE, MOST_WIDTH } from '../../model/features/vectors.ts';
import { LIMITS } from '../../model/limits.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { OverLimit } from '../limits.ts';
import { typeColumns } from '../table/column-types.ts';
import type { Sheet } from '../table/sheet.ts';
import { quoted } from '../warnings.ts';
import { pack, packedBytes, unpack, type Packed } from './packing.ts';
import { checkByteCount, type Features, type Rejection } from './reading.ts';

/** A vector, or the reason why an entry has none. */
export type Entry = Float64Array | string;

export const NO_ID = 'It has no id.';
export const NO_VECTOR = 'It has no vector.';

export function repeatedId(firstRecord: number): string {
  return `Its id is already that of entry ${formatCount(firstRecord)}.`;
}

export function isUsable(value: number): boolean {
  return Math.abs(value) <= MOST_VALUE;
}

export function widthFault(width: number): string | undefined {
  if (width === 0) return 'It has no values.';
  return width > MOST_WIDTH
    ? `It has ${countOf(width, 'value')}, and the limit is ${formatCount(MOST_WIDTH)}.`
    : undefined;
}

function valueFault(vector: Float64Array): string | undefined {
  for (let at = 0; at < vector.length; at++) {
    const value = vector[at];
    if (isUsable(value)) continue;
    const what = Number.isNaN(value) ? 'NaN or missing' : Number.isFinite(value) ? `too large (${value})` : 'infinite';
    return `Value ${formatCount(at + 1)} is ${what}.`;
  }
  return undefined;
}

export function nothingUsable(fileName: string, [first]: readonly Rejection[]): Error {
  if (!first) return new Error(`"${fileName}" has no entries.`);
  const name = first.id === '' ? `Entry ${first.record}` : quoted(first.id);
  return new Error(`"${fileName}" has no entry that can be used. ${name} is the first: ${first.reason}`);
}

export function checkEntryCount(fileName: string, count: number): void {
  if (count <= LIMITS.molecules) return;
  throw new OverLimit(`"${fileName}" goes past the limit of ${formatCount(LIMITS.molecules)} entries.`);
}

/** Gathers the vectors of a file, whatever its format, and rejects the faulty ones by name. */
export class Entries {
  readonly #fileName: string;
  readonly #ids: string[] = [];
  readonly #rows: (Packed | string)[] = [];
  #bytes = 0;

  constructor(fileName: string) {
    this.#fileName = fileName;
  }

  /** A file gives an id to every entry or to none. The vector is copied. */
  add(id: string | undefined, entry: Entry | Packed): void {
    if (id !== undefined) this.#ids.push(id.trim());
    const row = entry instanceof Float64Array ? (widthFault(entry.length) ?? valueFault(entry) ?? pack(entry)) : entry;
    checkEntryCount(this.#fileName, this.#rows.push(row));
    if (typeof row !== 'string') checkByteCount(this.#fileName, (this.#bytes += packedBytes(row)));
  }

  /** `others` has a row for each entry, with what else the file says of it. */
  finish(format: string, others?: Sheet): Features {
    const width = this.#commonestWidth();
    const hasIds = this.#ids.length > 0;
    const recordOf = new Map<string, number>();
    const rejected: Rejection[] = [];
    const kept: number[] = [];
    const vectors: Packed[] = [];
    for (const [at, row] of this.#rows.entries()) {
      const id = this.#ids[at] ?? '';
      const reject = (reason: string) => rejected.push({ record: at + 1, id, reason });
      const earlier = recordOf.get(id);
      if (typeof row === 'string') reject(row);
      else if (row.width !== width)
        reject(`It has ${countOf(row.width, 'value')}, where most have ${formatCount(width)}.`);
      else if (hasIds && id === '') reject(NO_ID);
      else if (earlier) reject(repeatedId(earlier));
      else {
        if (hasIds) recordOf.set(id, at + 1);
        kept.push(at);
        vectors.push(row);
      }
    }
    if (kept.length === 0) throw nothingUsable(this.#fileName, rejected);
    return {
      format,
      data: unpack(this.#fileName, width, vectors),
      ...(hasIds && { ids: [...recordOf.keys()] }),
      columns: others ? typeColumns(others, others.names, Uint32Array.from(kept)) : [],
      rejected,
    };
  }

  /** A tie goes to the one that came first. */
  #commonestWidth(): number {
    const counts = new Map<number, number>();
    for (const row of this.#rows) if (typeof row !== 'string') counts.set(row.width, (counts.get(row.width) ?? 0) + 1);
    return [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [0, 0])[0];
  }
}
