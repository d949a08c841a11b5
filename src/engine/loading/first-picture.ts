import type { Axis } from '../../kernels/projecting/pca.ts';
import { pcaScores } from '../../kernels/projecting/pca-scores.ts';
import { withCapacity } from '../../model/arrays.ts';
import { concatFingerprints, fingerprintCount, type Fingerprints } from '../../model/features/fingerprints.ts';
import type { Coordinates } from '../../model/results.ts';
import { throttle } from '../../model/task.ts';
import { computePool } from '../pools.ts';

/** The molecules loaded at which the axes are fitted: early for a quick picture, and again in case the file is sorted. */
const FITS = [1000, 10_000];

/** Draws the molecules of a file as they arrive, on PCA axes fitted to the first of them. */
export class FirstPicture {
  readonly #show: (coordinates: Coordinates) => void;
  readonly #due = throttle('picture');
  #fits = 0;
  #axes: Axis[] | undefined;
  #x = new Float64Array(0);
  #y = new Float64Array(0);
  #placedParts = 0;
  #placedRows = 0;

  constructor(show: (coordinates: Coordinates) => void) {
    this.#show = show;
  }

  /** `parts` are all the fingerprints so far, `count` in number. */
  async update(parts: readonly Fingerprints[], count: number, signal: AbortSignal): Promise<void> {
    if (count >= FITS[this.#fits]) {
      const sample = await concatFingerprints(parts[0].width, parts, signal);
      this.#axes = await computePool.run((remote) => remote.principalAxes({ kind: 'bit', ...sample }), { signal });
      this.#fits++;
      this.#placedParts = this.#placedRows = 0;
    }
    if (!this.#axes || !this.#due()) return;

    this.#x = withCapacity(this.#x, count);
    this.#y = withCapacity(this.#y, count);
    for (const part of parts.slice(this.#placedParts)) {
      const { x, y } = pcaScores({ kind: 'bit', ...part }, this.#axes);
      this.#x.set(x, this.#placedRows);
      this.#y.set(y, this.#placedRows);
      this.#placedRows += fingerprintCount(part);
    }
    this.#placedParts = parts.length;
    this.#show({ x: this.#x.subarray(0, count), y: this.#y.subarray(0, count) });
  }
}
