// Whether a structure has real 3D coordinates.

import { atomBlockOf, type AtomBlock } from '../../chem/atom-block.ts';
import { isMolblock } from '../../chem/notations.ts';
import { frameOf } from '../../kernels/shape/frame.ts';
import type { Pose, PoseEntry } from '../../model/poses/poses.ts';

/** Ångströms, as the root mean square distance from a plane. Above what rounding to three decimals leaves. */
const THIN = 0.002;
const [HYDROGEN, CARBON, NEON] = [1, 6, 10];

/** The range of real bond lengths, in ångströms. Drawings use one length for all, most often 0.825, 1, 1.5 or 1.54. */
function realLengths(lighter: number, heavier: number, isSingle: boolean): [number, number] {
  if (heavier > NEON) return [1.25, 3];
  if (lighter === HYDROGEN) return [0.8, 1.25];
  return [1.1, isSingle ? 1.7 : 1.47];
}

/** Whether a real molecule could lie in a plane like this, if no saturated carbon may have more than `most` bonds. */
function couldBePlanar({ elements, positions, bonds }: AtomBlock, most: number): boolean {
  const [degrees, unsaturated] = [new Uint8Array(elements.length), new Uint8Array(elements.length)];
  for (const { from, to, type } of bonds()) {
    const length = Math.hypot(...[0, 1, 2].map((axis) => positions[3 * from + axis] - positions[3 * to + axis]));
    const ends = [elements[from], elements[to]];
    const [shortest, longest] = realLengths(Math.min(...ends), Math.max(...ends), type === 1);
    if (length < shortest || length > longest) return false;
    for (const atom of [from, to]) {
      degrees[atom]++;
      if (type !== 1) unsaturated[atom] = 1;
    }
  }
  return elements.every((element, atom) => element !== CARBON || unsaturated[atom] || degrees[atom] <= most);
}

/** Clean-up drops hydrogens, but moves no atom. So those of the atoms that it kept are put back, after the rest. */
function withHydrogensOf(original: AtomBlock, kept: Pose): Pose {
  const placeOf = ({ positions }: Pose, atom: number) => [...positions.subarray(3 * atom, 3 * atom + 3)];
  const isKept = Array.from(original.elements, (_, atom) => {
    const place = placeOf(original, atom);
    return kept.elements.some((_, other) =>
      place.every((value, axis) => Math.abs(value - kept.positions[3 * other + axis]) < THIN),
    );
  });
  const dropped = original
    .bonds()
    .flatMap(({ from, to }) => (isKept[from] === isKept[to] ? [] : isKept[from] ? to : from));
  return {
    elements: Uint8Array.from([...kept.elements, ...dropped.map((atom) => original.elements[atom])]),
    positions: Float64Array.from([...kept.positions, ...dropped.flatMap((atom) => placeOf(original, atom))]),
  };
}

/**
 * A header alone is not believed, since programs write "3D" over drawings and "2D" over poses. Coordinates with depth
 * are real. Those in a plane are real if their bonds are, and if z is 0 throughout, the header must not say "2D" either.
 */
export function readPose(structure: string, original = structure): PoseEntry {
  if (!isMolblock(structure)) return 'missing';
  const block = atomBlockOf(structure);
  const { elements, positions, dimensions } = block;
  if (!positions.every(Number.isFinite)) return 'missing';
  const { variances } = frameOf(block);
  if (elements.length > 1 && variances[0] < THIN ** 2) return 'missing';
  if (variances[2] < THIN ** 2) {
    const isOnPaper = positions.every((value, at) => at % 3 !== 2 || Math.abs(value) < THIN);
    // Without its hydrogens, a zigzag chain is planar. On paper it is far more likely to have been drawn.
    const isReal = isOnPaper ? dimensions !== '2D' && couldBePlanar(block, 1) : couldBePlanar(block, 2);
    if (!isReal) return 'flat';
  }
  return original === structure ? { elements, positions } : withHydrogensOf(atomBlockOf(original), block);
}
