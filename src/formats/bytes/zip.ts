import {
  BlobReader,
  configure,
  Uint8ArrayReader,
  ZipReader,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { checkExpansion } from '../limits.ts';
import type { Input } from './input.ts';

/** A smaller archive is read in one piece, since each read of a file is a round trip to the browser's process. */
const HELD_BYTES = 64_000_000;
/** Up to here, unpacking in JavaScript is quicker than setting up the platform's stream. */
const SMALL_FILE_BYTES = 16_000;

configure({ useWebWorkers: false });

function damaged(name: string, cause: unknown): Error {
  return new Error(`"${name}" is damaged or incomplete. Download or copy it again.`, { cause });
}

async function* unpack(entry: FileEntry): AsyncGenerator<Uint8Array> {
  if (entry.encrypted) throw new Error(`"${entry.filename}" is protected by a password. Unpack it first.`);
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  const useCompressionStream = entry.uncompressedSize > SMALL_FILE_BYTES;
  const written = entry.getData(writable, { checkSignature: true, useCompressionStream });
  // A failure before the first byte leaves the stream open.
  written.catch(() => reader.cancel()).catch(() => {});
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) yield part.value;
    await written;
  } catch (cause) {
    throw damaged(entry.filename, cause);
  }
}

/** The files of an archive. zip.js stops one that grows past its declared size, so the sizes can be trusted. */
export async function filesOfZip(blob: Blob, { name, allowance }: Input): Promise<Input[]> {
  const reader =
    blob.size > HELD_BYTES ? new BlobReader(blob) : new Uint8ArrayReader(new Uint8Array(await blob.arrayBuffer()));
  const entries = await new ZipReader(reader).getEntries().catch((cause: unknown) => {
    throw damaged(name, cause);
  });
  const files = entries.filter((entry) => !entry.directory);
  const total = files.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  checkExpansion(name, total, allowance);
  return files.map((entry) => ({
    name: entry.filename,
    size: entry.uncompressedSize,
    allowance: (allowance * entry.uncompressedSize) / total,
    chunks: () => unpack(entry),
  }));
}
