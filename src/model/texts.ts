import { withCapacity } from './arrays.ts';

/** Many strings in two buffers, so that a million of them cost no objects and cross to a worker as a plain copy. */
export interface Texts {
  /** UTF-8, one string after another. */
  readonly bytes: Uint8Array;
  /** String `i` is `bytes[offsets[i] .. offsets[i + 1]]`. */
  readonly offsets: Uint32Array;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function textCount(texts: Texts): number {
  return texts.offsets.length - 1;
}

export function textAt({ bytes, offsets }: Texts, index: number): string {
  return decoder.decode(bytes.subarray(offsets[index], offsets[index + 1]));
}

export function packTexts(strings: Iterable<string>): Texts {
  const builder = new TextsBuilder();
  for (const text of strings) builder.push(text);
  return builder.finish();
}

export function concatTexts(first: Texts, second: Texts): Texts {
  const bytes = new Uint8Array(first.bytes.length + second.bytes.length);
  bytes.set(first.bytes);
  bytes.set(second.bytes, first.bytes.length);
  const offsets = new Uint32Array(first.offsets.length + textCount(second));
  offsets.set(first.offsets);
  offsets.set(
    second.offsets.map((offset) => offset + first.bytes.length),
    textCount(first),
  );
  return { bytes, offsets };
}

/** −1 if it is not there. */
export function indexOfText({ bytes, offsets }: Texts, text: string): number {
  const wanted = encoder.encode(text);
  return offsets.findIndex(
    (start, i) => offsets[i + 1] - start === wanted.length && wanted.every((byte, at) => bytes[start + at] === byte),
  );
}

export class TextsBuilder {
  #bytes = new Uint8Array(256);
  #offsets = new Uint32Array(16);
  #count = 0;

  get count(): number {
    return this.#count;
  }

  push(text: string): void {
    const start = this.#offsets[this.#count];
    // One UTF-16 unit takes at most three bytes.
    this.#bytes = withCapacity(this.#bytes, start + 3 * text.length);
    this.#offsets = withCapacity(this.#offsets, this.#count + 2);
    this.#offsets[++this.#count] = start + encoder.encodeInto(text, this.#bytes.subarray(start)).written;
  }

  finish(): Texts {
    const offsets = this.#offsets.slice(0, this.#count + 1);
    return { bytes: this.#bytes.slice(0, offsets[this.#count]), offsets };
  }
}
