// The pool's requests that make new coordinates.

import { atomBlockOf } from '../../chem/atom-block.ts';
import type { Conformer, ConformerSettings } from '../../chem/conformers/generate.ts';
import { withPositions } from '../../chem/coordinates.ts';
import type { Outcome } from '../../chem/toolkit.ts';
import { alignment } from '../../kernels/shape/align.ts';
import { centerOf } from '../../kernels/shape/frame.ts';
import { carrying, movedPose, type Motion } from '../../kernels/shape/motion.ts';
import { gridParameters } from '../../methods/features/shape.ts';
import { resolveParameters } from '../../model/parameters.ts';
import { heavyAtoms, type Pose } from '../../model/poses/poses.ts';
import { toolkit } from './rdkit.ts';

function moveMolblock(molblock: string, motionOf: (pose: Pose) => Motion): string {
  const pose = atomBlockOf(molblock);
  return withPositions(molblock, movedPose(pose, motionOf(pose)).positions);
}

export const posing = {
  /** All must be 3D molblocks. */
  align(reference: string, molblocks: string[]): string[] {
    const fixed = atomBlockOf(reference);
    const encoding = resolveParameters(gridParameters, {});
    return molblocks.map((molblock) => moveMolblock(molblock, (pose) => alignment(fixed, pose, encoding)));
  },

  /** It is centred on the origin, by which the check for one frame knows generated conformers. */
  async conformer(structure: string, settings: ConformerSettings): Promise<Outcome<Conformer>> {
    const { conformerOf } = await import('../../chem/conformers/generate.ts');
    const outcome = conformerOf(toolkit, structure, settings);
    if ('reason' in outcome) return outcome;
    const molblock = moveMolblock(outcome.value.molblock, (pose) => carrying(centerOf(heavyAtoms(pose)), [0, 0, 0]));
    return { value: { ...outcome.value, molblock } };
  },
};
