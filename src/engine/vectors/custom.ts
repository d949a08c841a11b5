// Vectors from a script's own function, which runs on the page's thread, one molecule after another.

import type { Features } from '../../methods/features/index.ts';
import { messageOf } from '../../model/errors.ts';
import { MOST_VALUE, MOST_WIDTH, type Vectors } from '../../model/features/vectors.ts';
import { VectorsBuilder } from '../../model/features/vectors-builder.ts';
import { isReaction } from '../../model/reactions/reaction.ts';
import type { Molecules } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { canonicalSmilesOf, computeOne } from '../chemistry.ts';

const PROGRESS_ROWS = 100;

function functionOf({ featurize }: Features) {
  if (featurize) return featurize;
  throw new Error('These features came from a script’s function, which is not saved. Run the script again.');
}

/** What is wrong with a vector from a script, if anything. */
export function faultOf(answer: unknown, width?: number): string | undefined {
  if (!Array.isArray(answer) && !(ArrayBuffer.isView(answer) && 'length' in answer)) return 'no array of numbers';
  const items = answer as ArrayLike<unknown>;
  const count = countOf(items.length, 'number');
  if (items.length === 0 || items.length > MOST_WIDTH) return `${count}, not 1 to ${formatCount(MOST_WIDTH)},`;
  if (width !== undefined && items.length !== width) return `${count}, not ${formatCount(width)} as before,`;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === 'boolean' || (typeof item === 'number' && Math.abs(item) <= MOST_VALUE)) continue;
    return `${typeof item === 'string' ? `the text "${item}"` : String(item)} at position ${i}`;
  }
  return undefined;
}

async function numbersOf(features: Features, smiles: string, where: string, width?: number): Promise<Float64Array> {
  let answer: unknown;
  try {
    answer = await functionOf(features)(smiles);
  } catch (error) {
    throw new Error(`The featurizer failed for ${where} (${smiles}): ${messageOf(error)}`, { cause: error });
  }
  const fault = faultOf(answer, width);
  if (fault) throw new Error(`The featurizer gave ${fault} for ${where} (${smiles}).`);
  return new Float64Array(answer as ArrayLike<number>);
}

export async function customVectors(molecules: Molecules, features: Features, task: Task): Promise<Vectors> {
  functionOf(features);
  const all = await canonicalSmilesOf(molecules, task);
  let builder: VectorsBuilder | undefined;
  for (const [row, smiles] of all.entries()) {
    await breathe(task.signal);
    if (row % PROGRESS_ROWS === 0) task.report({ stage: 'Running the featurizer', fraction: row / all.length });
    const numbers = await numbersOf(features, smiles, `row ${row}`, builder?.width);
    (builder ??= new VectorsBuilder(all.length, numbers.length, 'bit')).addDense(numbers);
  }
  return (builder ?? new VectorsBuilder(0, 1, 'bit')).finish();
}

/** Of the same kind and width as `like`. */
export async function customVector(structure: string, features: Features, like: Vectors, task: Task): Promise<Vectors> {
  const smiles = await computeOne(
    structure,
    (remote, some) => (isReaction(structure) ? remote.canonicalReactions(some) : remote.smiles(some)),
    task,
  );
  const builder = new VectorsBuilder(1, like.width, like.kind);
  builder.addDense(await numbersOf(features, smiles, 'the query', like.width));
  const vector = builder.finish();
  if (vector.kind === like.kind) return vector;
  throw new Error(`The featurizer gave only ${like.kind}s for the space, but other numbers for the query (${smiles}).`);
}
