// Splits of interactions in which the targets are unseen, alone or together with the molecules.

import { similarityIn } from '../../engine/similarity.ts';
import { takeMeasure } from '../../methods/measure.ts';
import { splitterOf } from '../../methods/splitters/index.ts';
import { splitBoth, type Side } from '../../methods/splitters/interactions.ts';
import { labelsOf, type Labels } from '../../methods/splitters/labels.ts';
import { leastLeaking } from '../../methods/splitters/leakage-search.ts';
import { leakageOf } from '../../methods/splitters/leakage.ts';
import { lumpsIn, packGroups } from '../../methods/splitters/packing.ts';
import type { Similarity } from '../../methods/splitters/similarity.ts';
import type { Goal, SplitInputs } from '../../methods/splitters/splitter.ts';
import { cellText, type Column } from '../../model/column.ts';
import { seededRandom } from '../../model/random.ts';
import { columnOf, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { countOf, firstFew } from '../../model/wording.ts';
import { textsOf } from '../rows.ts';
import { groupsIn } from './split-columns.ts';
import type { SplitRequest } from './split-request.ts';

const MOST_NAMED = 10;

/** The similarity of the targets, for the rows of the table. */
async function similarityFor(column: Column, { labels }: Labels, targets: Space, task: Task): Promise<Similarity> {
  const rowOf = new Map<string, number>();
  (await textsOf(targets.ids, task)).forEach((id, row) => rowOf.has(id) || rowOf.set(id, row));
  const names: string[] = [];
  labels.forEach((label, row) => label === names.length && names.push(cellText(column, row)));
  const lacking = names.filter((name) => !rowOf.has(name));
  if (lacking.length > 0) {
    const named = firstFew(lacking, MOST_NAMED, (name) => `"${name}"`);
    throw new Error(
      `${targets.name} lacks ${countOf(lacking.length, 'target')} of the column "${column.name}": ${named.join(', ')}.`,
    );
  }
  const similarity = await similarityIn(targets, takeMeasure({}, targets)[0], task);
  return { ...similarity, originals: Uint32Array.from(labels, (label) => rowOf.get(names[label]) ?? 0) };
}

export async function splitTargets(
  space: Space,
  { method, values, seed, target = '', unseen, targets: compared }: SplitRequest,
  goal: Goal,
  inputsOf: () => Promise<SplitInputs>,
  task: Task,
) {
  const column = columnOf(space, target);
  const targets = groupsIn(column);
  if (targets.count === 0) throw new Error(`The column "${target}" names no targets.`);
  const similarity = compared && (await similarityFor(column, targets, compared, task));
  const byTarget: Side = async (fractions) => {
    if (!similarity) return packGroups(targets, 'A target', { ...goal, fractions }, seed, task);
    const parts = await leastLeaking(similarity, targets, { ...goal, fractions }, seededRandom(seed), task);
    return { parts, obstacle: lumpsIn(targets, goal.weights, 'A target') };
  };
  async function byBoth() {
    const inputs = await inputsOf();
    const molecules = labelsOf(inputs.molecules.labels.map((label, row) => (targets.labels[row] < 0 ? -1 : label)));
    const splitMolecules: Side = (fractions) =>
      splitterOf(method).run({ ...inputs, molecules, fractions }, values, task);
    return splitBoth({ molecules, targets, splitMolecules, splitTargets: byTarget }, goal, seededRandom(seed), task);
  }

  const division = unseen === 'both' ? await byBoth() : await byTarget(goal.fractions);
  const nameless = targets.labels.filter((label) => label < 0).length;
  return {
    ...division,
    notes: [
      ...(nameless > 0 ? [`Left out ${countOf(nameless, 'row')} without a target.`] : []),
      ...(division.notes ?? []),
    ],
    targetLeakage: similarity && (await leakageOf(similarity, division.parts, goal.weights, task)),
  };
}
