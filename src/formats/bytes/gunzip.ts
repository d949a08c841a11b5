/** Thrown after everything that could be unpacked has been yielded. */
export class TruncatedGzip extends Error {}

const MAGIC = [0x1f, 0x8b, 0x08];
/** A member ends in at most so many zeros of its own, which is when it is empty. */
const MOST_FINAL_ZEROS = 9;

export function isGzip(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, i) => bytes[i] === byte);
}

/** A `DecompressionStream` that is drained eagerly, because a stream that fails throws away what it still holds. */
class Inflater {
  readonly output: Uint8Array[] = [];
  readonly #writer: WritableStreamDefaultWriter<BufferSource>;
  readonly #failure: Promise<unknown>;
  #size = 0;
  /** The last four bytes that were accepted, as a little-endian number. */
  #tail = 0;

  constructor() {
    const { readable, writable } = new DecompressionStream('gzip');
    this.#writer = writable.getWriter();
    this.#failure = this.#drain(readable.getReader()).catch((error: unknown) => error);
  }

  async #drain(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      this.output.push(part.value);
      this.#size += part.value.length;
    }
  }

  /** Whether the bytes so far end as a member does: with its unpacked size (RFC 1952). */
  get isWhole(): boolean {
    return this.#tail >>> 0 === this.#size >>> 0;
  }

  accepts(bytes: Uint8Array): Promise<boolean> {
    return this.#writer.write(bytes.slice()).then(
      () => {
        for (const byte of bytes.subarray(-4)) this.#tail = (this.#tail >>> 8) | (byte << 24);
        return true;
      },
      () => false,
    );
  }

  /** The error that ended the stream, if any. */
  close(): Promise<unknown> {
    this.#writer.close().catch(() => {});
    return this.#failure;
  }
}

/** Whether a member may start here. A signature that runs past the end of the chunk counts. */
function mayStartMember(chunk: Uint8Array, at: number): boolean {
  return MAGIC.every((byte, i) => at + i >= chunk.length || chunk[at + i] === byte);
}

/**
 * The chunk, cut so that the first byte of every possible member stands alone. So does the last byte, because Node
 * loses the output of the final write to a truncated stream.
 */
function* piecesOf(chunk: Uint8Array): Generator<Uint8Array> {
  let start = 0;
  for (let at = chunk.indexOf(MAGIC[0]); at >= 0; at = chunk.indexOf(MAGIC[0], at + 1)) {
    if (!mayStartMember(chunk, at)) continue;
    if (at > start) yield chunk.subarray(start, at);
    yield chunk.subarray(at, at + 1);
    start = at + 1;
  }
  if (start < chunk.length - 1) yield chunk.subarray(start, -1);
  if (start < chunk.length) yield chunk.subarray(-1);
}

/** Holds back the zeros at the end, which tapes and some servers add, and leaves their number in `held`. */
async function* withoutFinalZeros(chunks: AsyncIterable<Uint8Array>, held: { zeros: number }) {
  for await (const chunk of chunks) {
    const end = chunk.findLastIndex(Boolean) + 1;
    if (end > 0) {
      if (held.zeros > 0) yield new Uint8Array(held.zeros);
      yield chunk.subarray(0, end);
      held.zeros = 0;
    }
    held.zeros += chunk.length - end;
  }
}

/**
 * Browsers unpack one gzip member and refuse the byte after it, yet `cat` and bgzip write many members. So a refused
 * first byte of a signature starts a new stream. The platform is used rather than a library as it checks the CRC.
 */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>, fileName: string): AsyncGenerator<Uint8Array> {
  const damaged = new Error(`"${fileName}" is a damaged gzip file. Download or compress it again.`);
  const held = { zeros: 0 };
  let inflater = new Inflater();
  for await (const chunk of withoutFinalZeros(chunks, held)) {
    for (const piece of piecesOf(chunk)) {
      const accepted = await inflater.accepts(piece);
      yield* inflater.output.splice(0);
      if (accepted) continue;
      if (piece.length > 1 || piece[0] !== MAGIC[0] || isDataError(await inflater.close())) throw damaged;
      inflater = new Inflater();
      await inflater.accepts(piece);
    }
  }
  let zeros = Math.min(held.zeros, MOST_FINAL_ZEROS);
  while (zeros > 0 && (await inflater.accepts(Uint8Array.of(0)))) zeros--;
  const failure = await inflater.close();
  if (isDataError(failure) || (zeros > 0 && !inflater.isWhole)) throw damaged;
  const isTruncated = failure !== undefined && zeros === 0;
  // A download that was broken off may be filled up with zeros, and what they unpack to is not data.
  if (!isTruncated || held.zeros <= MOST_FINAL_ZEROS) yield* inflater.output;
  if (isTruncated) throw new TruncatedGzip();
}

/** Node unpacks in the background, so it may report bad data only when the stream is closed. */
function isDataError(error: unknown): boolean {
  return error instanceof Error && (('code' in error && error.code === 'Z_DATA_ERROR') || isDataError(error.cause));
}
