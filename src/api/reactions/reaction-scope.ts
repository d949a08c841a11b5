// A script's options for where to look in reactions.

import { unknownName } from '../../model/errors.ts';
import type { Options } from '../../model/parameters.ts';
import { isReaction, ROLES, type Role } from '../../model/reactions/reaction.ts';
import type { Query, StructureQuery } from '../../model/search/search.ts';
import { flagIn } from '../options.ts';

/** In the singular or the plural. */
export function roleNamed(name: unknown, alsoKnown: readonly string[] = []): Role {
  const role = ROLES.find((each) => each === name || each.slice(0, -1) === name);
  if (!role) throw unknownName('role', name, [...ROLES.map((each) => each.slice(0, -1)), ...alsoKnown]);
  return role;
}

/** An option that this query would ignore is an error. */
export function scopeOf(
  kind: Query['kind'],
  text: string,
  { role, includeAgents, every }: Options,
): Pick<StructureQuery, 'role' | 'includeAgents' | 'every'> {
  const asked = kind === 'text' || kind === 'similar' ? undefined : isReaction(text) ? 'reaction' : 'molecule';
  if (role !== undefined && asked !== 'molecule')
    throw new Error('The option "role" is only for a structure search whose query is a molecule.');
  for (const name of ['includeAgents', 'every']) {
    if (flagIn({ includeAgents, every }, name) === undefined) continue;
    if (asked !== 'reaction')
      throw new Error(`The option "${name}" is only for a structure search whose query is a reaction.`);
  }
  return {
    role: role === undefined || role === 'any' ? undefined : roleNamed(role, ['any']),
    includeAgents: includeAgents === true,
    every: every === true,
  };
}
