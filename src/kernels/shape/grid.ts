// A pose as occupancies on a grid, by the rules of RDKit's rdShapeHelpers. A point within an atom's scaled radius has
// the greatest value. Each layer around that has less, and where atoms overlap the greater value counts.

import { heavyAtoms, type Box, type Point, type Pose } from '../../model/poses/poses.ts';
import { pointOf } from './frame.ts';
import { vdwRadius } from './radii.ts';

/** Lengths are in ångströms. */
export interface Encoding {
  readonly spacing: number;
  /** At most 8. */
  readonly bitsPerPoint: number;
  readonly vdwScale: number;
  readonly stepSize: number;
  /** Below 1, as many as the bits allow. */
  readonly maxLayers: number;
  readonly hydrogens: boolean;
}

export interface Grid {
  /** Where the first point is. */
  readonly offset: Point;
  /** The number of points along each axis. x runs fastest. */
  readonly counts: Point;
}

/** A byte each. */
const MOST_POINTS = 2 ** 27;

const pointsIn = ({ counts }: Grid) => counts[0] * counts[1] * counts[2];

export function gridOver({ low, high }: Box, spacing: number): Grid {
  return { offset: low, counts: pointOf((axis) => Math.floor((high[axis] - low[axis]) / spacing + 0.5)) };
}

/** The atoms that have a part in the shape. */
export function atomsFor(pose: Pose, { hydrogens }: Pick<Encoding, 'hydrogens'>): Pose {
  return hydrogens ? pose : heavyAtoms(pose);
}

function layersOf({ bitsPerPoint, maxLayers }: Encoding) {
  const full = 2 ** bitsPerPoint - 1;
  const isLimited = maxLayers > 0 && maxLayers <= full;
  return { full, layers: isLimited ? maxLayers : full, fall: isLimited ? Math.floor((full + 1) / maxLayers) : 1 };
}

/** How far from its centre an atom can occupy a point. */
export function reachOf(element: number, encoding: Encoding): number {
  const { full, layers, fall } = layersOf(encoding);
  return encoding.vdwScale * vdwRadius(element) + Math.min(layers, Math.ceil(full / fall) - 1) * encoding.stepSize;
}

/** The occupancy of every point. What lies beyond the grid is cut off, and an atom centred there is left out whole. */
export function encode({ elements, positions }: Pose, grid: Grid, encoding: Encoding): Uint8Array {
  if (pointsIn(grid) > MOST_POINTS) {
    throw new Error(`A grid of ${grid.counts.join(' × ')} points is too large. Choose a wider spacing.`);
  }
  const values = new Uint8Array(pointsIn(grid));
  const { spacing, vdwScale } = encoding;
  const { full, fall } = layersOf(encoding);
  const { offset, counts } = grid;
  const [countX, countY, countZ] = counts;
  const step = encoding.stepSize / spacing;
  const isOutside = (place: number, count: number) => place < -0.5 || place >= count - 0.5;

  for (let atom = 0; atom < elements.length; atom++) {
    const x = (positions[3 * atom] - offset[0]) / spacing;
    const y = (positions[3 * atom + 1] - offset[1]) / spacing;
    const z = (positions[3 * atom + 2] - offset[2]) / spacing;
    if (isOutside(x, countX) || isOutside(y, countY) || isOutside(z, countZ)) continue;
    const core = (vdwScale * vdwRadius(elements[atom])) / spacing;
    const reach = reachOf(elements[atom], encoding) / spacing;
    const [coreSquared, reachSquared] = [core * core, reach * reach];
    const [lastY, lastZ] = [Math.min(countY - 1, Math.floor(y + reach)), Math.min(countZ - 1, Math.floor(z + reach))];
    for (let k = Math.max(0, Math.ceil(z - reach)); k <= lastZ; k++) {
      for (let j = Math.max(0, Math.ceil(y - reach)); j <= lastY; j++) {
        const across = (j - y) * (j - y) + (k - z) * (k - z);
        if (across >= reachSquared) continue;
        const half = Math.sqrt(reachSquared - across);
        const line = (k * countY + j) * countX;
        const lastX = Math.min(countX - 1, Math.floor(x + half));
        for (let i = Math.max(0, Math.ceil(x - half)); i <= lastX; i++) {
          const known = values[line + i];
          if (known === full) continue;
          const squared = (i - x) * (i - x) + across;
          if (squared >= reachSquared) continue;
          const value = squared < coreSquared ? full : full - fall * (((Math.sqrt(squared) - core) / step + 1) | 0);
          if (value > known) values[line + i] = value;
        }
      }
    }
  }
  return values;
}
