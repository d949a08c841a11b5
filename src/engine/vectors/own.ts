// The vectors, or the matrix, that came from a file of the user's.

import type { Features } from '../../methods/features/index.ts';
import { metricOfMatrix, type Measure } from '../../methods/measure.ts';
import { allRows, batchesOf, haveSameValues, totalOf } from '../../model/arrays.ts';
import { cellText } from '../../model/column.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import { unknownName } from '../../model/errors.ts';
import { entryCount, type MatrixView, type OwnFeatures } from '../../model/features/own-features.ts';
import { takeVectors, type Vectors } from '../../model/features/vectors.ts';
import { featureNames, findOwnFeatures, hasStructures, type Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { firstFew, formatCount } from '../../model/wording.ts';

const MOST_NAMED = 5;
/** Rows between two chances to cancel. */
const BATCH = 4096;

/** Throws unless the space has the features, for every molecule. */
export function checkedOwn(space: Space, { name }: Pick<Features, 'name'>): OwnFeatures {
  const own = findOwnFeatures(space, name);
  if (!own && featureNames(space).length > 0) throw unknownName('features', name, featureNames(space));
  if (!own && name === undefined && !hasStructures(space))
    throw new Error(
      `${space.name} has no structures or features to compare by. Join embeddings or similarities to it.`,
    );
  if (!own) {
    const which = name === undefined ? '' : ` "${name}"`;
    throw new Error(`${space.name} has no own features${which}. Join a file of them to it.`);
  }
  if (!own.rows.includes(-1)) return own;
  const lacking = allRows(space.size).filter((row) => own.rows[row] < 0);
  const ids = firstFew(lacking, MOST_NAMED, (row) => cellText(space.ids, row));
  throw new Error(
    `The features "${own.name}" lack ${formatCount(lacking.length)} of the ${countIn(space, space.size)} of ${space.name}: ${ids.join(', ')}. Make a space of those that have them, or join a file that holds them all.`,
  );
}

/** As when one file was joined to two spaces. */
export function isSameMatrix({ data, keys }: OwnFeatures, other: OwnFeatures): boolean {
  if (data.kind !== 'matrix' || other.data.kind !== 'matrix' || data.holds !== other.data.holds) return false;
  if (data.values === other.data.values) return true;
  if (keys?.column === undefined || other.keys?.column === undefined) return false;
  return haveSameValues(keys.texts.bytes, other.keys.texts.bytes) && haveSameValues(data.values, other.data.values);
}

/** In another space, the features that can be compared with these: the same data, or else those of the same name. */
export function counterpartOf(own: OwnFeatures, space: Space, other: Space): OwnFeatures | undefined {
  const same = other.ownFeatures?.find((each) => each.data === own.data || isSameMatrix(own, each));
  // Two files that stand alone are named after themselves, and have nothing else to be compared by.
  const areAlone = [space, other].every((each) => !hasStructures(each) && each.ownFeatures?.length === 1);
  return same ?? findOwnFeatures(other, areAlone ? undefined : own.name);
}

/** The features of the first space, and their counterpart in each of the others. */
export function ownOfEach([first, ...others]: readonly Space[], features: Features): OwnFeatures[] {
  const own = checkedOwn(first, features);
  return [own, ...others.map((other) => checkedOwn(other, counterpartOf(own, first, other) ?? own))];
}

/** Some rows of a file's vectors. All of them in their order are not copied. */
export async function takenVectors(data: Vectors, rows: Uint32Array, { signal }: Task): Promise<Vectors> {
  if (rows.length === entryCount(data) && rows.every((entry, row) => entry === row)) return data;
  if (data.kind !== 'real') return takeVectors(data, rows);
  const values = new Float64Array(rows.length * data.width);
  for (const [i, batch] of batchesOf(rows, BATCH).entries()) {
    await breathe(signal);
    values.set(takeVectors(data, batch).values, i * BATCH * data.width);
  }
  return { ...data, values };
}

export function ownVectors(space: Space, features: Features, task: Task): Promise<Vectors> {
  const { name, data, rows } = checkedOwn(space, features);
  if (data.kind !== 'matrix') return takenVectors(data, new Uint32Array(rows), task);
  throw new Error(`The features "${name}" of ${space.name} are a matrix of pairs, so there are no vectors.`);
}

/** The matrix by which the measure compares the molecules of all the spaces, if its features are one. */
export function matrixOf(spaces: readonly Space[], measure: Measure): MatrixView | undefined {
  const { features } = measure;
  const data = features.kind === 'own' ? findOwnFeatures(spaces[0], features.name)?.data : undefined;
  if (data?.kind !== 'matrix') return undefined;
  metricOfMatrix(measure, data);
  const own = checkedOwn(spaces[0], features);
  const rows = new Uint32Array(totalOf(spaces, 'size'));
  let start = 0;
  for (const space of spaces.filter(({ size }) => size > 0)) {
    const shared = space === spaces[0] ? own : space.ownFeatures?.find((each) => isSameMatrix(own, each));
    if (!shared) {
      throw new Error(
        `The matrix "${own.name}" of ${spaces[0].name} says nothing of the ${contentsOf(space).many} of ${space.name}. Put the spaces together and join the matrix to that, or compare by other features.`,
      );
    }
    rows.set(checkedOwn(space, shared).rows, start);
    start += space.size;
  }
  return { ...data, rows };
}
