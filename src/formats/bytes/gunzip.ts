/** Thrown after everything that could be unpacked has been yielded. */
export class TruncatedGzip extends Error {}

const MAGIC = [0x1f, 0x8b, 0x08];

export function isGzip(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, i) => bytes[i] === byte);
}

/** A `DecompressionStream` that is drained eagerly, because a stream that fails throws away what it still holds. */
class Inflater {
  readonly output: Uint8Array[] = [];
  readonly #writer: WritableStreamDefaultWriter<BufferSource>;
  readonly #failure: Promise<unknown>;

  constructor() {
    const { readable, writable } = new DecompressionStream('gzip');
    this.#writer = writable.getWriter();
    this.#failure = this.#drain(readable.getReader()).catch((error: unknown) => error);
  }

  async #drain(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    for (let part = await reader.read(); !part.done; part = await reader.read()) this.output.push(part.value);
  }

  accepts(bytes: Uint8Array): Promise<boolean> {
    return this.#writer.write(bytes.slice()).then(
      () => true,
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

/**
 * Browsers unpack one gzip member and refuse the byte after it, yet `cat` and bgzip write many members. So a refused
 * first byte of a signature starts a new stream. The platform is used rather than a library as it checks the CRC.
 */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>, fileName: string): AsyncGenerator<Uint8Array> {
  const damaged = new Error(`"${fileName}" is a damaged gzip file. Download or compress it again.`);
  let inflater = new Inflater();
  for await (const chunk of chunks) {
    for (const piece of piecesOf(chunk)) {
      const accepted = await inflater.accepts(piece);
      yield* inflater.output.splice(0);
      if (accepted) continue;
      if (piece.length > 1 || piece[0] !== MAGIC[0] || isDataError(await inflater.close())) throw damaged;
      inflater = new Inflater();
      await inflater.accepts(piece);
    }
  }
  const failure = await inflater.close();
  if (isDataError(failure)) throw damaged;
  yield* inflater.output;
  if (failure) throw new TruncatedGzip();
}

/** Node unpacks in the background, so it may report bad data only when the stream is closed. */
function isDataError(error: unknown): boolean {
  return error instanceof Error && (('code' in error && error.code === 'Z_DATA_ERROR') || isDataError(error.cause));
}
