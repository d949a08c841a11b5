import { concatBytes } from '../../model/arrays.ts';
import { allowanceFor, checkExpansion } from '../limits.ts';
import type { Warnings } from '../warnings.ts';
import { gunzip, isGzip, TruncatedGzip } from './gunzip.ts';
import type { Input } from './input.ts';

const HEAD_BYTES = 4096;

/** Takes at least `count` bytes off a stream, unless it ends first. */
async function take(chunks: AsyncIterator<Uint8Array>, count: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let length = 0; length < count;) {
    const chunk = await chunks.next();
    if (chunk.done) break;
    parts.push(chunk.value);
    length += chunk.value.length;
  }
  return parts.length === 1 ? parts[0] : concatBytes(parts);
}

async function* startingWith(first: Uint8Array, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield first;
  yield* rest;
}

/** The bytes of a file, unpacked if it is gzip. Its start can be looked at, and then it can be read once. */
export class Content {
  readonly input: Input;
  /** The file is a truncated gzip. */
  isCut = false;
  #bytesRead = 0;
  #isGzip = false;
  #start?: Promise<Uint8Array>;
  readonly #rest: AsyncGenerator<Uint8Array>;

  constructor(input: Input, warnings: Warnings) {
    this.input = input;
    this.#rest = this.#unpacked(warnings);
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.#bytesRead / (this.input.size || 1);
  }

  /** Enough of the start to tell the format by. */
  async head(): Promise<Uint8Array> {
    return (await this.#first()).subarray(0, HEAD_BYTES);
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* startingWith(await this.#first(), this.#rest);
  }

  /** For the formats that are read from their end. */
  async blob(): Promise<Blob> {
    await this.#first();
    if (this.input.blob && !this.#isGzip) return this.input.blob;
    const parts: Blob[] = [];
    for await (const chunk of this.chunks()) parts.push(new Blob([chunk as BlobPart]));
    return new Blob(parts);
  }

  #first(): Promise<Uint8Array> {
    return (this.#start ??= take(this.#rest, HEAD_BYTES));
  }

  async *#counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of this.input.chunks()) {
      this.#bytesRead += chunk.length;
      yield chunk;
    }
  }

  async *#unpacked(warnings: Warnings): AsyncGenerator<Uint8Array> {
    const { name, allowance } = this.input;
    const rest = this.#counted();
    const first = await take(rest, 3);
    this.#isGzip = isGzip(first);
    if (!this.#isGzip) return yield* startingWith(first, rest);
    try {
      let unpacked = 0;
      for await (const chunk of gunzip(startingWith(first, rest), name)) {
        checkExpansion(name, (unpacked += chunk.length), Math.min(allowance, allowanceFor(this.#bytesRead)));
        yield chunk;
      }
    } catch (error) {
      if (!(error instanceof TruncatedGzip)) throw error;
      this.isCut = true;
      warnings.add('The gzip file is truncated, so records are missing from its end. Download or copy it again.');
    }
  }
}
