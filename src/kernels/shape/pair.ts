// Two poses on a grid of their own, as RDKit compares them: along the first one's principal axes, over both boxes.

import { heavyAtoms, type Box, type Pose } from '../../model/poses/poses.ts';
import { boxOf, frameOf, inFrame, unionBox } from './frame.ts';
import { atomsFor, encode, gridOver, reachOf, type Encoding } from './grid.ts';

/** Sums of occupancies: of the first pose, of the second, and of the lesser of the two at each point. */
export type Volumes = readonly [first: number, second: number, common: number];

/** Ångströms around the atoms' centres. RDKit does not let it be changed. */
const PADDING = 2.5;

function volumeOf(pose: Pose, encoding: Encoding): number {
  return encode(pose, gridOver(boxOf(pose, PADDING), encoding.spacing), encoding).reduce((sum, each) => sum + each, 0);
}

function reachedBox(pose: Pose, encoding: Encoding): Box {
  return boxOf(pose, Math.max(...Array.from(pose.elements, (element) => reachOf(element, encoding))));
}

const areApart = (a: Box, b: Box) => a.low.some((low, axis) => low > b.high[axis] || b.low[axis] > a.high[axis]);

export function volumesAgainst(reference: Pose, encoding: Encoding): (pose: Pose) => Volumes {
  const frame = frameOf(heavyAtoms(reference));
  const first = inFrame(atomsFor(reference, encoding), frame);
  const firstBox = boxOf(first, PADDING);
  const reached = reachedBox(first, encoding);
  return (pose) => {
    const second = inFrame(atomsFor(pose, encoding), frame);
    // They share nothing, so each metric is at its worst on any grid, and one over both could be huge.
    if (areApart(reached, reachedBox(second, encoding)))
      return [volumeOf(first, encoding), volumeOf(second, encoding), 0];
    const grid = gridOver(unionBox(firstBox, boxOf(second, PADDING)), encoding.spacing);
    const [a, b] = [encode(first, grid, encoding), encode(second, grid, encoding)];
    let [own, other, common] = [0, 0, 0];
    for (let i = 0; i < a.length; i++) {
      own += a[i];
      other += b[i];
      common += Math.min(a[i], b[i]);
    }
    return [own, other, common];
  };
}
