import { concatBytes } from '../../model/arrays.ts';
import { LIMITS } from '../../model/limits.ts';

/** A line of so many bytes is over the limit in characters too, so it no longer matters how well it is decoded. */
const LONGEST_WAIT = 3 * LIMITS.recordBytes;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

export interface Decoder {
  /** The text of the chunk, less whatever must wait for the next one. No chunk marks the end. */
  decode(chunk?: Uint8Array): string;
}

/** By the byte-order mark or, without one, by the zero that is half of every ASCII character. */
function utf16Encoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= head.length / 4 || Math.min(...zeros) > head.length / 40) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function isLineBreak(byte: number): boolean {
  return byte === LINE_FEED || byte === CARRIAGE_RETURN;
}

/** UTF-8, or Windows-1252 for each line that is not UTF-8. Deciding by the line suits files that were joined. */
function eightBitDecoder(onLegacyLine: (line: string) => void): Decoder {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const legacy = new TextDecoder('windows-1252');
  const encoder = new TextEncoder();
  let waiting: Uint8Array[] = [];
  let waitingBytes = 0;

  function decodeLine(bytes: Uint8Array): string {
    const text = utf8.decode(bytes);
    if (!text.includes('\uFFFD') || encoder.encode(text).every((byte, i) => byte === bytes[i])) return text;
    // Without `stream`, some releases of Node take a short cut through Latin-1.
    const line = legacy.decode(bytes, { stream: true });
    onLegacyLine(line);
    return line;
  }

  function decodeLines(bytes: Uint8Array): string {
    const text = utf8.decode(bytes);
    if (!text.includes('\uFFFD')) return text;
    const lines: string[] = [];
    for (let start = 0, end = 1; end <= bytes.length; end++) {
      if (end < bytes.length && !isLineBreak(bytes[end - 1])) continue;
      lines.push(decodeLine(bytes.subarray(start, end)));
      start = end;
    }
    return lines.join('');
  }

  return {
    decode(chunk) {
      if (!chunk) return decodeLines(concatBytes(waiting));
      const end = chunk.findLastIndex(isLineBreak) + 1;
      if (end === 0) {
        waiting.push(chunk);
        waitingBytes += chunk.length;
        return waitingBytes > LONGEST_WAIT ? utf8.decode(concatBytes(waiting.splice(0))) : '';
      }
      const lines = concatBytes([...waiting, chunk.subarray(0, end)]);
      waiting = [chunk.subarray(end)];
      waitingBytes = 0;
      return decodeLines(lines);
    },
  };
}

/** The start of a file as text, good enough to tell what kind of file it is. */
export function previewText(head: Uint8Array): string {
  return new TextDecoder(utf16Encoding(head)).decode(head);
}

/** The decoder for a file that starts with `head`. */
export function decoderFor(head: Uint8Array, onLegacyLine: (line: string) => void): Decoder {
  const encoding = utf16Encoding(head);
  if (!encoding) return eightBitDecoder(onLegacyLine);
  const decoder = new TextDecoder(encoding);
  return { decode: (chunk) => decoder.decode(chunk, { stream: chunk !== undefined }) };
}
