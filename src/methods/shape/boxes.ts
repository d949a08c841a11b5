// Boxes and grids of poses in their file's own frame, as RDKit's ComputeConfBox, ComputeUnionBox and EncodeShape.

import { boxOf, pointOf, unionBox } from '../../kernels/shape/frame.ts';
import { atomsFor, encode, gridOver, type Encoding } from '../../kernels/shape/grid.ts';
import type { ParameterSet, ValuesOf } from '../../model/parameters.ts';
import { poseAt, type Box, type Pose, type Poses } from '../../model/poses/poses.ts';
import { breathe } from '../../model/task.ts';
import { gridParameters } from '../features/shape.ts';

export const boxParameters = {
  padding: { type: 'number', label: 'Padding (Å)', help: 'On every side.', default: 2, min: 0, max: 100 },
  hydrogens: gridParameters.hydrogens,
} satisfies ParameterSet;

export async function boxOfAll(poses: Poses, values: ValuesOf<typeof boxParameters>, signal: AbortSignal) {
  let box: Box | undefined;
  for (const row of poses.states.keys()) {
    await breathe(signal);
    const own = boxOf(atomsFor(poseAt(poses, row), values), values.padding);
    box = box ? unionBox(box, own) : own;
  }
  if (!box) throw new Error('A box needs at least one row.');
  const { low, high } = box;
  return { low, high, offset: [...low], dimensions: pointOf((axis) => high[axis] - low[axis]) };
}

/** Without a box, over the pose's own. */
export function gridOf(pose: Pose, encoding: Encoding, box?: Box) {
  const atoms = atomsFor(pose, encoding);
  const { spacing } = encoding;
  const grid = gridOver(box ?? boxOf(atoms, boxParameters.padding.default), spacing);
  return { offset: [...grid.offset], counts: grid.counts, spacing, values: encode(atoms, grid, encoding) };
}
