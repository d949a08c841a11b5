import { featureKindOf, type Features } from '../../methods/features/index.ts';
import { demand } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import { identityOf } from '../../model/identity.ts';
import { findOwnFeatures, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { Cache } from '../cache.ts';
import { customVector, customVectors } from './custom.ts';
import { checkColumn, chosenColumns, columnVectors, descriptorVector, descriptorVectors } from './numeric.ts';
import { checkedOwn, ownVectors } from './own.ts';
import { reactionVector, reactionVectors } from './reactions.ts';
import { structuralVector, structuralVectors } from './structural.ts';

/**
 * JSON that differs whenever the vectors of the same molecules may. A column can change under its name, and a script's
 * function can answer differently in its next call, so these count by identity.
 */
export function featuresKey(space: Space, features: Features): unknown {
  if (features.kind === 'custom') return identityOf(features);
  if (features.kind === 'own') {
    // Under another name, they may still be compared with those of another space.
    const own = findOwnFeatures(space, features.name);
    const all = own ? [own] : (space.ownFeatures ?? []);
    return [own?.name, all.map(({ data, rows }) => [identityOf(data), identityOf(rows)])];
  }
  return [features, chosenColumns(space, features).map(({ values }) => identityOf(values))];
}

/** Why the features cannot be had for the space, if that is known without computing them. */
export function featuresFault(space: Space, features: Features): string | undefined {
  if (features.kind === 'custom' && !features.featurize) return 'A script’s function is not saved with its map.';
  const absent = features.names?.find((name) => !space.columns.some((column) => column.name === name));
  if (absent !== undefined) return `There is no column "${absent}" here.`;
  try {
    if (features.kind === 'own') checkedOwn(space, features);
    for (const column of chosenColumns(space, features)) checkColumn(column, features.values.fillMissing === true);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

const areOfReactions = ({ kind }: Features) => featureKindOf(kind).demands === 'react';

const cache = new Cache<Vectors>(2);

export function hasVectors(space: Space, features: Features): boolean {
  return cache.has(space.molecules, featuresKey(space, features));
}

/** They are shared, so they must not be changed. */
export async function vectorsOf(space: Space, features: Features, task: Task): Promise<Vectors> {
  const { molecules } = space;
  return cache.get(molecules, featuresKey(space, features), () => {
    if (features.kind === 'columns') return columnVectors(space, features, task);
    if (features.kind === 'own') return ownVectors(space, features, task);
    if (areOfReactions(features)) return reactionVectors(molecules, features, task);
    if (features.kind === 'descriptors') return descriptorVectors(molecules, task);
    return (features.kind === 'custom' ? customVectors : structuralVectors)(molecules, features, task);
  });
}

/** One row for a SMILES or a molblock from outside, of the kind, width and scale of the space's vectors. */
export async function vectorOfStructure(
  space: Space,
  features: Features,
  structure: string,
  task: Task,
): Promise<Vectors> {
  if (features.kind === 'columns') {
    throw new Error('A structure from outside has no values in the columns. Compare by other features.');
  }
  if (features.kind === 'own') {
    throw new Error('A structure from outside has no own features. Compare by other features.');
  }
  if (features.kind !== 'custom') demand(space, areOfReactions(features) ? 'react' : 'describe');
  if (areOfReactions(features)) return reactionVector(structure, features, task);
  if (features.kind === 'descriptors') return descriptorVector(structure, space.molecules, task);
  if (features.kind !== 'custom') return structuralVector(structure, features, task);
  return customVector(structure, features, await vectorsOf(space, features, task), task);
}
