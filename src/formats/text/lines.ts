import { LIMITS } from '../../model/limits.ts';
import { Content } from '../bytes/content.ts';
import { inputOf } from '../bytes/input.ts';
import { cutShort } from '../limits.ts';
import { refuseOtherFormats } from '../other-formats.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { decoderFor, previewText } from './decode.ts';

/** How many lines decide how a file is read. Fewer do if they are long, but never fewer than `FEWEST_SAMPLE_LINES`. */
export const SAMPLE_LINES = 2000;
const SAMPLE_CHARACTERS = 2_000_000;
const FEWEST_SAMPLE_LINES = 20;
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
  #ended = false;
  #dropped = 0;
  readonly #content: Content;
  readonly #blocks: AsyncGenerator<string[]>;

  constructor(from: Content | File, warnings: Warnings) {
    this.#content = from instanceof Content ? from : new Content(inputOf(from), warnings);
    this.#blocks = splitLines(decode(this.#content, warnings));
  }

  /** The file is a truncated gzip, so the last of `lines` is incomplete. */
  get isCut(): boolean {
    return this.#ended && this.#content.isCut;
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

  /** The first lines. They stay unused. */
  async sample(): Promise<string[]> {
    let count = 0;
    for (let size = 0; count < SAMPLE_LINES && (size < SAMPLE_CHARACTERS || count < FEWEST_SAMPLE_LINES); count++) {
      if (!this.has(count + 1)) await this.fill(count + 1);
      if (!this.has(count + 1)) break;
      size += this.lines[this.at + count].length;
    }
    return this.lines.slice(this.at, this.at + count);
  }
}

async function* decode(content: Content, warnings: Warnings): AsyncGenerator<string> {
  const head = await content.head();
  refuseOtherFormats(content.input.name, head, previewText(head));
  const decoder = decoderFor(head, (line) =>
    warnings.tally('encoding', () => {
      const word = /[^\s,;]{0,20}[^ -~\s][^\s,;]{0,20}/.exec(line)?.[0] ?? line;
      const example = quoted(word);
      return () => `The text is not UTF-8 and was read as Windows-1252. If ${example} is wrong, save it as UTF-8.`;
    }),
  );
  for await (const chunk of content.chunks()) yield decoder.decode(chunk);
  yield decoder.decode();
}

/** What follows the last line break is a line too, even if it is empty. A line over the limit is cut short. */
async function* splitLines(texts: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  let isCutShort = false;
  let returns = '';
  for await (const part of texts) {
    const text = returns + part.replace(MARKS, '');
    // A final CR waits, as its LF may open the next part.
    returns = text.endsWith('\r\r') ? '\r\r' : text.endsWith('\r') ? '\r' : '';
    const body = text.slice(0, text.length - returns.length);
    const lines = body.split(body.includes('\r') ? LINE_BREAK : '\n');
    lines[0] = isCutShort ? unfinished : unfinished + lines[0];
    isCutShort ||= lines[0].length > LIMITS.recordBytes;
    if (lines[0].length > LIMITS.recordBytes) lines[0] = cutShort(lines[0]);
    if (lines.length > 1) isCutShort = false;
    unfinished = lines.pop() ?? '';
    if (lines.length > 0) yield lines;
  }
  yield (unfinished + returns).split('\r');
}
