import { featureKindOf, type Features } from '../../methods/features/index.ts';
import { demand } from '../../model/contents.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import { VectorsBuilder } from '../../model/features/vectors-builder.ts';
import type { Molecules } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { computeFromSmiles, computeOne } from '../chemistry.ts';

function builderFor(size: number, { kind, values }: Features): VectorsBuilder {
  const width = Number(values.bits) * (values.direction ? 2 : 1);
  return new VectorsBuilder(size, width, featureKindOf(kind).yields(values) === 'bit' ? 'bit' : 'count');
}

export async function reactionVectors(reactions: Molecules, features: Features, task: Task): Promise<Vectors> {
  demand(reactions, 'react');
  const builder = builderFor(reactions.rows.length, features);
  for await (const batch of computeFromSmiles(
    reactions,
    (remote, some) => remote.reactionRows(some, features),
    'Fingerprints',
    task,
  )) {
    for (const { bits, counts } of batch) builder.addSparse(bits, counts);
  }
  return builder.finish();
}

/** For a reaction SMILES or an RXN block from outside. */
export async function reactionVector(text: string, features: Features, task: Task): Promise<Vectors> {
  const reaction = await computeOne(text, (remote, one) => remote.reactionSmiles(one), task);
  const { bits, counts } = await computeOne(reaction, (remote, one) => remote.reactionRows(one, features), task);
  const builder = builderFor(1, features);
  builder.addSparse(bits, counts);
  return builder.finish();
}
