// Fills the parts with whole blocks, to the asked sizes and with no regard to similarity.

import { allRows, sumOf } from '../../model/arrays.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { breathe, type Task } from '../../model/task.ts';
import { formatCount, percent } from '../../model/wording.ts';
import { Balance, blocksOf, ROUNDING, type Aim, type Blocks } from './balance.ts';
import { spread, totalsOf, type Labels } from './labels.ts';
import type { Division, Goal } from './splitter.ts';

const BLOCKS_A_BREATH = 256;
/** Blocks among which every swap is tried. */
const SWAPPED = 300;
const MOST_PASSES = 20;
/** A few blocks are packed many times, as if there were this many pairs of them. */
const ATTEMPTS = { most: 200, pairs: 1e5 };

/** The weight of each stratum, and last of all together. */
function lineTotals({ weights, strata, strataCount, amounts }: Blocks): Float64Array {
  const totals = new Float64Array(strataCount + 1);
  strata.forEach((stratum, i) => (totals[stratum] += amounts[i]));
  totals[strataCount] = sumOf(weights);
  return totals;
}

/** Each block in turn goes to the first part that has room for it, or else to the one that it overfills least. */
async function filledInTurn(blocks: Blocks, order: Uint32Array, signal: AbortSignal): Promise<Balance> {
  const { fractions, weights, offsets, strata, amounts } = blocks;
  const [balance, totals] = [new Balance(blocks, 'exact'), lineTotals(blocks)];
  const excess = (line: number, part: number, amount: number) =>
    Math.max(0, balance.loadOf(line, part) + amount - fractions[part] * totals[line] - ROUNDING);
  for (const [place, block] of order.entries()) {
    if (place % BLOCKS_A_BREATH === 0) await breathe(signal);
    const costs = fractions.map((_, part) => {
      let cost = excess(balance.whole, part, weights[block]);
      for (let i = offsets[block]; i < offsets[block + 1]; i++) cost += excess(strata[i], part, amounts[i]);
      return cost;
    });
    balance.move(block, costs.indexOf(Math.min(...costs)));
  }
  await repair(balance, order.toReversed(), signal);
  return balance;
}

/** Each block in turn goes to the part that is least full, in all and in the block's own strata. */
export async function filled(blocks: Blocks, order: Uint32Array, aim: Aim, signal: AbortSignal): Promise<Balance> {
  const { fractions, weights, offsets, strata, amounts } = blocks;
  const balance = new Balance(blocks, aim);
  const totals = lineTotals(blocks);
  const fullness = (line: number, part: number, amount: number) =>
    (amount * (balance.loadOf(line, part) + amount / 2)) / (fractions[part] * totals[line]);
  for (let place = 0; place < order.length; place++) {
    if (place % BLOCKS_A_BREATH === 0) await breathe(signal);
    const block = order[place];
    let [best, least] = [0, Infinity];
    for (let part = 0; part < fractions.length; part++) {
      let cost = fullness(balance.whole, part, weights[block]);
      for (let i = offsets[block]; i < offsets[block + 1]; i++) cost += fullness(strata[i], part, amounts[i]);
      if (cost < least) [best, least] = [part, cost];
    }
    balance.move(block, best);
  }
  return balance;
}

/** Moves and swaps blocks for as long as that lowers the misfit. Those early in the order are tried first. */
export async function repair(balance: Balance, order: Uint32Array, signal: AbortSignal): Promise<void> {
  const { parts, blocks } = balance;
  let misfit = balance.misfit;
  /** Moves one block, and another if given to where the first was. */
  function attempt(block: number, to: number, other?: number): void {
    const from = parts[block];
    if (from === to) return;
    balance.move(block, to);
    if (other !== undefined) balance.move(other, from);
    if (balance.misfit < misfit - ROUNDING) return void (misfit = balance.misfit);
    balance.move(block, from);
    if (other !== undefined) balance.move(other, to);
  }
  for (let pass = 0, before = Infinity; pass < MOST_PASSES && misfit < before; pass++) {
    before = misfit;
    for (let place = 0; place < order.length && misfit > ROUNDING; place++) {
      if (place % BLOCKS_A_BREATH === 0) await breathe(signal);
      for (let part = 0; part < blocks.fractions.length; part++) attempt(order[place], part);
    }
    const few = order.subarray(0, SWAPPED);
    for (let place = 0; place < few.length && misfit > ROUNDING; place++) {
      if (place % 16 === 0) await breathe(signal);
      for (const other of few.subarray(0, place)) attempt(few[place], parts[other], other);
    }
  }
}

/** In random order, except that blocks of over half the smallest part go first, while there is still room for them. */
export async function packed(blocks: Blocks, random: () => number, signal: AbortSignal): Promise<Balance> {
  const { count, weights, fractions } = blocks;
  const large = (Math.min(...fractions) * sumOf(weights)) / 2;
  async function attempt(isLarge: (block: number) => boolean): Promise<Balance> {
    const order = shuffle(allRows(count), random);
    const first = order.filter(isLarge).sort((a, b) => weights[b] - weights[a]);
    const rest = order.filter((block) => !isLarge(block));
    const balance = await filled(blocks, new Uint32Array([...first, ...rest]), 'exact', signal);
    await repair(balance, order, signal);
    return balance;
  }
  let best = await attempt((block) => weights[block] > large);
  for (let tried = 1; tried < Math.min(ATTEMPTS.most, ATTEMPTS.pairs / count ** 2) && best.misfit > ROUNDING; tried++) {
    const next = await attempt(() => false);
    if (next.misfit < best.misfit - ROUNDING) best = next;
  }
  return best;
}

/** Such as "A scaffold cannot be divided. The largest of the 12 is 40% of the whole." */
export function lumpsIn(groups: Labels, rowWeights: Float64Array, what: string): string {
  const [{ count }, weights] = [groups, totalsOf(groups, rowWeights)];
  if (count === 0) return '';
  const largest = weights.reduce((most, weight) => Math.max(most, weight), 0) / sumOf(weights);
  const there =
    count === 1 ? 'There is only one' : `The largest of the ${formatCount(count)} is ${percent(largest)} of the whole`;
  return `${what} cannot be divided. ${there}.`;
}

/**
 * `what` names the groups, as the start of a sentence. With an `order` they fill one part after another, unless only
 * dealing them out at random comes near the sizes.
 */
export async function packGroups(
  groups: Labels,
  what: string,
  goal: Goal,
  seed: number,
  task: Task,
  order?: Uint32Array,
): Promise<Division> {
  task.report({ stage: 'Filling the parts', fraction: 0 });
  const blocks = blocksOf(groups, goal);
  const dealt = await packed(blocks, seededRandom(seed), task.signal);
  const inTurn = order && (await filledInTurn(blocks, order, task.signal));
  const keepsOrder = inTurn && inTurn.misfit <= dealt.misfit + ROUNDING;
  return {
    parts: spread((keepsOrder ? inTurn : dealt).parts, groups),
    movable: groups,
    obstacle: lumpsIn(groups, goal.weights, what),
    notes: inTurn && !keepsOrder ? ['The groups were dealt out at random, which came nearer to the asked sizes.'] : [],
  };
}
