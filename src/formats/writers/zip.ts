import { ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import type { Bytes, Pieces } from './writer.ts';

type Entry = readonly [name: string, contents: ReadableStream<Bytes>];

/** Each entry is read to its end before the next is asked for. */
export async function* zip(entries: Iterable<Entry>): Pieces {
  let fail!: (error: unknown) => void;
  const { readable, writable } = new TransformStream<Bytes, Bytes>({
    start: (controller) => void (fail = (error) => controller.error(error)),
  });
  // zip.js would use Zip64 for every entry of unknown size, and Excel takes that for damage.
  const writer = new ZipWriter(writable, { useWebWorkers: false, zip64: false, extendedTimestamp: false });

  async function addAll() {
    for (const [name, contents] of entries) await writer.add(name, contents);
    await writer.close();
  }
  addAll().catch(fail);

  const reader = readable.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}
