// k-means on the codes of a product quantiser (Matsui, Ogaki, Yamasaki and Aizawa 2017).

import { allRows, gather, rowsWith } from '../../model/arrays.ts';
import { groupsOf, membersOf } from '../../model/groups.ts';
import { MOST_CLUSTERS, type Quantizer } from '../../model/library/quantizer.ts';
import { seededRandom } from '../../model/random.ts';
import { breathe, quietly } from '../../model/task.ts';
import { formatCount } from '../../model/wording.ts';
import type { Nearest } from './center-tree.ts';
import { takeCodes } from './codes.ts';
import { inShares, type Job } from './crew.ts';

const MOST_ROUNDS = 20;
/** The most in one request: codes, pairs of a code and a centre, entries of the answer, and clusters that vote. */
const REQUEST = { codes: 2 ** 16, pairs: 2 ** 28, entries: 2 ** 20, clusters: 2 ** 13 };
/** The share of the progress that goes to the start. */
const SEEDING = 0.3;

/** How many vectors to fit `k` centres to. */
export function sampleSize(k: number): number {
  return Math.min(1_000_000, Math.max(65_536, 50 * k));
}

/** The `n` nearest centres of each code, of which there must be that many. */
export async function nearestCenters(
  { quantizer, centers }: { quantizer: Quantizer; centers: Uint8Array },
  codes: Uint8Array,
  { n, ceilings }: { n: number; ceilings?: Float32Array },
  job: Job,
): Promise<Nearest> {
  const { m } = quantizer;
  const size = codes.length / m;
  const [labels, distances] = [new Uint32Array(n * size), new Float32Array(n * size)];
  const most = Math.min(REQUEST.codes, REQUEST.pairs / (centers.length / m), REQUEST.entries / n);
  await inShares(job, { stage: 'Assigning to clusters', size, most }, async (remote, start, end) => {
    const share = codes.slice(m * start, m * end);
    const found = await remote.nearestCenters(quantizer, centers, share, n, ceilings?.slice(start, end));
    labels.set(found.labels, n * start);
    distances.set(found.distances, n * start);
  });
  return { labels, distances };
}

/** Different codes, each with its nearest centre. Between any two steps, that is exactly what `nearestCenters` gives. */
class Fit {
  readonly centers: Uint8Array;
  readonly labels: Uint32Array;
  readonly #distances: Float32Array;
  /** For each cluster, 1 if its members have changed since it voted. */
  readonly #stale: Uint8Array;
  readonly #quantizer: Quantizer;
  readonly #codes: Uint8Array;
  readonly #weights: Uint32Array;
  readonly #job: Job;

  constructor(
    quantizer: Quantizer,
    { codes, weights }: { codes: Uint8Array; weights: Uint32Array },
    k: number,
    job: Job,
  ) {
    this.#quantizer = quantizer;
    this.#codes = codes;
    this.#weights = weights;
    this.#job = job;
    this.centers = new Uint8Array(quantizer.m * k);
    this.#stale = new Uint8Array(k).fill(1);
    this.labels = new Uint32Array(weights.length);
    this.#distances = new Float32Array(weights.length);
  }

