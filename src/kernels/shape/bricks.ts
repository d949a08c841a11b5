// Puts poses on the shared grid. See `model/features/shapes.ts`.

import { withCapacity } from '../../model/arrays.ts';
import { BRICK, BRICK_POINTS, MOST_BRICKS, type Shapes } from '../../model/features/shapes.ts';
import { poseAt, poseCount, type Pose, type Poses } from '../../model/poses/poses.ts';
import { breathe } from '../../model/task.ts';
import { boxOf, pointOf } from './frame.ts';
import { atomsFor, encode, reachOf, type Encoding } from './grid.ts';

/** As `Shapes`, but a brick is known by its place in space, so that batches can be encoded apart. */
export interface PlacedBricks {
  readonly offsets: Uint32Array;
  readonly places: Float64Array;
  readonly occupancies: Uint8Array;
}

/** Bricks along an axis, with the origin in the middle. Three such numbers fit a double. */
const SPAN = 2 ** 17;
/** A brick's run along x is one 32-bit word. */
const BRICK_WORDS = BRICK[1] * BRICK[2];

/** The first of the whole bricks that hold the pose, and how many there are along each axis. */
function bricksAround(pose: Pose, encoding: Encoding) {
  const reach = pose.elements.reduce((most, element) => Math.max(most, reachOf(element, encoding)), encoding.spacing);
  const { low, high } = boxOf(pose, reach);
  const [first, last] = [low, high].map((corner) =>
    pointOf((axis) => Math.floor(corner[axis] / encoding.spacing / BRICK[axis])),
  );
  if ([...first, ...last].some((place) => Math.abs(place) >= SPAN / 2)) {
    throw new Error('A pose lies too far from the origin for the shared grid. Align the poses in the Shape tab.');
  }
  return { first, counts: pointOf((axis) => last[axis] - first[axis] + 1) };
}

/** Every row must have a pose. */
export function placeBricks(poses: Poses, encoding: Encoding): PlacedBricks {
  const offsets = new Uint32Array(poseCount(poses) + 1);
  let [places, words, kept] = [new Float64Array(0), new Uint32Array(0), 0];
  for (let row = 0; row < poseCount(poses); row++) {
    const pose = atomsFor(poseAt(poses, row), encoding);
    const { first, counts } = bricksAround(pose, encoding);
    const offset = pointOf((axis) => first[axis] * BRICK[axis] * encoding.spacing);
    const grid = { offset, counts: pointOf((axis) => counts[axis] * BRICK[axis]) };
    const runs = new Uint32Array(encode(pose, grid, encoding).buffer);
    places = withCapacity(places, kept + runs.length / BRICK_WORDS);
    words = withCapacity(words, BRICK_WORDS * places.length);
    for (let z = 0; z < counts[2]; z++) {
      for (let y = 0; y < counts[1]; y++) {
        for (let x = 0; x < counts[0]; x++) {
          let any = 0;
          for (let k = 0, at = BRICK_WORDS * kept; k < BRICK[2]; k++) {
            const line = (z * BRICK[2] + k) * grid.counts[1] + y * BRICK[1];
            for (let j = 0; j < BRICK[1]; j++) any |= words[at++] = runs[(line + j) * counts[0] + x];
          }
          if (any !== 0) places[kept++] = ((first[2] + z) * SPAN + first[1] + y) * SPAN + first[0] + x;
        }
      }
    }
    offsets[row + 1] = kept;
  }
  const occupancies = new Uint8Array(words.slice(0, BRICK_WORDS * kept).buffer);
  return { offsets, places: places.slice(0, kept), occupancies };
}

/** Joins the batches, and numbers the bricks in the order in which they first come. */
export async function numberBricks(parts: readonly PlacedBricks[], signal: AbortSignal): Promise<Shapes> {
  const offsets = new Uint32Array(parts.reduce((sum, part) => sum + part.offsets.length - 1, 1));
  const bricks = new Uint16Array(parts.reduce((sum, part) => sum + part.places.length, 0));
  const occupancies = new Uint8Array(BRICK_POINTS * bricks.length);
  const numbers = new Map<number, number>();
  let row = 0;
  for (const part of parts) {
    await breathe(signal);
    const start = offsets[row];
    for (const end of part.offsets.subarray(1)) offsets[++row] = start + end;
    occupancies.set(part.occupancies, BRICK_POINTS * start);
    part.places.forEach((place, i) => {
      let number = numbers.get(place);
      if (number === undefined) numbers.set(place, (number = numbers.size));
      bricks[start + i] = number;
    });
    if (numbers.size > MOST_BRICKS) {
      throw new Error('The poses fill too much room for one grid. Align them in the Shape tab, or widen the spacing.');
    }
  }
  return { kind: 'shape', width: BRICK_POINTS * Math.max(1, numbers.size), offsets, bricks, occupancies };
}
