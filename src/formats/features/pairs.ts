// Whether a square of numbers is symmetric, and whether it holds similarities or distances.

import { UnclearMatrix, type PairMatrix } from '../../model/features/own-features.ts';
import { countOf } from '../../model/wording.ts';
import { quoted } from '../warnings.ts';
import type { Features, Reading } from './reading.ts';

const MOST_NAMED = 5;
/** As a share of the largest value: what arithmetic in 32 bits leaves. */
const NOISE = 2e-6;
/** The same for the diagonal, where a square root magnifies it. */
const DIAGONAL_NOISE = 1e-3;

/** A unit in the last place, if the values were written with three to six decimals. With fewer, it is a real difference. */
function roundingUnit(values: Float64Array): number {
  const fits = (scale: number) =>
    values.every((value) => !Number.isFinite(value) || Math.abs(value * scale - Math.round(value * scale)) < 1e-6);
  const scale = [1e2, 1e3, 1e4, 1e5, 1e6].find(fits);
  return scale && scale > 1e2 ? 1.001 / scale : 0;
}

function symmetrize(values: Float64Array, ids: readonly string[], tolerance: number, { fileName, warnings }: Reading) {
  const size = ids.length;
  const examples: string[] = [];
  let [unequal, rounded] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      const there = values[i * size + j];
      const back = values[j * size + i];
      if (there === back) continue;
      if (Math.abs(there - back) <= tolerance) {
        values[i * size + j] = values[j * size + i] = (there + back) / 2;
        rounded++;
      } else if (unequal++ < MOST_NAMED) {
        examples.push(`${quoted(ids[i])} to ${quoted(ids[j])} is ${there}, but the reverse is ${back}`);
      }
    }
  }
  if (unequal > 0) {
    throw new Error(
      `The matrix in "${fileName}" is not symmetric in ${countOf(unequal, 'pair')}: ${examples.join('; ')}` +
        `${unequal > MOST_NAMED ? '; and so on' : ''}. Give each pair one value, such as the mean of the two.`,
    );
  }
  if (rounded > 0)
    warnings.add(`In ${countOf(rounded, 'pair')} the two values differ by rounding, and their mean is used.`);
}

function guessHolds(diagonal: readonly number[], least: number, most: number, { fileName, warnings }: Reading) {
  const slack = DIAGONAL_NOISE * most;
  const isAll = (target: number) => diagonal.every((value) => Math.abs(value - target) <= slack);
  const holds = isAll(0) && least >= -slack ? 'distance' : isAll(1) && most <= 1 + slack ? 'similarity' : undefined;
  if (!holds) {
    throw new UnclearMatrix(
      `Say whether "${fileName}" holds similarities or distances. Its diagonal does not tell: for similarities it ` +
        'would be 1 with no value above, and for distances 0 with no value below.',
    );
  }
  const [plural, value] = holds === 'distance' ? ['distances', 0] : ['similarities', 1];
  warnings.add(`The matrix was taken for ${plural}, because its diagonal is ${value}.`);
  return holds;
}

/** All values are finite, unless the whole diagonal is missing. They are changed in place. */
export function pairMatrix(values: Float64Array, ids: readonly string[], reading: Reading): PairMatrix {
  const { fileName, options, warnings } = reading;
  const size = ids.length;
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (!Number.isFinite(values[at])) continue;
    least = Math.min(least, values[at]);
    most = Math.max(most, values[at]);
  }
  symmetrize(values, ids, Math.max(NOISE * Math.max(most, -least), roundingUnit(values)), reading);
  const diagonal = ids.map((_, i) => values[i * size + i]);
  const holds = options.holds ?? guessHolds(diagonal, least, most, reading);
  if (holds === 'distance' && least < -DIAGONAL_NOISE * Math.abs(most)) {
    const at = values.indexOf(least);
    const pair = `${quoted(ids[Math.floor(at / size)])} to ${quoted(ids[at % size])}`;
    throw new Error(`"${fileName}" cannot hold distances, because ${pair} is ${least}, which is below 0.`);
  }
  if (!Number.isFinite(diagonal[0])) {
    const own = holds === 'distance' ? 0 : Math.max(1, most);
    for (let i = 0; i < size; i++) values[i * size + i] = own;
    warnings.add(`The diagonal has no values, and was filled with ${own}.`);
  }
  return { kind: 'matrix', holds, size, values };
}

/**
 * A matrix that has no ids above its columns, as in a .npy, arrives as vectors. No embedding is square and symmetric,
 * with a diagonal of 0 or 1, by chance.
 */
export function withSquareAsMatrix(features: Features, reading: Reading): Features {
  const { data, ids, rejected } = features;
  if (data.kind !== 'real' || data.width < 3 || data.values.length !== data.width ** 2 || rejected.length > 0)
    return features;
  const { width: size, values } = data;
  const isNear = (a: number, b: number) => Math.abs(a - b) <= DIAGONAL_NOISE * Math.max(1, Math.abs(a));
  const isPlain = () =>
    [0, 1].some((own) =>
      values.every((value, at) =>
        isNear(value, at % (size + 1) ? values[(at % size) * size + Math.floor(at / size)] : own),
      ),
    );
  if (!reading.options.holds && !isPlain()) return features;
  reading.warnings.add(
    'The values are square and symmetric, so they were read as a matrix with its columns in the order of its rows.',
  );
  return {
    ...features,
    data: pairMatrix(values, ids ?? Array.from({ length: size }, (_, i) => `row ${i + 1}`), reading),
  };
}
