import { concatBytes } from '../../model/arrays.ts';
import type { FeatureFile, FeatureReadOptions } from '../../model/features/own-features.ts';
import type { Content } from '../bytes/content.ts';
import { OverLimit } from '../limits.ts';
import type { Warnings } from '../warnings.ts';

/** Browsers make no larger array. */
const MOST_BYTES = 2_000_000_000;

/** What the reader of a feature file needs to know besides the bytes. */
export interface Reading {
  readonly fileName: string;
  /** How many bytes, or values, the file may expand to. */
  readonly allowance: number;
  readonly options: FeatureReadOptions;
  readonly warnings: Warnings;
  /** From 0 to 1. */
  readonly report: (fraction: number) => void;
}

export type Features = Omit<FeatureFile, 'warnings'>;
export type Rejection = FeatureFile['rejected'][number];

export function damaged(fileName: string, format: string, cause?: unknown): Error {
  return new Error(`"${fileName}" is a damaged or incomplete ${format} file. Copy or write it again.`, { cause });
}

export function checkByteCount(fileName: string, count: number): void {
  if (count <= MOST_BYTES) return;
  throw new OverLimit(
    `"${fileName}" needs more than ${MOST_BYTES / 1e9} GB in one piece. Keep fewer entries, or shorter vectors.`,
  );
}

/** For the formats that are not read in order. */
export async function allBytes(content: Content): Promise<Uint8Array> {
  const { name, size } = content.input;
  checkByteCount(name, size);
  const parts: Uint8Array[] = [];
  let count = 0;
  for await (const chunk of content.chunks()) {
    checkByteCount(name, (count += chunk.length));
    parts.push(chunk);
  }
  return concatBytes(parts);
}
