// Files and the files in their archives, opened in order.

import { isCancellation } from '../model/errors.ts';
import type { Input } from './bytes/input.ts';
import { isNamedAsMolecules } from './file-names.ts';
import { OverLimit } from './limits.ts';
import { openFile } from './open-file.ts';
import type { Context, Source } from './source.ts';
import { Warnings } from './warnings.ts';

/** Opening a small file is mostly waiting, so several are opened at once. */
const OPENED_AHEAD = 16;
const SMALL_BYTES = 1 << 17;
const DEEPEST_ARCHIVE = 3;

export interface OpenFile extends Required<Source> {
  /** No other file is being opened with it. */
  readonly isAlone: boolean;
}

/** A file among several that could not be opened. */
export interface Failure {
  readonly fileName: string;
  readonly error: unknown;
}

type Settings = Pick<Context, 'options' | 'areStructures'>;

interface Place {
  /** The stretch of the whole load's progress that these files take. */
  readonly start: number;
  readonly share: number;
  readonly depth: number;
  readonly isAlone: boolean;
}

function attempt(input: Input, settings: Settings, isAlone: boolean): Promise<Required<Source> | Input[] | Failure> {
  const fileName = input.name;
  const isStray = !isAlone && !isNamedAsMolecules(fileName);
  const context = { ...settings, fileName, isStray, warnings: new Warnings() };
  return openFile(input, context).catch((error: unknown) => ({ fileName, error }));
}

async function* openAll(
  inputs: readonly Input[],
  settings: Settings,
  place: Place,
): AsyncGenerator<OpenFile | Failure, void> {
  const isAlone = place.isAlone && inputs.length === 1;
  const total = inputs.reduce((sum, { size }) => sum + size, 0) || 1;
  const ahead: ReturnType<typeof attempt>[] = [];
  let bytesBefore = 0;
  for (const [at, { name, size }] of inputs.entries()) {
    for (const next of inputs.slice(at + ahead.length, at + OPENED_AHEAD)) {
      if (ahead.length > 0 && next.size > SMALL_BYTES) break;
      ahead.push(attempt(next, settings, isAlone));
    }
    const [opening] = ahead.splice(0, 1);
    const opened = await opening;
    const start = place.start + (place.share * bytesBefore) / total;
    const share = (place.share * size) / total;
    bytesBefore += size;

    if (Array.isArray(opened)) {
      if (place.depth === DEEPEST_ARCHIVE) {
        throw new OverLimit(`"${name}" lies within ${DEEPEST_ARCHIVE} other archives. Unpack them first.`);
      }
      yield* openAll(opened, settings, { start, share, depth: place.depth + 1, isAlone });
    } else if ('error' in opened) {
      if (isAlone || opened.error instanceof OverLimit || isCancellation(opened.error)) throw opened.error;
      yield opened;
    } else yield { ...opened, isAlone, progress: () => Math.min(1, start + share * opened.progress()) };
  }
}

/** The `progress` of each file is that of the whole. A file that is alone throws its error. */
export function openFiles(inputs: readonly Input[], settings: Settings): AsyncGenerator<OpenFile | Failure, void> {
  return openAll(inputs, settings, { start: 0, share: 1, depth: 0, isAlone: true });
}
