import { withCapacity } from './arrays.ts';
import type { TextColumn } from './column.ts';
import { breathe } from './task.ts';
import { textCount, type Texts } from './texts.ts';

const EMPTY = -1;
const ROWS_A_BREATH = 4096;

/** FNV-1a, with its high bits folded down, since a slot is taken from the low ones. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Numbers texts from 0 in the order in which they first come. It works on their bytes, since a `Map` of millions of
 * strings takes hundreds of megabytes and stalls the page each time it grows.
 */
export class TextCodes {
  readonly #slots: Int32Array;
  readonly #offsets: Uint32Array;
  #bytes = new Uint8Array(256);
  #count = 0;

  /** At most `capacity` different texts may come. */
  constructor(capacity: number) {
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 1))).fill(EMPTY);
    this.#offsets = new Uint32Array(capacity + 1);
  }

  codeOf(bytes: Uint8Array, start = 0, end = bytes.length): number {
    const mask = this.#slots.length - 1;
    let slot = hashOf(bytes, start, end) & mask;
    for (; this.#slots[slot] !== EMPTY; slot = (slot + 1) & mask) {
      if (this.#holds(this.#slots[slot], bytes, start, end)) return this.#slots[slot];
    }
    const used = this.#offsets[this.#count];
    this.#bytes = withCapacity(this.#bytes, used + end - start);
    this.#bytes.set(bytes.subarray(start, end), used);
    this.#offsets[this.#count + 1] = used + end - start;
    return (this.#slots[slot] = this.#count++);
  }

  /** The code of each cell. A missing one stays −1. */
  async codesOf({ codes, labels }: TextColumn, signal: AbortSignal): Promise<Int32Array> {
    const known = new Int32Array(textCount(labels)).fill(EMPTY);
    const recoded = new Int32Array(codes.length).fill(-1);
    for (let row = 0; row < codes.length; row++) {
      if (row % ROWS_A_BREATH === 0) await breathe(signal);
      const label = codes[row];
      if (label < 0) continue;
      if (known[label] === EMPTY) {
        known[label] = this.codeOf(labels.bytes, labels.offsets[label], labels.offsets[label + 1]);
      }
      recoded[row] = known[label];
    }
    return recoded;
  }

  /** The text of each code. */
  finish(): Texts {
    const offsets = this.#offsets.slice(0, this.#count + 1);
    return { bytes: this.#bytes.slice(0, offsets[this.#count]), offsets };
  }

  #holds(code: number, bytes: Uint8Array, start: number, end: number): boolean {
    const shift = this.#offsets[code] - start;
    if (this.#offsets[code + 1] !== end + shift) return false;
    for (let at = start; at < end; at++) if (bytes[at] !== this.#bytes[at + shift]) return false;
    return true;
  }
}
