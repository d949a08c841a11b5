// Rigid motions. Every matrix here is a proper rotation, so none can make a mirror image.

import type { Point, Pose } from '../../model/poses/poses.ts';
import { pointOf } from './frame.ts';

/** Its three rows. */
export type Rotation = readonly Point[];

/** A point is first turned about the origin, and then shifted. */
export interface Motion {
  readonly rotation: Rotation;
  readonly shift: Point;
}

const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function cross(a: Point, b: Point): Point {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function turned(rotation: Rotation, point: Point): Point {
  return pointOf((axis) => dot(rotation[axis], point));
}

export function inverseOf(rotation: Rotation): Rotation {
  return rotation.map((_, column) => pointOf((row) => rotation[row][column]));
}

/** Turns by `first`, and then by `second`. */
export function product(second: Rotation, first: Rotation): Rotation {
  const columns = inverseOf(first);
  return second.map((row) => turned(columns, row));
}

/** About a vector, by its length in radians (Rodrigues' formula). */
export function rotationAbout(vector: Point): Rotation {
  const angle = Math.sqrt(dot(vector, vector));
  const [x, y, z] = vector.map((part) => part / (angle || 1));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const rest = 1 - cos;
  return [
    [cos + x * x * rest, x * y * rest - z * sin, x * z * rest + y * sin],
    [x * y * rest + z * sin, cos + y * y * rest, y * z * rest - x * sin],
    [x * z * rest - y * sin, y * z * rest + x * sin, cos + z * z * rest],
  ];
}

export const NO_TURN = rotationAbout([0, 0, 0]);

/** The motion with this rotation that takes one point to another. */
export function carrying(from: Point, to: Point, rotation: Rotation = NO_TURN): Motion {
  const reached = turned(rotation, from);
  return { rotation, shift: pointOf((axis) => to[axis] - reached[axis]) };
}

export function movedPose({ elements, positions }: Pose, { rotation, shift }: Motion): Pose {
  const moved = new Float64Array(positions.length);
  for (let axis = 0; axis < 3; axis++) {
    const [x, y, z] = rotation[axis];
    for (let at = 0; at < positions.length; at += 3) {
      moved[at + axis] = x * positions[at] + y * positions[at + 1] + z * positions[at + 2] + shift[axis];
    }
  }
  return { elements, positions: moved };
}
