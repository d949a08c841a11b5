import type { LibraryModel } from './quantizer.ts';

/**
 * Seconds on one core: to read, describe and write a drug-like molecule, and to compare its code with one centre. Those
 * of MQN are from docs/benchmarks.md. Morgan's are scaled from them.
 */
const PACES = { mqn: { read: 280e-6, compare: 1e-9 }, morgan: { read: 340e-6, compare: 4e-9 } };
/** Seconds to start, and to train on a small sample. */
const OVERHEAD = 3;

/** A rough figure for a run that has not begun. A run then goes by its own pace. */
export function streamingSeconds(
  records: number,
  k: number,
  features: LibraryModel['features'],
  cores: number,
): number {
  const { read, compare } = PACES[features];
  return OVERHEAD + (records * (read + k * compare)) / cores;
}
