import type { Box, Point, Pose } from '../../model/poses/poses.ts';

/** A molecule's own axes. They may be left-handed. */
export interface Frame {
  readonly center: Point;
  /** Unit vectors, the longest extent first. */
  readonly axes: readonly Point[];
  /** The mean square distance of the atoms from the centre, along each axis. */
  readonly variances: readonly number[];
}

const AXES = [0, 1, 2];
const PLANES = [
  [0, 1],
  [0, 2],
  [1, 2],
];
/** Jacobi's method converges quadratically, and is done in four or five. */
const SWEEPS = 8;

export const pointOf = (along: (axis: number) => number): Point => [along(0), along(1), along(2)];

export function centerOf({ elements, positions }: Pose): Point {
  return pointOf((axis) => {
    let sum = 0;
    for (let at = axis; at < positions.length; at += 3) sum += positions[at];
    return sum / elements.length;
  });
}

/** Makes a symmetric 3 × 3 matrix diagonal in place, and returns its eigenvectors. */
function diagonalize(matrix: number[][]): number[][] {
  const vectors = AXES.map((i) => AXES.map((j) => Number(i === j)));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [p, q] of PLANES) {
      if (Math.abs(matrix[p][q]) < 1e-18) continue;
      const theta = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
      const tangent = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
      const cos = 1 / Math.sqrt(tangent * tangent + 1);
      const sin = tangent * cos;
      for (const row of matrix) [row[p], row[q]] = [cos * row[p] - sin * row[q], sin * row[p] + cos * row[q]];
      for (const { [p]: a, [q]: b } of [matrix, vectors]) {
        for (const i of AXES) [a[i], b[i]] = [cos * a[i] - sin * b[i], sin * a[i] + cos * b[i]];
      }
    }
  }
  return vectors;
}

/** The principal axes of unweighted atoms, each with components that sum to more than 0, as RDKit's canonical frame. */
export function frameOf(pose: Pose): Frame {
  const { elements, positions } = pose;
  const center = centerOf(pose);
  const covariance = AXES.map((i) =>
    AXES.map((j) => {
      let sum = 0;
      for (let at = 0; at < positions.length; at += 3) {
        sum += (positions[at + i] - center[i]) * (positions[at + j] - center[j]);
      }
      return sum / elements.length;
    }),
  );
  const vectors = diagonalize(covariance);
  const order = AXES.toSorted((a, b) => covariance[b][b] - covariance[a][a]);
  const axes = order.map((i) => {
    const [x, y, z] = vectors[i];
    return pointOf((axis) => (x + y + z > 0 ? 1 : -1) * vectors[i][axis]);
  });
  return { center, axes, variances: order.map((i) => covariance[i][i]) };
}

export function inFrame({ elements, positions }: Pose, { center, axes }: Frame): Pose {
  const moved = new Float64Array(positions.length);
  for (let axis = 0; axis < 3; axis++) {
    const [x, y, z] = axes[axis];
    const shift = x * center[0] + y * center[1] + z * center[2];
    for (let at = 0; at < positions.length; at += 3) {
      moved[at + axis] = x * positions[at] + y * positions[at + 1] + z * positions[at + 2] - shift;
    }
  }
  return { elements, positions: moved };
}

/** Around the atoms' centres, with `padding` ångströms more on every side. */
export function boxOf({ positions }: Pose, padding: number): Box {
  const furthest = (sign: number) =>
    pointOf((axis) => {
      let most = -Infinity;
      for (let at = axis; at < positions.length; at += 3) most = Math.max(most, sign * positions[at]);
      return sign * (most + padding);
    });
  return { low: furthest(-1), high: furthest(1) };
}

export function unionBox(first: Box, second: Box): Box {
  return {
    low: pointOf((axis) => Math.min(first.low[axis], second.low[axis])),
    high: pointOf((axis) => Math.max(first.high[axis], second.high[axis])),
  };
}
