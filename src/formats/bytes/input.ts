import { Unreadable } from '../../model/errors.ts';
import { allowanceFor } from '../limits.ts';

const CHUNK_BYTES = 1 << 17;

/** A file on disk or in an archive, not yet read. */
export interface Input {
  /** With its folders, where they are known. */
  readonly name: string;
  readonly size: number;
  /** How many bytes it may expand to. Files in an archive share the allowance of the archive. */
  readonly allowance: number;
  /** Present if it can be read at any place without being unpacked. */
  readonly blob?: Blob;
  chunks(): AsyncIterable<Uint8Array>;
}

export function inputOf(file: File, chunkBytes = CHUNK_BYTES): Input {
  const name = file.webkitRelativePath || file.name;
  async function* chunks() {
    try {
      for (let start = 0; start < file.size; start += chunkBytes) {
        const part = file.size > chunkBytes ? file.slice(start, start + chunkBytes) : file;
        yield new Uint8Array(await part.arrayBuffer());
      }
    } catch (cause) {
      const advice = 'It may be a folder, or have been moved or changed. Choose the file again.';
      throw new Unreadable(`"${name}" could not be read. ${advice}`, { cause });
    }
  }
  return { name, size: file.size, allowance: allowanceFor(file.size), blob: file, chunks };
}
