import { refuseOtherFormats } from '../other-formats.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { concatenate, decoderFor, previewText, type Decoder } from './decode.ts';
import { gunzip, isGzip, TruncatedGzip } from './gunzip.ts';

const CHUNK_BYTES = 1 << 17;
const HEAD_BYTES = 4096;
/** CR CR LF is what a CRLF file becomes when Windows translates it a second time. */
const LINE_BREAK = /\r\r\n|\r\n?|\n/;
/** Byte-order marks, also those that joining files leaves in the middle, and the end-of-file mark of DOS. */
// oxlint-disable-next-line no-control-regex
const MARKS = /[\uFEFF\x1a]/g;

/** A window that slides over the lines of a file, whatever its compression, encoding and line ends. */
export class Lines {
  /** The window. Those from `at` on are still to be used. */
  lines: string[] = [];
  at = 0;
  bytesRead = 0;
  /** The file is a truncated gzip, so the last of `lines` is incomplete. */
  isCut = false;
  #ended = false;
  #dropped = 0;
  readonly #blocks: AsyncGenerator<string[]>;
  readonly #file: File;
  readonly #warnings: Warnings;

  constructor(file: File, warnings: Warnings, chunkBytes = CHUNK_BYTES) {
    this.#file = file;
    this.#warnings = warnings;
    this.#blocks = splitLines(this.#texts(this.#bytes(chunkBytes)));
  }

  /** Of the line at `at`, counting from 1. */
  get lineNumber(): number {
    return this.#dropped + this.at + 1;
  }

  /** Whether `count` unused lines are at hand. It spares a hot loop from awaiting `fill` for every line. */
  has(count: number): boolean {
    return this.lines.length - this.at >= count;
  }

  /** Reads on until `count` unused lines are at hand or the file ends. False when none is left. */
  async fill(count: number): Promise<boolean> {
    while (!this.#ended && !this.has(count)) {
      const block = await this.#blocks.next();
      this.#ended = block.done === true;
      this.lines = this.lines.slice(this.at).concat(block.done ? [] : block.value);
      this.#dropped += this.at;
      this.at = 0;
    }
    return this.has(1);
  }

  async *#chunks(size: number): AsyncGenerator<Uint8Array> {
    while (this.bytesRead < this.#file.size) {
      const chunk = await this.#slice(this.bytesRead, size);
      this.bytesRead = Math.min(this.bytesRead + size, this.#file.size);
      yield chunk;
    }
  }

  async #slice(start: number, size: number): Promise<Uint8Array> {
    try {
      return new Uint8Array(await this.#file.slice(start, start + size).arrayBuffer());
    } catch (cause) {
      const advice = 'It may be a folder, or have been moved or changed. Choose the file again.';
      throw new Error(`"${this.#file.name}" could not be read. ${advice}`, { cause });
    }
  }

  async *#bytes(size: number): AsyncGenerator<Uint8Array> {
    try {
      yield* isGzip(await this.#slice(0, 3)) ? gunzip(this.#chunks(size), this.#file.name) : this.#chunks(size);
    } catch (error) {
      if (!(error instanceof TruncatedGzip)) throw error;
      this.isCut = true;
      this.#warnings.add('The gzip file is truncated, so records are missing from its end. Download or copy it again.');
    }
  }

  async *#texts(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    let head: Uint8Array = new Uint8Array();
    let decoder: Decoder | undefined;
    for await (const chunk of chunks) {
      if (decoder) yield decoder.decode(chunk);
      else if ((head = concatenate([head, chunk])).length >= HEAD_BYTES) {
        decoder = this.#decoderFor(head.subarray(0, HEAD_BYTES));
        yield decoder.decode(head);
      }
    }
    if (decoder) return yield decoder.decode();
    decoder = this.#decoderFor(head);
    yield decoder.decode(head) + decoder.decode();
  }

  #decoderFor(head: Uint8Array): Decoder {
    refuseOtherFormats(this.#file.name, head, previewText(head));
    return decoderFor(head, (line) =>
      this.#warnings.tally('encoding', () => {
        const word = /[^\s,;]{0,20}[^ -~\s][^\s,;]{0,20}/.exec(line)?.[0] ?? line;
        const example = quoted(word);
        return () => `The text is not UTF-8 and was read as Windows-1252. If ${example} is wrong, save it as UTF-8.`;
      }),
    );
  }
}

/** What follows the last line break is a line too, even if it is empty. */
async function* splitLines(texts: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  let returns = '';
  for await (const part of texts) {
    const text = returns + part.replace(MARKS, '');
    // A final CR waits, as its LF may open the next part.
    returns = text.endsWith('\r\r') ? '\r\r' : text.endsWith('\r') ? '\r' : '';
    const body = text.slice(0, text.length - returns.length);
    const lines = body.split(body.includes('\r') ? LINE_BREAK : '\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    if (lines.length > 0) yield lines;
  }
  yield (unfinished + returns).split('\r');
}
