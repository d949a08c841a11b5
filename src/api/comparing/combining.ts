// Spaces as sets of molecules. docs/methods/comparing.md says what each operation keeps.

import { identitiesOf, identityAmong, type Identity } from '../../engine/identity.ts';
import { gather, maskOf, rowsWith } from '../../model/arrays.ts';
import { countIn, demandComparable } from '../../model/contents.ts';
import { resolveParameters, type Options, type ParameterSet } from '../../model/parameters.ts';
import { recorded, subsetOf, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { formatCount } from '../../model/wording.ts';
import { moleculesIn } from '../opening.ts';

export type Combination = 'concat' | 'subtract' | 'intersect' | 'deduplicate';

export const identityParameters = {
  by: {
    type: 'choice',
    label: 'Molecules are the same by',
    help: 'The structure is compared as its InChIKey, or as canonical SMILES if it has none.',
    default: 'structure',
    options: { structure: 'Structure (InChIKey)', 'structure-and-id': 'Structure and id' },
  },
} satisfies ParameterSet;

function identityIn(options: Options): Identity {
  return resolveParameters(identityParameters, options).by as Identity;
}

/** 1 for each row that is the first of its kind. */
function firsts(identities: Uint32Array): Uint8Array {
  const [isSeen, isFirst] = [new Uint8Array(identities.length), new Uint8Array(identities.length)];
  for (let row = 0; row < identities.length; row++) {
    isFirst[row] = 1 - isSeen[identities[row]];
    isSeen[identities[row]] = 1;
  }
  return isFirst;
}

/** 1 for each of `own` that is among `others`. */
function matches(own: Uint32Array, others: Uint32Array): Uint8Array {
  return gather(maskOf(others, own.length + others.length), own);
}

/** `listed` are the spaces on the page, which count towards the limit on molecules. */
export async function combine(
  how: Combination,
  spaces: readonly Space[],
  options: Options,
  task: Task,
  listed: readonly Space[] = [],
): Promise<Space> {
  const by = identityAmong(spaces, identityIn(options));
  if (how === 'concat') {
    const { concatenate } = await import('../../engine/combining/concat.ts');
    return concatenate(spaces, moleculesIn([...spaces, ...listed]) - moleculesIn(spaces), task);
  }
  const [space, other] = spaces;
  const [own, others] = await identitiesOf(spaces, by, task);
  const rows = rowsWith(how === 'deduplicate' ? firsts(own) : matches(own, others), how === 'subtract' ? 0 : 1);
  const [name, which] =
    how === 'deduplicate'
      ? [`${space.name} without duplicates`, 'the first of each']
      : how === 'subtract'
        ? [`${space.name} − ${other.name}`, `those not in ${other.name}`]
        : [`${space.name} ∩ ${other.name}`, `those also in ${other.name}`];
  const summary = `Kept ${formatCount(rows.length)} of the ${countIn(space, space.size)} of ${space.name}: ${which}, by ${by.replaceAll('-', ' ')}`;
  const parameters = { how, by, spaces: spaces.map(({ name, size }) => ({ name, size })) };
  return {
    ...subsetOf(space, rows, name),
    steps: [...space.steps, recorded({ operation: 'combine', summary, parameters })],
  };
}

export interface Difference {
  /** How many rows of each space hold a molecule that the other lacks. */
  readonly onlyHere: number;
  readonly onlyThere: number;
  /** Whether both hold the same molecules, each as often, in any order. */
  readonly isEqual: boolean;
}

export async function differenceOf(space: Space, other: Space, options: Options, task: Task): Promise<Difference> {
  const [own, others] = await identitiesOf([space, other], identityIn(options), task);
  const surplus = new Int32Array(own.length + others.length);
  for (let row = 0; row < own.length; row++) surplus[own[row]]++;
  for (let row = 0; row < others.length; row++) surplus[others[row]]--;
  return {
    onlyHere: rowsWith(matches(own, others), 0).length,
    onlyThere: rowsWith(matches(others, own), 0).length,
    isEqual: surplus.every((count) => count === 0),
  };
}

export async function areEqual(space: Space, other: Space, options: Options, task: Task): Promise<boolean> {
  const by = identityIn(options);
  demandComparable([space, other]);
  return space.size === other.size && (await differenceOf(space, other, { by }, task)).isEqual;
}
