// The volume that two molecules share when each atom is a Gaussian of its van der Waals volume (Grant, Gallardo and
// Pickup 1996). Unlike the overlap on a grid it is smooth, so it can be climbed.

import type { Pose } from '../../model/poses/poses.ts';
import { pointOf } from './frame.ts';
import { movedPose, product, rotationAbout, type Motion } from './motion.ts';
import { vdwRadius } from './radii.ts';

/** A Gaussian's height. At this value, an atom's overlap with itself is its volume. */
const HEIGHT = 2 * Math.SQRT2;
/** Pairs whose exponent is beyond this add less than a millionth of an atom. */
const FAINT = 14;
/** Three of shift and three of turn. */
const FREEDOMS = 6;
/** Ångströms. */
const [LONGEST_STEP, SHORTEST_STEP] = [1, 2e-4];
/** The inverse of a typical curvature of the overlap, for each atom. */
const FIRST_GUESS = 0.1;

/** An R group has no radius, and counts as a carbon. */
const decayOf = (element: number) => Math.PI * ((3 * HEIGHT) / (4 * Math.PI * vdwRadius(element || 6) ** 3)) ** (2 / 3);

export interface Placement extends Motion {
  /** Cubic ångströms. */
  readonly overlap: number;
}

interface Sounding extends Placement {
  /** Along each freedom. A turn is measured by the arc that a typical atom travels, so all six are in ångströms. */
  readonly slopes: number[];
}

function inner(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

function sounder(reference: Pose, pose: Pose, scale: number, lever: number): (motion: Motion) => Sounding {
  const [own, other] = [reference, pose].map(({ elements }) =>
    Array.from(elements, (element) => decayOf(element) / scale ** 2),
  );
  const eachPair = (of: (a: number, b: number) => number) =>
    Float64Array.from(other.flatMap((a) => own.map((b) => of(a, b))));
  const decays = eachPair((a, b) => (a * b) / (a + b));
  const heights = eachPair((a, b) => HEIGHT ** 2 * (Math.PI / (a + b)) ** 1.5);
  const fixed = reference.positions;

  return ({ rotation, shift }) => {
    const arms = movedPose(pose, { rotation, shift: [0, 0, 0] }).positions;
    const slopes = [0, 0, 0, 0, 0, 0];
    let overlap = 0;
    for (let i = 0, pair = 0; i < arms.length; i += 3) {
      const [x, y, z] = [arms[i] + shift[0], arms[i + 1] + shift[1], arms[i + 2] + shift[2]];
      let [pullX, pullY, pullZ] = [0, 0, 0];
      for (let j = 0; j < fixed.length; j += 3, pair++) {
        const dx = fixed[j] - x;
        const dy = fixed[j + 1] - y;
        const dz = fixed[j + 2] - z;
        const exponent = decays[pair] * (dx * dx + dy * dy + dz * dz);
        if (exponent > FAINT) continue;
        const shared = heights[pair] * Math.exp(-exponent);
        const pull = 2 * decays[pair] * shared;
        overlap += shared;
        pullX += pull * dx;
        pullY += pull * dy;
        pullZ += pull * dz;
      }
      slopes[0] += pullX;
      slopes[1] += pullY;
      slopes[2] += pullZ;
      slopes[3] += (arms[i + 1] * pullZ - arms[i + 2] * pullY) / lever;
      slopes[4] += (arms[i + 2] * pullX - arms[i] * pullZ) / lever;
      slopes[5] += (arms[i] * pullY - arms[i + 1] * pullX) / lever;
    }
    return { rotation, shift, overlap, slopes };
  };
}

/** The BFGS update of an inverse curvature, after a step over which the slopes fell by `fall`. */
function learn(inverse: number[][], step: readonly number[], fall: readonly number[]): void {
  const bend = inner(step, fall);
  if (bend <= 0) return;
  const expected = inverse.map((row) => inner(row, fall));
  const weight = 1 + inner(fall, expected) / bend;
  for (let i = 0; i < FREEDOMS; i++) {
    for (let j = 0; j < FREEDOMS; j++) {
      inverse[i][j] += (weight * step[i] * step[j] - step[i] * expected[j] - expected[i] * step[j]) / bend;
    }
  }
}

/** Improves a placement of `pose`, which must be centred on the origin, in at most so many steps. `scale` is for the radii. */
export function climber(reference: Pose, pose: Pose, scale: number): (start: Motion, steps: number) => Placement {
  const atoms = pose.elements.length;
  const lever = Math.max(1, Math.sqrt(pose.positions.reduce((sum, value) => sum + value * value, 0) / atoms));
  const sound = sounder(reference, pose, scale, lever);
  const stepped = ({ rotation, shift }: Motion, step: readonly number[]): Motion => ({
    rotation: product(rotationAbout(pointOf((axis) => step[3 + axis] / lever)), rotation),
    shift: pointOf((axis) => shift[axis] + step[axis]),
  });

  return (start, steps) => {
    let here = sound(start);
    const inverse = here.slopes.map((_, i, all) => all.map((_, j) => (i === j ? FIRST_GUESS / atoms : 0)));
    for (let taken = 0, reach = LONGEST_STEP; taken < steps; taken++) {
      const { slopes } = here;
      const wanted = inverse.map((row) => inner(row, slopes));
      const length = Math.sqrt(inner(wanted, wanted));
      if (Math.min(length, reach) < SHORTEST_STEP) break;
      const step = wanted.map((part) => part * Math.min(1, reach / length));
      const there = sound(stepped(here, step));
      const fall = slopes.map((slope, i) => slope - there.slopes[i]);
      learn(inverse, step, fall);
      if (there.overlap > here.overlap) [here, reach] = [there, LONGEST_STEP];
      else reach = Math.min(length, reach) / 3;
    }
    return here;
  };
}
