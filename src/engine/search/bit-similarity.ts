// Similarity search of bit vectors on the page's thread, where a million take a few milliseconds.

import { BitScan } from '../../kernels/bit-scan.ts';
import type { Comparison } from '../../kernels/comparison.ts';
import { allRows, gather } from '../../model/arrays.ts';
import { fingerprintCount, type Fingerprints } from '../../model/fingerprints.ts';
import { best, meets, type Cut } from '../../model/search.ts';
import { memoize } from '../../model/statistics.ts';
import { breathe } from '../../model/task.ts';

export interface Matches {
  readonly rows: Uint32Array;
  readonly scores: Float64Array;
}

/** Rows times width. Below this a plain scan is as quick, and above it the columns would take over 600 MB. */
const CELLS = { least: 2 ** 22, most: 2 ** 32 };

const scanOf = memoize((fingerprints: Fingerprints) => new BitScan(fingerprints));

export function suitsBitScan(fingerprints: Fingerprints): boolean {
  const cells = fingerprintCount(fingerprints) * fingerprints.width;
  return cells >= CELLS.least && cells <= CELLS.most;
}

export class BitSimilarity {
  readonly #fingerprints: Fingerprints;
  readonly #query: Uint16Array;
  readonly #comparison: Comparison;
  readonly #signal: AbortSignal;

  constructor(fingerprints: Fingerprints, query: Uint16Array, comparison: Comparison, signal: AbortSignal) {
    this.#fingerprints = fingerprints;
    this.#query = query;
    this.#comparison = comparison;
    this.#signal = signal;
  }

  async scoresOfAll(): Promise<Float64Array> {
    const scores = new Float64Array(fingerprintCount(this.#fingerprints));
    await this.#visit(0, (row, score) => (scores[row] = score));
    return scores;
  }

  /** In row order: all that meet the cut, and perhaps some more. */
  async candidates({ threshold, limit }: Cut): Promise<Matches> {
    if (threshold !== undefined) return this.#meeting(threshold);
    // Some rows that share many bits give a score that the best `limit` must all reach.
    for (let need = this.#query.length >> 1; ; need = Math.floor(0.7 * need)) {
      const some = await this.#collect(need, () => true);
      if (need === 0 || limit === undefined) return some;
      if (some.rows.length < limit) continue;
      const { scores } = some;
      return this.#meeting(gather(scores, best(allRows(scores.length), scores, this.#descending, limit))[limit - 1]);
    }
  }

  get #descending(): boolean {
    return this.#comparison.type === 'similarity';
  }

  async #meeting(threshold: number): Promise<Matches> {
    const popcounts = [...(await this.#filled()).popcounts];
    const [own, { value }] = [this.#query.length, this.#comparison];
    const passes = (score: number) => meets(score, threshold, this.#descending);
    const suffices = (common: number) =>
      popcounts.some((other) => other >= common && passes(value(own, other, common)));
    let need = 0;
    while (need <= own && !suffices(need)) need++;
    return this.#collect(need, passes);
  }

  async #collect(need: number, passes: (score: number) => boolean): Promise<Matches> {
    const [rows, scores]: number[][] = [[], []];
    await this.#visit(need, (row, score) => passes(score) && rows.push(row) && scores.push(score));
    return { rows: new Uint32Array(rows), scores: new Float64Array(scores) };
  }

  async #visit(need: number, visit: (row: number, score: number) => void): Promise<void> {
    const scan = await this.#filled();
    const [{ offsets }, { length }, { value }] = [this.#fingerprints, this.#query, this.#comparison];
    const score = (row: number, common: number) => visit(row, value(length, offsets[row + 1] - offsets[row], common));
    for (let tile = 0; tile < scan.tileCount; tile++) {
      if (tile % 8 === 7) await breathe(this.#signal);
      scan.scan(tile, this.#query, need, score);
    }
  }

  async #filled(): Promise<BitScan> {
    const scan = scanOf(this.#fingerprints);
    while (scan.fillNext()) await breathe(this.#signal);
    return scan;
  }
}
