import { LIMITS } from '../../model/limits.ts';
import type { Lines } from '../text/lines.ts';

/**
 * Sees every line in turn, with the lines and the characters of the part before it. If that part is complete, it
 * returns how many of its last lines belong to the next.
 */
export type Boundary = (line: string, before: readonly string[], size: number) => number | undefined;

/** Cuts a file between lines. A part stops growing once it is over the limit. */
export async function* splitLines(input: Lines, boundary: Boundary): AsyncGenerator<string> {
  let lines: string[] = [];
  let size = 0;
  while (input.has(1) || (await input.fill(1))) {
    const line = input.lines[input.at++];
    const carried = boundary(line, lines, size);
    if (carried !== undefined) {
      const next = size > LIMITS.recordBytes ? [] : lines.splice(lines.length - carried);
      yield lines.join('\n');
      lines = next;
      size = next.join('\n').length;
    }
    if (size > LIMITS.recordBytes) continue;
    size += line.length + Math.min(lines.length, 1);
    lines.push(line);
  }
  yield lines.join('\n');
}
