// This build of RDKit can draw and run a reaction, but not look into it. So all else is done molecule by molecule.

import { messageOf } from '../../model/errors.ts';
import { componentName, ROLES, type ByRole, type Role } from '../../model/reactions/reaction.ts';
import type { Outcome } from '../toolkit.ts';

const QUOTED_CHARACTERS = 60;

function mention(role: Role, index: number, structure: string): string {
  const name = componentName(role, index);
  if (structure.includes('\n')) return name;
  return `${name} (${structure.length > QUOTED_CHARACTERS ? `${structure.slice(0, QUOTED_CHARACTERS)}…` : structure})`;
}

/** Splits a reaction and computes something for each molecule. The first failure is the reason, with its molecule's name. */
export function eachComponent<T>(
  reaction: string,
  split: (reaction: string) => ByRole<string>,
  compute: (structure: string, role: Role) => Outcome<T>,
): Outcome<ByRole<T>> {
  let components: ByRole<string>;
  try {
    components = split(reaction);
  } catch (error) {
    return { reason: messageOf(error) };
  }
  const value: Record<Role, T[]> = { reactants: [], agents: [], products: [] };
  for (const role of ROLES) {
    for (const [index, structure] of components[role].entries()) {
      if (structure === '') return { reason: `${componentName(role, index)} is empty: there is a dot too many.` };
      const outcome = compute(structure, role);
      if ('reason' in outcome) return { reason: `${mention(role, index, structure)}: ${outcome.reason}` };
      value[role].push(outcome.value);
    }
  }
  return { value };
}

export function mapOutcome<T, U>(outcome: Outcome<T>, change: (value: T) => U): Outcome<U> {
  return 'reason' in outcome ? outcome : { value: change(outcome.value) };
}
