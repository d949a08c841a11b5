// Similarity search of bit vectors on the page's thread, where a million take a few milliseconds.

import type { Comparison } from '../../kernels/comparison.ts';
import { BitScan, type Tile } from '../../kernels/neighbors/bit-scan.ts';
import { allRows } from '../../model/arrays.ts';
import { fingerprintCount } from '../../model/features/fingerprints.ts';
import type { BitVectors } from '../../model/features/vectors.ts';
import { memoize } from '../../model/memoize.ts';
import { meets, type Cut } from '../../model/search/search.ts';
import { breathe, unlessAborted } from '../../model/task.ts';

export interface Matches {
  readonly rows: Uint32Array;
  readonly scores: Float64Array;
}

export interface BitSearch {
  readonly vectors: BitVectors;
  readonly query: Uint16Array;
  readonly comparison: Comparison;
  readonly signal: AbortSignal;
}

/** Rows times width. Below this a plain scan is as quick, and above it the columns would take over 600 MB. */
const CELLS = { least: 2 ** 22, most: 2 ** 32 };
const TILES_A_BREATH = 16;

/** The next key cancels a search, but not this, which the next search needs too. */
const scanOf = memoize((vectors: BitVectors) => BitScan.of(vectors, new AbortController().signal));

export function suitsBitScan(vectors: BitVectors): boolean {
  const cells = fingerprintCount(vectors) * vectors.width;
  return cells >= CELLS.least && cells <= CELLS.most;
}

/** The fewest shared bits with which a row of the tile could pass. More than the query has, if none could. */
function needIn({ popcounts }: Tile, { vectors, query, comparison }: BitSearch, passes: (score: number) => boolean) {
  const own = query.length;
  let need = own + 1;
  for (let other = popcounts[0]; other <= popcounts[popcounts.length - 1]; other++) {
    // A score only improves with the shared bits, so bisection finds where it starts to pass.
    let [low, high] = [Math.max(0, own + other - vectors.width), Math.min(need, other + 1)];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (passes(comparison.value(own, other, middle))) need = high = middle;
      else low = middle + 1;
    }
  }
  return need;
}

/** `passes` may grow stricter on the way. Tiles of like popcount come first, since they hold the best rows. */
async function visitPassing(
  search: BitSearch,
  passes: (score: number) => boolean,
  visit: (row: number, score: number) => void,
): Promise<void> {
  const { vectors, query, comparison, signal } = search;
  const scan = await unlessAborted(scanOf(vectors), signal);
  const scanTile = scan.for(query);
  const gapOf = ({ popcounts }: Tile) => Math.abs(popcounts[popcounts.length >> 1] - query.length);
  function score(row: number, other: number, common: number): void {
    const value = comparison.value(query.length, other, common);
    if (passes(value)) visit(row, value);
  }
  for (const [done, tile] of scan.tiles.toSorted((a, b) => gapOf(a) - gapOf(b)).entries()) {
    if (done % TILES_A_BREATH === TILES_A_BREATH - 1) await breathe(signal);
    const need = needIn(tile, search, passes);
    if (need <= query.length) scanTile(tile, need, score);
  }
}

export async function bitScores(search: BitSearch): Promise<Float64Array> {
  const scores = new Float64Array(fingerprintCount(search.vectors));
  await visitPassing(
    search,
    () => true,
    (row, score) => (scores[row] = score),
  );
  return scores;
}

/** In row order: all that meet the cut, and perhaps some more. */
export async function bitCandidates(search: BitSearch, { threshold, limit = Infinity }: Cut): Promise<Matches> {
  const descending = search.comparison.type === 'similarity';
  let bar = threshold ?? (descending ? -Infinity : Infinity);
  let [rows, scores]: number[][] = [[], []];
  let room = 2 * limit;
  const passes = (score: number) => meets(score, bar, descending);
  await visitPassing(search, passes, (row, score) => {
    rows.push(row);
    if (scores.push(score) < room) return;
    // No row that is worse than the best `limit` so far can be among them in the end.
    bar = new Float64Array(scores).sort()[descending ? scores.length - limit : limit - 1];
    rows = rows.filter((_, i) => passes(scores[i]));
    scores = scores.filter(passes);
    room = 2 * rows.length;
  });
  const order = allRows(rows.length).sort((a, b) => rows[a] - rows[b]);
  return { rows: order.map((i) => rows[i]), scores: Float64Array.from(order, (i) => scores[i]) };
}
