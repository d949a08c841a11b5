// Splits a table of interactions so that neither the molecules nor the targets of a part are seen in another.

import { allRows, sumOf } from '../../model/arrays.ts';
import { groupsOf, membersOf } from '../../model/groups.ts';
import { LEFT_OUT } from '../../model/split.ts';
import { quietly, type Task } from '../../model/task.ts';
import { countOf, percent } from '../../model/wording.ts';
import { Balance, blocksOf, ROUNDING } from './balance.ts';
import { cut } from './cutting.ts';
import { eachNode, GraphBuilder, ramp } from './graph.ts';
import { labelsOf, totalsOf, type Labels } from './labels.ts';
import { sharesOf } from './shortfalls.ts';
import type { Division, Goal } from './splitter.ts';

/** Splits one side of the table to some fractions. */
export type Side = (fractions: readonly number[]) => Promise<Division>;

export interface Table {
  /** Only rows that have a target have a molecule. */
  readonly molecules: Labels;
  readonly targets: Labels;
  readonly splitMolecules: Side;
  readonly splitTargets: Side;
}

/**
 * Where every molecule meets every target, a part keeps the product of its two shares, so each side should get the
 * root of the fraction. Where the table falls into separate blocks, it should get the fraction itself.
 */
const POWERS = [0.5, 1, 0.75];
/** Further tries, with the fractions of the sides corrected, if none of those has the sizes. */
const CORRECTIONS = 4;
const SWEEPS = { least: 20, most: 400, rows: 2e6 };
/** In the weight of a mean node, and in rows dropped for each row by which the sizes are missed. */
const [HEAT, PRICE] = [
  [0.3, 0.01],
  [0.5, 20],
];

function normalized(numbers: readonly number[]): number[] {
  const sum = sumOf(numbers);
  return numbers.map((each) => each / sum);
}

/** Molecules and targets are the nodes of a graph, and rows are its links. Moves nodes so that more rows are kept. */
async function reconcile(table: Table, goal: Goal, sides: readonly number[], random: () => number, { signal }: Task) {
  const [byMolecule, byTarget] = [await table.splitMolecules(sides), await table.splitTargets(sides)];
  const { labels: own, count: firstTarget } = byMolecule.movable ?? table.molecules;
  const molecules = own.map((node, row) => (byMolecule.parts[row] === LEFT_OUT ? -1 : node));
  const targets = table.targets.labels.map((target) => (target < 0 ? -1 : firstTarget + target));
  const [rows, size] = [allRows(molecules.length), firstTarget + table.targets.count];
  const [builder, homes] = [new GraphBuilder(), new Int32Array(size)];
  for (const row of rows) {
    if (targets[row] >= 0) homes[targets[row]] = byTarget.parts[row];
    if (molecules[row] < 0) continue;
    homes[molecules[row]] = byMolecule.parts[row];
    builder.link(molecules[row], targets[row]);
  }
  const graph = await builder.finish(size, signal);
  const nodes = { labels: molecules, count: size };
  const areFree = byMolecule.movable && byTarget.movable;
  const parts = areFree
    ? await cut(graph, nodes, () => 1, { ...goal, fractions: sides }, { random, signal })
    : homes.slice();

  const partOf = (row: number) =>
    molecules[row] >= 0 && parts[molecules[row]] === parts[targets[row]] ? parts[targets[row]] : LEFT_OUT;
  const blocks = blocksOf(labelsOf(rows), goal);
  const balance = new Balance(blocks, 'near', Int32Array.from(rows, partOf));
  const [ofMolecule, ofTarget] = [groupsOf(molecules, size), groupsOf(targets, size)];
  function move(node: number, to: number): void {
    parts[node] = to;
    for (const row of membersOf(node < firstTarget ? ofMolecule : ofTarget, node)) {
      if (partOf(row) !== balance.parts[row]) balance.move(row, partOf(row));
    }
  }
  // A target that was placed by its similarity pays its whole weight to leave, so it does that only for the sizes.
  const fares = byTarget.movable ? new Float64Array(size) : totalsOf({ labels: targets, count: size }, blocks.weights);
  const fareOf = (node: number) => (parts[node] === homes[node] ? 0 : fares[node]);

  const movers = allRows(size).subarray(byMolecule.movable ? 0 : firstTarget);
  const sweeps = Math.max(SWEEPS.least, Math.min(SWEEPS.most, Math.ceil(SWEEPS.rows / rows.length)));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const [heat, price] = [(ramp(HEAT, sweep, sweeps) * rows.length) / size, ramp(PRICE, sweep, sweeps)];
    const lossAt = (node: number) => balance.leftOut + price * balance.misfit + fareOf(node);
    function attempt(node: number): void {
      const [from, allowed] = [parts[node], lossAt(node) - heat * Math.log(random())];
      move(node, (from + 1 + Math.floor(random() * (sides.length - 1))) % sides.length);
      if (lossAt(node) > allowed) move(node, from);
    }
    await eachNode(graph, movers, attempt, signal);
  }
  const loss = balance.leftOut + PRICE[1] * balance.misfit + sumOf(fares.map((_, node) => fareOf(node)));
  const isMet = balance.sizeMisfit <= ROUNDING;
  return { parts: balance.parts, byMolecule, sides, isMet, loss };
}

export async function splitBoth(table: Table, goal: Goal, random: () => number, task: Task): Promise<Division> {
  const { fractions, weights } = goal;
  const tries: Awaited<ReturnType<typeof reconcile>>[] = [];
  async function attempt(sides: readonly number[]) {
    task.report({ stage: 'Matching molecules and targets', fraction: tries.length / (POWERS.length + CORRECTIONS) });
    const outcome = await reconcile(table, goal, normalized(sides), random, quietly(task));
    tries.push(outcome);
    tries.sort((a, b) => Number(b.isMet) - Number(a.isMet) || a.loss - b.loss);
    return outcome;
  }
  for (const power of POWERS) await attempt(fractions.map((fraction) => fraction ** power));
  for (let last = tries[0], round = 0; round < CORRECTIONS && !last.isMet; round++) {
    const shares = sharesOf(last.parts, fractions.length, weights);
    last = await attempt(last.sides.map((side, part) => side * Math.min(2, fractions[part] / shares[part]) ** 0.7));
  }

  const [{ parts, byMolecule }] = tries;
  const dropped = parts.filter((part, row) => part === LEFT_OUT && byMolecule.parts[row] !== LEFT_OUT).length;
  const share = percent(dropped / parts.length);
  const note = `Dropped ${countOf(dropped, 'pair')} (${share}) whose molecule and target are in different parts.`;
  const notes = [...(byMolecule.notes ?? []), ...(dropped > 0 ? [note] : [])];
  return { parts, notes, obstacle: `A target cannot be divided. ${byMolecule.obstacle}` };
}