  /** 1 for each cluster that has a member. */
  occupied(): Uint8Array {
    const marks = new Uint8Array(this.#stale.length);
    for (let row = 0; row < this.labels.length; row++) marks[this.labels[row]] = 1;
    return marks;
  }

  /**
   * Gives empty clusters codes as centres, drawn by weight × distance as in k-means++, but at even steps so that one
   * pass draws many. Some may stay empty. False if every code is a centre already.
   */
  async seed(clusters: Uint32Array, random: () => number): Promise<boolean> {
    const [weights, distances, drawn] = [this.#weights, this.#distances, [] as number[]];
    let total = 0;
    for (let row = 0; row < weights.length; row++) total += weights[row] * distances[row];
    if (total === 0) return false;
    const step = total / clusters.length;
    for (let row = 0, left = random() * step; row < weights.length && drawn.length < clusters.length; row++) {
      left -= weights[row] * distances[row];
      if (left >= 0) continue;
      drawn.push(row);
      left = step + (left % step);
    }
    const codes = takeCodes(this.#codes, this.#quantizer.m, Uint32Array.from(drawn));
    await this.#move(clusters.subarray(0, drawn.length), codes);
    return true;
  }

  /** Moves each centre to the best code for its members. False if none moves. */
  async improve(): Promise<boolean> {
    const [quantizer, m] = [this.#quantizer, this.#quantizer.m];
    const clusters = rowsWith(this.#stale, 1);
    this.#stale.fill(0);
    const [groups, voted] = [groupsOf(this.labels, this.#stale.length), new Uint8Array(m * clusters.length)];
    const most = Math.min(REQUEST.clusters, (REQUEST.codes * this.#stale.length) / this.labels.length);
    await inShares(this.#job, { stage: 'Voting', size: clusters.length, most }, async (remote, start, end) => {
      const members = Array.from(clusters.subarray(start, end), (cluster) => membersOf(groups, cluster));
      const offsets = new Uint32Array(members.length + 1);
      members.forEach(({ length }, i) => (offsets[i + 1] = offsets[i] + length));
      const rows = new Uint32Array(offsets[members.length]);
      members.forEach((each, i) => rows.set(each, offsets[i]));
      const voters = { offsets, codes: takeCodes(this.#codes, m, rows), weights: gather(this.#weights, rows) };
      voted.set(await remote.vote(quantizer, voters), m * start);
    });
    const moved = allRows(clusters.length).filter((i) => {
      for (let j = 0; j < m; j++) if (voted[m * i + j] !== this.centers[m * clusters[i] + j]) return true;
      return false;
    });
    await this.#move(gather(clusters, moved), takeCodes(voted, m, moved));
    return moved.length > 0;
  }

  /** A code whose own centre stays can only be won by one that moves, so late rounds cost little. */
  async #move(clusters: Uint32Array, codes: Uint8Array): Promise<void> {
    if (clusters.length === 0) return;
    const [quantizer, m, labels, distances] = [this.#quantizer, this.#quantizer.m, this.labels, this.#distances];
    const moves = new Uint8Array(this.#stale.length);
    clusters.forEach((cluster, i) => {
      moves[cluster] = 1;
      this.centers.set(codes.subarray(m * i, m * (i + 1)), m * cluster);
    });
    const lost = new Uint8Array(labels.length);
    for (let row = 0; row < labels.length; row++) lost[row] = moves[labels[row]];
    await breathe(this.#job.signal);

    for (const isLost of [true, false]) {
      const rows = rowsWith(lost, Number(isLost));
      const model = { quantizer, centers: isLost ? this.centers : codes };
      const wanted = { n: 1, ceilings: isLost ? undefined : gather(distances, rows) };
      const found = await nearestCenters(model, takeCodes(this.#codes, m, rows), wanted, this.#job);
      for (let i = 0; i < rows.length; i++) {
        if (found.labels[i] >= model.centers.length / m) continue;
        const [row, label] = [rows[i], isLost ? found.labels[i] : clusters[found.labels[i]]];
        if (!isLost && found.distances[i] === distances[row] && label > labels[row]) continue;
        if (label !== labels[row]) this.#stale[label] = this.#stale[labels[row]] = 1;
        labels[row] = label;
        distances[row] = found.distances[i];
      }
    }
  }

  /** Every centre becomes the code of this row. Since ties go to the lower id, only the first has members. */
  async start(row: number): Promise<void> {
    const [quantizer, m] = [this.#quantizer, this.#quantizer.m];
    this.centers.set(takeCodes(this.#codes, m, new Uint32Array(this.#stale.length).fill(row)));
    const first = { quantizer, centers: this.centers.slice(0, m) };
    this.#distances.set((await nearestCenters(first, this.#codes, { n: 1 }, this.#job)).distances);
  }
}

/**
 * The codes of at most `k` centres, each the nearest of at least one of the codes. There are fewer only if there are
 * fewer different codes.
 */
export async function fitCenters(
  quantizer: Quantizer,
  codes: Uint8Array,
  { k, seed }: { k: number; seed: number },
  job: Job,
): Promise<Uint8Array> {
  const { m } = quantizer;
  if (!Number.isInteger(k) || k < 1 || k > MOST_CLUSTERS)
    throw new Error(
      `The option "k" must be a whole number from 1 to ${formatCount(MOST_CLUSTERS)}, not ${JSON.stringify(k)}.`,
    );
  if (codes.length === 0) throw new Error('Clusters cannot be fitted to no codes.');
  const report = (fraction: number) => job.report({ stage: 'Finding clusters', fraction });
  report(0);
  const distinct = await job.crew.run((remote) => remote.distinctCodes(codes, m), job.signal);
  if (distinct.weights.length <= k) k = distinct.weights.length;
  const [fit, random] = [new Fit(quantizer, distinct, k, { ...quietly(job), crew: job.crew }), seededRandom(seed)];

  /** It ends, since each draw brings a code to its centre and takes none further from its own. */
  async function fill(progress?: (share: number) => void): Promise<void> {
    for (;;) {
      const empty = rowsWith(fit.occupied(), 0);
      const filled = k - empty.length;
      progress?.(filled / k);
      // Draws that are made together do not keep away from each other, so they add at most a half.
      if (empty.length === 0 || !(await fit.seed(empty.subarray(0, Math.ceil(filled / 2)), random))) return;
    }
  }

  await fit.start(distinct.kinds[Math.floor(random() * distinct.kinds.length)]);
  await fill((share) => report(SEEDING * share));
  for (let round = 1; round <= MOST_ROUNDS && (await fit.improve()); round++) {
    await fill();
    report(SEEDING + (1 - SEEDING) * Math.sqrt(round / MOST_ROUNDS));
  }
  return takeCodes(fit.centers, m, rowsWith(fit.occupied(), 1));
}
