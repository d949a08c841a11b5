import { frameOf, pointOf, type Frame } from '../../kernels/shape/frame.ts';
import type { Encoding } from '../../kernels/shape/grid.ts';
import { volumesAgainst } from '../../kernels/shape/pair.ts';
import { allRows, rowsWith } from '../../model/arrays.ts';
import {
  heavyAtoms,
  POSE_STATES,
  poseAt,
  poseCount,
  type Point,
  type Pose,
  type Poses,
} from '../../model/poses/poses.ts';
import type { PoseDiagnosis } from '../../model/poses/unfit-poses.ts';
import { seededRandom } from '../../model/random.ts';
import { breathe } from '../../model/task.ts';

/** Ångströms between centres. Fragments at the two ends of one pocket are nearer than this. */
const POCKET = 15;
/** Ångströms. A generator centres all atoms or the mass, which leaves the heavy atoms' centre about this near. */
const CENTERED = 1;
/** Turning a pose over costs an overlaid set a quarter or more of its overlap. An unaligned one loses none on average. */
const LEAST_LOSS = 0.12;
/** Poses that overlap this well are overlaid, however symmetric they are. */
const SNUG = 0.6;
const SAMPLE_PAIRS = 200;
/** Coarse, since only sums over many pairs count. */
const ENCODING: Encoding = {
  spacing: 1,
  bitsPerPoint: 2,
  vdwScale: 0.8,
  stepSize: 0.25,
  maxLayers: -1,
  hydrogens: false,
};

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
const middleOf = (values: number[]) => Float64Array.from(values).sort()[(values.length - 1) >> 1];
/** From the centre to the tip of an even rod with this spread. */
const halfLength = ({ variances }: Frame) => Math.sqrt(3 * variances[0]);

/** The bulk is where the pose nearest the median of all centres is. */
function isApartAmong(frames: readonly Frame[]): (frame: Frame) => boolean {
  const median = pointOf((axis) => middleOf(frames.map(({ center }) => center[axis])));
  const core = frames.reduce((a, b) => (distance(b.center, median) < distance(a.center, median) ? b : a));
  const reach = middleOf(frames.map(halfLength));
  return (frame) => distance(frame.center, core.center) > Math.max(POCKET, reach + halfLength(frame));
}

function turnedOver({ elements, positions }: Pose, center: Point, axis: Point): Pose {
  const turned = new Float64Array(positions.length);
  for (let at = 0; at < positions.length; at += 3) {
    const arm = pointOf((i) => positions[at + i] - center[i]);
    const along = arm[0] * axis[0] + arm[1] * axis[1] + arm[2] * axis[2];
    for (let i = 0; i < 3; i++) turned[at + i] = center[i] + 2 * along * axis[i] - arm[i];
  }
  return { elements, positions: turned };
}

/** Every pair of a few, or else a fixed sample. */
function pairsAmong(count: number): [number, number][] {
  if (count * (count - 1) <= 2 * SAMPLE_PAIRS) {
    return [...allRows(count)].flatMap((a) => Array.from(allRows(a), (b): [number, number] => [a, b]));
  }
  const random = seededRandom(1);
  return Array.from({ length: SAMPLE_PAIRS }, () => {
    const first = Math.floor(random() * count);
    return [first, (first + 1 + Math.floor(random() * (count - 1))) % count];
  });
}

/** Whether poses on the origin overlap no better than they would if turned over about their own axes. */
async function areUnaligned(poses: Poses, rows: Uint32Array, frames: readonly Frame[], signal: AbortSignal) {
  if (middleOf(frames.map(({ center }) => Math.hypot(...center))) > CENTERED) return false;
  const pairs = pairsAmong(rows.length);
  let [asTheyLie, turned] = [0, 0];
  for (const [a, b] of pairs) {
    await breathe(signal);
    const volumesOf = volumesAgainst(poseAt(poses, rows[a]), ENCODING);
    function tanimotoOf(pose: Pose): number {
      const [first, second, common] = volumesOf(pose);
      return common / (first + second - common || 1);
    }
    const [pose, { center, axes }] = [poseAt(poses, rows[b]), frames[b]];
    asTheyLie += tanimotoOf(pose);
    for (const axis of axes) turned += tanimotoOf(turnedOver(pose, center, axis)) / axes.length;
  }
  return asTheyLie < SNUG * pairs.length && turned > (1 - LEAST_LOSS) * asTheyLie;
}

export async function diagnose(poses: Poses, signal: AbortSignal): Promise<PoseDiagnosis> {
  const [solid, flat, missing] = POSE_STATES.map((_, state) => rowsWith(poses.states, state));
  const found = { size: poseCount(poses), missing, flat };
  if (solid.length < 2) return { ...found, apart: new Uint32Array(0), unaligned: false };
  const frames: Frame[] = [];
  for (const row of solid) {
    await breathe(signal);
    frames.push(frameOf(heavyAtoms(poseAt(poses, row))));
  }
  const isApart = isApartAmong(frames);
  const apart = solid.filter((_, i) => isApart(frames[i]));
  return { ...found, apart, unaligned: apart.length === 0 && (await areUnaligned(poses, solid, frames, signal)) };
}
