// Why some poses cannot be compared, and what would mend that.

import { countOf, firstFew, formatCount } from '../wording.ts';

/** What stands in the way of comparing some poses. Rows ascend. */
export interface PoseDiagnosis {
  readonly size: number;
  readonly missing: Uint32Array;
  readonly flat: Uint32Array;
  /** Poses that lie too far from the bulk to touch it. */
  readonly apart: Uint32Array;
  /** Whether the poses sit on the origin and point all ways, as they do when each was generated alone. */
  readonly unaligned: boolean;
}

/** `coordinates` is mended by generating conformers, and `frame` by aligning. */
export class UnfitPoses extends Error {
  override name = 'UnfitPoses';
  readonly lacks: 'coordinates' | 'frame';
  readonly rows: Uint32Array;
  /** The id of the space to mend, if the fault lies within one. */
  spaceId?: number;

  constructor(message: string, lacks: UnfitPoses['lacks'], rows: Uint32Array) {
    super(message);
    this.lacks = lacks;
    this.rows = rows;
  }
}

const MOST_NAMED = 5;

/** Such as "2 of 44 molecules (A, B)". */
function someOf(rows: Uint32Array, size: number, noun: string, nameOf: (row: number) => string): string {
  return `${formatCount(rows.length)} of ${countOf(size, noun)} (${firstFew(rows, MOST_NAMED, nameOf).join(', ')})`;
}

/** The first thing to mend, if there is one. `nameOf` says how the message calls a row. */
export function unfitness(diagnosis: PoseDiagnosis, nameOf: (row: number) => string): UnfitPoses | undefined {
  const { size, missing, flat, apart, unaligned } = diagnosis;
  if (missing.length + flat.length > 0) {
    const have = (rows: Uint32Array, what: string) =>
      rows.length > 0
        ? [`${someOf(rows, size, 'molecule', nameOf)} ${rows.length === 1 ? 'has' : 'have'} ${what}`]
        : [];
    const faults = [...have(missing, 'no coordinates'), ...have(flat, 'only a flat 2D drawing')].join(', and ');
    return new UnfitPoses(
      `Shape needs 3D coordinates, but ${faults}. Generate conformers in the Shape tab, or leave those molecules out.`,
      'coordinates',
      Uint32Array.from([...missing, ...flat]).sort(),
    );
  }
  if (apart.length === 0 && !unaligned) return undefined;
  const fault = unaligned
    ? `all ${formatCount(size)} sit on the origin and point different ways, as if each was generated alone`
    : `${someOf(apart, size, 'pose', nameOf)} ${apart.length === 1 ? 'lies' : 'lie'} far from the rest`;
  return new UnfitPoses(
    `The poses are not in one frame: ${fault}. Align them in the Shape tab. If they are meant so, as in two pockets, accept them as they lie there, or turn on "Any frame" (anyFrame) in the measure.`,
    'frame',
    apart,
  );
}
