// Poses encoded on the shared grid, which has a point at the origin and no edge. It is cut into bricks, and a pose keeps
// only the bricks that it touches: about 7 kB for a ligand, however large the site.

/** Points along x, y and z. */
export const BRICK = [4, 4, 2] as const;
export const BRICK_POINTS = BRICK[0] * BRICK[1] * BRICK[2];
/** They are numbered in 16 bits. At the default spacing, these fill a cube of 64 Å. */
export const MOST_BRICKS = 2 ** 16;

export interface Shapes {
  readonly kind: 'shape';
  /** The points in all the bricks that any pose touches. Point `p` of brick `b` is at `b * BRICK_POINTS + p`. */
  readonly width: number;
  /** Row `i` is `bricks[offsets[i] .. offsets[i + 1]]`. */
  readonly offsets: Uint32Array;
  readonly bricks: Uint16Array;
  /** `BRICK_POINTS` for each entry of `bricks`. */
  readonly occupancies: Uint8Array;
}

export function occupanciesOf({ offsets, occupancies }: Shapes, row: number): Uint8Array {
  return occupancies.subarray(BRICK_POINTS * offsets[row], BRICK_POINTS * offsets[row + 1]);
}

export function denseShape({ width, offsets, bricks, occupancies }: Shapes, row: number): Uint8Array {
  const dense = new Uint8Array(width);
  for (let i = offsets[row]; i < offsets[row + 1]; i++) {
    for (let p = 0; p < BRICK_POINTS; p++) dense[BRICK_POINTS * bricks[i] + p] = occupancies[BRICK_POINTS * i + p];
  }
  return dense;
}

export function takeShapes(shapes: Shapes, rows: Uint32Array): Shapes {
  const from = shapes.offsets;
  const offsets = new Uint32Array(rows.length + 1);
  rows.forEach((row, i) => (offsets[i + 1] = offsets[i] + from[row + 1] - from[row]));
  const bricks = new Uint16Array(offsets[rows.length]);
  const occupancies = new Uint8Array(BRICK_POINTS * bricks.length);
  rows.forEach((row, i) => {
    bricks.set(shapes.bricks.subarray(from[row], from[row + 1]), offsets[i]);
    occupancies.set(occupanciesOf(shapes, row), BRICK_POINTS * offsets[i]);
  });
  return { ...shapes, offsets, bricks, occupancies };
}
