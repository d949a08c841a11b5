// Lays one rigid pose on another: principal axes give the starts, and the best of them climb the Gaussian overlap.

import { heavyAtoms, type Point, type Pose } from '../../model/poses/poses.ts';
import { frameOf, pointOf, type Frame } from './frame.ts';
import { climber } from './gaussian-overlap.ts';
import type { Encoding } from './grid.ts';
import { carrying, cross, inverseOf, movedPose, NO_TURN, product, rotationAbout } from './motion.ts';
import type { Motion, Rotation } from './motion.ts';
import { volumesAgainst } from './pair.ts';

/** Two axes could as well be swapped when the lesser variance is above this share of the greater. */
const ALIKE = 0.4;
/** Ångströms of difference in half length, from which the shorter molecule is also tried at each end of the longer. */
const SLACK = 0.5;
/** Every start takes a few steps, and the best go on to the top. */
const [FIRST_STEPS, FINALISTS, LAST_STEPS] = [8, 4, 100];
/** Of the radii, for each stage. Wide atoms find the basin, and narrow ones come closer to the grid's hard surface. */
const SCALES = [1, 0.8, 0.55];
/** Cubic ångströms of overlap, within which two climbs have reached the same summit. */
const SAME = 1e-3;

const about = (axis: number, turns: number) => rotationAbout(pointOf((at) => (at === axis ? 2 * Math.PI * turns : 0)));
/** The four ways to choose the signs of three axes that keep their hand. */
const FLIPS = [NO_TURN, about(0, 1 / 2), about(1, 1 / 2), about(2, 1 / 2)];

const rightHanded = ({ axes: [first, second] }: Frame): Rotation => [first, second, cross(first, second)];
const halfLength = ({ variances }: Frame) => Math.sqrt(3 * variances[0]);

/** From the one's principal axes to the other's. Where two moments are alike, their axes mean little, and are spun. */
function turnsBetween(frames: readonly Frame[]): Rotation[] {
  function spinsAbout(axis: number, greater: number): Rotation[] {
    const areAlike = frames.some(({ variances }) => variances[greater + 1] >= ALIKE * variances[greater]);
    return (areAlike ? [0, 1 / 8, 2 / 8, 3 / 8] : [0]).map((turns) => about(axis, turns));
  }
  const spins = spinsAbout(0, 1).flatMap((roll) => spinsAbout(2, 0).map((yaw) => product(yaw, roll)));
  return spins.flatMap((spin) => FLIPS.map((flip) => product(flip, spin)));
}

function placesOn(reference: Frame, frame: Frame): Point[] {
  const { center, axes } = reference;
  const slack = Math.abs(halfLength(reference) - halfLength(frame));
  const slides = slack > SLACK ? [0, slack, -slack] : [0];
  return slides.map((slide) => pointOf((axis) => center[axis] + slide * axes[0][axis]));
}

/**
 * The motion that lays a pose on the reference, judged by their heavy atoms. Shape Tanimoto on the grid decides among
 * the summits and the pose as it lies, so a pose is never made worse.
 */
export function alignment(reference: Pose, pose: Pose, encoding: Encoding): Motion {
  const [fixed, free] = [reference, pose].map(heavyAtoms);
  const [target, frame] = [fixed, free].map(frameOf);
  const centered = movedPose(free, carrying(frame.center, [0, 0, 0]));
  const [survey, climb, polish] = SCALES.map((scale) => climber(fixed, centered, scale));

  const outward = inverseOf(rightHanded(target));
  const rotations = turnsBetween([target, frame]).map((turn) => product(outward, product(turn, rightHanded(frame))));
  const starts = placesOn(target, frame).flatMap((shift) => rotations.map((rotation) => ({ rotation, shift })));
  // Only if the two touch, since a pair's grid spans both.
  const asItLies = [survey({ rotation: NO_TURN, shift: frame.center }, 0)].filter(({ overlap }) => overlap > 0);
  const summits = [...asItLies, ...starts]
    .map((start) => survey(start, FIRST_STEPS))
    .sort((a, b) => b.overlap - a.overlap)
    .slice(0, FINALISTS)
    .map((finalist) => climb(finalist, LAST_STEPS))
    .filter(({ overlap }, i, all) => all.findIndex((other) => Math.abs(other.overlap - overlap) < SAME) >= i);

  const volumesOf = volumesAgainst(fixed, encoding);
  const candidates = [...asItLies, ...summits, ...summits.map((summit) => polish(summit, LAST_STEPS))];
  const tanimotos = candidates.map((candidate) => {
    const [own, other, common] = volumesOf(movedPose(centered, candidate));
    return common / (own + other - common || 1);
  });
  const { rotation, shift } = candidates[tanimotos.indexOf(Math.max(...tanimotos))];
  return carrying(frame.center, shift, rotation);
}
