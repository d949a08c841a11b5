// The operations that give molecules new coordinates. Each makes a new space, with all the columns of the old.

import { diagnosisOf, fitPoses } from '../../engine/shape/poses.ts';
import { alignedMolblocks, conformersOf, MolblockPacker, reposed } from '../../engine/shape/posing.ts';
import { conformerParameters } from '../../methods/shape/settings.ts';
import { cellText, textColumn, uniqueName } from '../../model/column.ts';
import { refuseUnknownOptions, resolveParameters, type Options } from '../../model/parameters.ts';
import { AS_GIVEN, EARLIER, referenceParameters, type Failure, type Reference } from '../../model/poses/pose-steps.ts';
import { columnNames, createSpace, recorded, smilesAt, subsetOf, withResult, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { packTexts } from '../../model/texts.ts';
import { countOf } from '../../model/wording.ts';

export { diagnosisOf };

const STAGE = 'Generating conformers';

/** Scores of the old coordinates stay, under names that say so. */
function withScoresOutdated(space: Space): Space {
  const taken = new Set(columnNames(space));
  const scores = space.steps.flatMap(({ operation, columns = [] }) => (operation === 'shape' ? columns : []));
  const names = new Map(
    scores.filter((name) => !name.includes(EARLIER)).map((name) => [name, uniqueName(name + EARLIER, taken)]),
  );
  const renamed = (name: string) => names.get(name) ?? name;
  return {
    ...space,
    columns: space.columns.map((column) =>
      names.has(column.name) ? { ...column, name: renamed(column.name) } : column,
    ),
    steps: space.steps.map((step) => (step.columns ? { ...step, columns: step.columns.map(renamed) } : step)),
  };
}

export async function align(space: Space, reference: Reference, options: Options, task: Task): Promise<Space> {
  refuseUnknownOptions(options, []);
  await fitPoses([space], true, task);
  const molblocks = await alignedMolblocks(space.molecules, reference.molblock, task);
  const before = withScoresOutdated(space);
  const summary = `Aligned ${countOf(space.size, 'pose')} to ${reference.name}`;
  return createSpace({
    ...before,
    name: `Aligned ${space.name.replace(/^Aligned /, '')}`,
    molecules: reposed(space.molecules, molblocks),
    report: { read: space.size, loaded: space.size, rejected: [] },
    steps: [...before.steps, recorded({ operation: 'pose', summary, parameters: referenceParameters(reference) })],
  });
}

/** Molecules that have 3D coordinates keep them. Those that fail are left out of the new space, and listed. */
export async function withConformers(space: Space, options: Options, task: Task) {
  const settings = resolveParameters(conformerParameters, options);
  const { missing, flat } = await diagnosisOf(space.molecules, task);
  const wanted = new Set([...missing, ...flat]);
  const packer = new MolblockPacker();
  const failed: (Failure & { row: number })[] = [];
  const kept: { row: number; smiles: string; origin: string }[] = [];
  let generated = 0;
  task.report({ stage: STAGE, fraction: 0 });
  for await (const result of conformersOf(space.molecules, (row) => wanted.has(row), settings, task)) {
    const row = kept.length + failed.length;
    if (typeof result === 'string') {
      await packer.add(result);
      kept.push({ row, smiles: smilesAt(space.molecules, row), origin: AS_GIVEN });
      continue;
    }
    if ('reason' in result) failed.push({ row, id: cellText(space.ids, row), reason: result.reason });
    else {
      const { molblock, smiles, isIsomerChosen, isMinimized } = result.value;
      const notes = ['generated', isIsomerChosen && 'arbitrary stereoisomer', !isMinimized && 'not minimised'];
      await packer.add(molblock);
      kept.push({ row, smiles, origin: notes.filter(Boolean).join(', ') });
      generated++;
    }
    task.report({ stage: STAGE, fraction: (generated + failed.length) / wanted.size });
  }
  if (kept.length === 0 && failed.length > 0) {
    throw new Error(`No conformer could be generated. ${failed[0].id}: ${failed[0].reason}`);
  }

  const before = generated > 0 ? withScoresOutdated(space) : space;
  const subset = subsetOf(
    before,
    Uint32Array.from(kept, ({ row }) => row),
    `${space.name} in 3D`,
  );
  const molecules = reposed(subset.molecules, await packer.finish(), packTexts(kept.map(({ smiles }) => smiles)));
  const summary = `Generated ${countOf(generated, 'conformer')}${failed.length > 0 ? `, and left out ${countOf(failed.length, 'molecule')}` : ''}`;
  const parameters = { ...settings, failed: failed.map(({ id, reason }) => ({ id, reason })) };
  const origins = textColumn(
    'Conformer',
    kept.map(({ origin }) => origin),
  );
  return {
    space: withResult({ ...subset, molecules, steps: before.steps }, { operation: 'pose', summary, parameters }, [
      origins,
    ]),
    failed,
  };
}
