// The vectors of several spaces, one after another.

import type { Features } from '../../methods/features/index.ts';
import { allocateLike } from '../../model/arrays.ts';
import type { NumberColumn } from '../../model/column.ts';
import { demandComparable } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import { concatFingerprints } from '../../model/features/fingerprints.ts';
import { denseRow, vectorCount, type Vectors } from '../../model/features/vectors.ts';
import { VectorsBuilder } from '../../model/features/vectors-builder.ts';
import type { Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { countOf } from '../../model/wording.ts';
import { vectorsOf } from './index.ts';
import { checkColumn, chosenColumns, interleaved, numericDescriptors } from './numeric.ts';
import { ownOfEach } from './own.ts';

async function joined<T extends Uint32Array | Float64Array>(arrays: readonly T[], { signal }: Task): Promise<T> {
  const all = allocateLike(
    arrays[0],
    arrays.reduce((sum, { length }) => sum + length, 0),
  );
  let at = 0;
  for (const array of arrays) {
    await breathe(signal);
    all.set(array, at);
    at += array.length;
  }
  return all;
}

function checkedColumns(space: Space, features: Features): NumberColumn[] {
  try {
    const columns = chosenColumns(space, features);
    for (const column of columns) checkColumn(column, features.values.fillMissing === true);
    return columns;
  } catch (error) {
    throw new Error(`In "${space.name}": ${messageOf(error)}`, { cause: error });
  }
}

/** For each space, the chosen columns or else the descriptors. */
export async function tablesOf(spaces: readonly Space[], features: Features, task: Task): Promise<NumberColumn[][]> {
  const tables: NumberColumn[][] = [];
  for (const space of spaces) {
    tables.push(
      features.kind === 'columns' ? checkedColumns(space, features) : await numericDescriptors(space.molecules, task),
    );
  }
  return tables;
}

/** Means and deviations are taken over all the spaces. */
async function onOneScale(spaces: readonly Space[], features: Features, task: Task): Promise<Vectors> {
  const tables = await tablesOf(spaces, features, task);
  const columns = [];
  for (const position of tables[0].keys()) {
    const parts = tables.map((table) => table[position].values);
    columns.push({ values: await joined(parts, task) });
  }
  return interleaved(columns, features.kind !== 'columns' || features.values.standardize === true, task);
}

/** In the narrowest kind that holds them all. */
export async function concatenated(parts: readonly Vectors[], task: Task): Promise<Vectors> {
  const [{ width }] = parts;
  if (parts.every((part) => part.kind === 'bit')) {
    return { kind: 'bit', ...(await concatFingerprints(width, parts, task.signal)) };
  }
  if (parts.every((part) => part.kind === 'count')) {
    const counts = parts.map((part) => part.counts);
    return {
      kind: 'count',
      ...(await concatFingerprints(width, parts, task.signal)),
      counts: await joined(counts, task),
    };
  }
  if (parts.every((part) => part.kind === 'real')) {
    const values = parts.map((part) => part.values);
    return { kind: 'real', width, values: await joined(values, task) };
  }
  const size = parts.reduce((sum, part) => sum + vectorCount(part), 0);
  const builder = new VectorsBuilder(size, width, parts.some(({ kind }) => kind === 'real') ? 'real' : 'bit');
  for (const part of parts) {
    for (let row = 0; row < vectorCount(part); row++) {
      await breathe(task.signal);
      builder.addDense(denseRow(part, row));
    }
  }
  return builder.finish();
}

export async function jointVectors(given: readonly Space[], features: Features, task: Task): Promise<Vectors> {
  demandComparable(given);
  const spaces = given.filter(({ size }) => size > 0);
  if (given.length === 1 || spaces.length === 0) return vectorsOf(given[0], features, task);
  if (features.kind === 'columns' || features.kind === 'descriptors') return onOneScale(spaces, features, task);
  const parts: Vectors[] = [];
  const own = features.kind === 'own' ? ownOfEach(spaces, features) : undefined;
  for (const [i, space] of spaces.entries()) {
    const part = await vectorsOf(space, own ? { ...features, name: own[i].name } : features, task);
    if (parts.length > 0 && part.width !== parts[0].width) {
      throw new Error(
        `The ${own ? 'own features have' : 'featurizer gave'} ${countOf(parts[0].width, 'number')} each for "${spaces[0].name}", but ${part.width} for "${space.name}".`,
      );
    }
    parts.push(part);
  }
  return parts.length === 1 ? parts[0] : concatenated(parts, task);
}
