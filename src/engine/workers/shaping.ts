// The pool's requests about 3D shapes.

import { placeBricks } from '../../kernels/shape/bricks.ts';
import type { Encoding } from '../../kernels/shape/grid.ts';
import { volumesAgainst } from '../../kernels/shape/pair.ts';
import { comparisonOf, type ChosenMetric } from '../../methods/metrics/index.ts';
import { readPose } from '../../methods/shape/reading.ts';
import { packPoses, poseAt, type Poses } from '../../model/poses/poses.ts';
import { moved } from '../transfer.ts';

export const shaping = {
  /** `originals` are the same before clean-up. */
  readPoses: (structures: string[], originals?: string[]) =>
    moved(packPoses(structures.map((structure, i) => readPose(structure, originals?.[i])))),

  placeBricks: (poses: Poses, encoding: Encoding) => moved(placeBricks(poses, encoding)),

  /** From the only pose of `reference` to each of the others, or NaN where there is none. */
  shapeValues(reference: Poses, poses: Poses, encoding: Encoding, metric: ChosenMetric) {
    const { value } = comparisonOf(metric, 0);
    const volumesOf = volumesAgainst(poseAt(reference, 0), encoding);
    return moved(
      Float64Array.from(poses.states, (_, row) => {
        const pose = poseAt(poses, row);
        return pose.elements.length === 0 ? NaN : value(...volumesOf(pose));
      }),
    );
  },
};
