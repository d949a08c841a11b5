import { diagnose } from '../../methods/shape/diagnosis.ts';
import { allRows, batchesOf, totalOf } from '../../model/arrays.ts';
import { cellText } from '../../model/column.ts';
import { demand } from '../../model/contents.ts';
import { hasLooseConformers, isFrameSettled } from '../../model/poses/pose-steps.ts';
import { concatPoses, type Poses } from '../../model/poses/poses.ts';
import { unfitness, UnfitPoses, type PoseDiagnosis } from '../../model/poses/unfit-poses.ts';
import { originalsOf, type Molecules, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { Cache } from '../cache.ts';
import { originalStructures } from '../molblocks.ts';
import { pipeline } from '../pipeline.ts';
import { computePool } from '../pools.ts';

const BATCH = 500;

const poseCache = new Cache<Poses>(1);
const diagnosisCache = new Cache<PoseDiagnosis>(1);

/** One entry a row, from the molblocks that were kept. They are shared, so they must not be changed. */
async function posesOf(molecules: Molecules, { signal, report }: Task): Promise<Poses> {
  demand(molecules, 'describe');
  return poseCache.get(molecules, null, async () => {
    async function read(rows: Uint32Array): Promise<Poses> {
      const structures = await originalStructures(molecules, rows);
      const originals = molecules.source.originals && (await originalStructures(originalsOf(molecules), rows));
      return computePool.run((remote) => remote.readPoses(structures, originals), { signal });
    }
    const batches = batchesOf(allRows(molecules.rows.length), BATCH);
    const parts: Poses[] = [];
    for await (const part of pipeline(batches, 2 * computePool.size, read)) {
      report({ stage: 'Reading coordinates', fraction: parts.push(part) / batches.length });
    }
    return concatPoses(parts);
  });
}

export function diagnosisOf(molecules: Molecules, task: Task): Promise<PoseDiagnosis> {
  return diagnosisCache.get(molecules, null, async () => diagnose(await posesOf(molecules, task), task.signal));
}

/** How a message calls a row of several spaces that follow one another. */
function namesIn(spaces: readonly Space[]): (row: number) => string {
  return (row) => {
    let at = 0;
    for (; row >= spaces[at].size; at++) row -= spaces[at].size;
    const name = cellText(spaces[at].ids, row) || `row ${row}`;
    return spaces.length > 1 ? `${name} of "${spaces[at].name}"` : name;
  };
}

function looseness(spaces: readonly Space[]): UnfitPoses | undefined {
  const loose = spaces.find(hasLooseConformers);
  if (!loose || totalOf(spaces, 'size') < 2) return undefined;
  const message = `The poses are not in one frame: the conformers of "${loose.name}" were each generated alone. Align them in the Shape tab.`;
  return new UnfitPoses(message, 'frame', new Uint32Array(0));
}

/** The poses of the spaces, one after another. Throws `UnfitPoses` unless all are 3D and, if it matters, in one frame. */
export async function fitPoses(spaces: readonly Space[], anyFrame: boolean, task: Task): Promise<Poses> {
  const parts: Poses[] = [];
  for (const { molecules } of spaces) parts.push(await posesOf(molecules, task));
  const poses = concatPoses(parts);
  const diagnosis = await (spaces.length === 1 ? diagnosisOf(spaces[0].molecules, task) : diagnose(poses, task.signal));
  const isFrameTrusted = anyFrame || (spaces.length === 1 && isFrameSettled(spaces[0]));
  const fault = unfitness(diagnosis, namesIn(spaces)) ?? looseness(spaces);
  if (fault && spaces.length === 1) fault.spaceId = spaces[0].id;
  if (fault && !(isFrameTrusted && fault.lacks === 'frame')) throw fault;
  return poses;
}
