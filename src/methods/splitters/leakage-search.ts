// Least leakage at any size. Every limit counts work and not time, so that a slow machine gives the same result.

import { allRows, gather } from '../../model/arrays.ts';
import { sampleOf } from '../../model/random.ts';
import { LEFT_OUT } from '../../model/split.ts';
import { quietly, type Task } from '../../model/task.ts';
import { blocksOf } from './balance.ts';
import { denseSearch } from './dense-search.ts';
import { descend, type Refresh } from './descent.ts';
import { exchange } from './exchange.ts';
import { labelsOf, spread, totalsOf, type Labels } from './labels.ts';
import { packed } from './packing.ts';
import { mutualSums, pointsOf, type Similarity } from './similarity.ts';
import type { Goal } from './splitter.ts';

/** Blocks in a matrix. A sample of this many leads to as good a split as a matrix of all. */
const MOST_DENSE = 2000;

/** For each row, its part. More than `mostDense` groups start from the best split of a sample, and need no matrix. */
export async function leastLeaking(
  similarity: Similarity,
  groups: Labels,
  goal: Goal,
  random: () => number,
  task: Task,
  mostDense = MOST_DENSE,
): Promise<Int32Array> {
  const blocks = blocksOf(groups, goal);
  const balance = await packed(blocks, random, task.signal);
  if (groups.count < 2) return spread(balance.parts, groups);
  const points = pointsOf(similarity, groups, blocks.rowWeights);
  if (groups.count <= mostDense) return spread(await denseSearch(similarity, points, balance, random, task), groups);

  const byBlock = { labels: new Int32Array(points.groups), count: groups.count };
  /** What the blocks add to the pull of a part, each counted as often as `times` says. */
  async function pullOf(times: (block: number) => number, within: Task): Promise<Float64Array> {
    const places = allRows(points.rows.length).filter((place) => times(points.groups[place]) !== 0);
    const weights = Float64Array.from(places, (place) => times(points.groups[place]) * points.weights[place]);
    const sums = await mutualSums(similarity, points.rows, { rows: gather(points.rows, places), weights }, within);
    const totals = totalsOf(
      byBlock,
      sums.map((sum, place) => sum * points.weights[place]),
    );
    return totals.map((total, block) => total / blocks.weights[block]);
  }
  async function pullsOf(parts: Int32Array, stage: string): Promise<Float64Array[]> {
    const pulls: Float64Array[] = [];
    let done = 0;
    for (const [part, share] of goal.fractions.entries()) {
      const report: Task['report'] = ({ fraction }) =>
        task.report({ stage, fraction: Math.min(1, done + share * fraction) });
      pulls.push(await pullOf((block) => Number(parts[block] === part), { ...quietly(task), report }));
      done += share;
    }
    return pulls;
  }

  const isDrawn = new Set(sampleOf(allRows(groups.count), mostDense, random));
  const sample = labelsOf(groups.labels.map((group) => (isDrawn.has(group) ? group : -1)));
  const sampleParts = new Int32Array(groups.count).fill(LEFT_OUT);
  (await leastLeaking(similarity, sample, goal, random, task, mostDense)).forEach((part, row) => {
    if (part !== LEFT_OUT) sampleParts[groups.labels[row]] = part;
  });
  await exchange(balance, await pullsOf(sampleParts, 'Following a sample'), task.signal);

  let round = 0;
  const refresh: Refresh = async ({ pulls: [first, ...others] }, before) => {
    // The number of rounds is not known, but each moves fewer blocks than the last.
    task.report({ stage: 'Refining the parts', fraction: 1 - 0.8 ** round++ });
    for (const [i, line] of others.entries()) {
      const times = (block: number) => Number(balance.parts[block] === i + 1) - Number(before[block] === i + 1);
      // The pulls on a block always have the same sum, so the first part's follows from the others.
      (await pullOf(times, quietly(task))).forEach((change, block) => {
        line[block] += change;
        first[block] -= change;
      });
    }
  };
  await descend({ balance, pulls: await pullsOf(balance.parts, 'Comparing all pairs') }, refresh, task.signal);
  return spread(balance.parts, groups);
}
