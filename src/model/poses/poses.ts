import { offsetsOf } from '../arrays.ts';

/** The atoms of one conformer, in the order of its molblock, with whatever hydrogens that has. */
export interface Pose {
  /** Atomic numbers. */
  readonly elements: Uint8Array;
  /** x, y and z of each atom, in ångströms. */
  readonly positions: Float64Array;
}

/** What a row has by way of coordinates. `flat` is a drawing. A molecule that is truly planar is `solid`. */
export const POSE_STATES = ['solid', 'flat', 'missing'] as const;
export type PoseState = (typeof POSE_STATES)[number];

/** One pose a row. A row that is not `solid` has no atoms here, so that a drawing can never yield a number. */
export interface Poses extends Pose {
  /** Row `i` has the atoms `offsets[i] .. offsets[i + 1]`. */
  readonly offsets: Uint32Array;
  /** Places in `POSE_STATES`. */
  readonly states: Uint8Array;
}

export type Point = readonly [number, number, number];

/** Its edges run along the axes. */
export interface Box {
  readonly low: Point;
  readonly high: Point;
}

export function poseCount({ states }: Poses): number {
  return states.length;
}

/** A view, which must not be changed. */
export function poseAt({ offsets, elements, positions }: Poses, row: number): Pose {
  const [start, end] = [offsets[row], offsets[row + 1]];
  return { elements: elements.subarray(start, end), positions: positions.subarray(3 * start, 3 * end) };
}

/** A row's pose, or why it has none. */
export type PoseEntry = Pose | Exclude<PoseState, 'solid'>;

export function packPoses(entries: readonly PoseEntry[]): Poses {
  const offsets = offsetsOf(entries.map((entry) => (typeof entry === 'string' ? 0 : entry.elements.length)));
  const atoms = offsets[entries.length];
  const [elements, positions] = [new Uint8Array(atoms), new Float64Array(3 * atoms)];
  const states = new Uint8Array(entries.length);
  entries.forEach((entry, i) => {
    if (typeof entry === 'string') return void (states[i] = POSE_STATES.indexOf(entry));
    elements.set(entry.elements, offsets[i]);
    positions.set(entry.positions, 3 * offsets[i]);
  });
  return { offsets, elements, positions, states };
}

function entryAt(poses: Poses, row: number): PoseEntry {
  const state = POSE_STATES[poses.states[row]];
  return state === 'solid' ? poseAt(poses, row) : state;
}

export function takePoses(poses: Poses, rows: Uint32Array): Poses {
  return packPoses(Array.from(rows, (row) => entryAt(poses, row)));
}

export function concatPoses(parts: readonly Poses[]): Poses {
  if (parts.length === 1) return parts[0];
  return packPoses(parts.flatMap((part) => Array.from(part.states, (_, row) => entryAt(part, row))));
}

/** Without its hydrogens, unless it has nothing else. */
export function heavyAtoms(pose: Pose): Pose {
  const elements = pose.elements.filter((element) => element !== 1);
  if (elements.length === 0 || elements.length === pose.elements.length) return pose;
  const positions = new Float64Array(3 * elements.length);
  for (let atom = 0, at = 0; atom < pose.elements.length; atom++) {
    if (pose.elements[atom] === 1) continue;
    for (let axis = 0; axis < 3; axis++) positions[at++] = pose.positions[3 * atom + axis];
  }
  return { elements, positions };
}
