// What a search asks of each side of a reaction, given what is known of single molecules. See docs/methods/search.md.

import { HIT, MISS, OPEN, type StructureQuery } from '../search/search.ts';
import { isReaction, ROLES, type Role } from './reaction.ts';
import { templatesIn } from './rxn-block.ts';

export interface Side {
  readonly role: Role;
  /** The query's molecules in this role. */
  readonly templates: readonly string[];
}

/** The roles that a query looks at. Products come first, since they are the fewest. */
export function sidesOf({ text, role: wanted, includeAgents }: StructureQuery): Side[] {
  const roles = [ROLES[2], ROLES[0], ROLES[1]];
  if (!isReaction(text)) return (wanted ? [wanted] : roles).map((role) => ({ role, templates: [text] }));
  const templates = templatesIn(text);
  return roles
    .filter((role) => includeAgents || role !== 'agents')
    .map((role) => ({ role, templates: templates[role] }));
}

type Fits = (piece: number, whole: number) => boolean;

/** Whether each piece can have a whole of its own, by augmenting paths. */
function eachFits(pieces: number, wholes: number, fits: Fits): boolean {
  const owners: (number | undefined)[] = [];
  function place(piece: number, tried: boolean[]): boolean {
    for (let whole = 0; whole < wholes; whole++) {
      if (tried[whole] || !fits(piece, whole)) continue;
      tried[whole] = true;
      const owner = owners[whole];
      if (owner !== undefined && !place(owner, tried)) continue;
      owners[whole] = piece;
      return true;
    }
    return false;
  }
  for (let piece = 0; piece < pieces; piece++) if (!place(piece, [])) return false;
  return true;
}

function oneFits(pieces: number, wholes: number, fits: Fits): boolean {
  for (let piece = 0; piece < pieces; piece++) {
    for (let whole = 0; whole < wholes; whole++) if (fits(piece, whole)) return true;
  }
  return pieces === 0;
}

/**
 * The verdict on one side of a reaction, whose molecules are `members`. `known` has a verdict on each molecule for each
 * template. Without `every`, this is the rule of RDKit's HasReactionSubstructMatch.
 */
export function sideVerdict(
  { kind, every }: Pick<StructureQuery, 'kind' | 'every'>,
  known: readonly Uint8Array[],
  members: Uint32Array,
): number {
  const isInverse = kind === 'superstructure';
  const [pieces, wholes] = isInverse ? [members.length, known.length] : [known.length, members.length];
  if (pieces > wholes || (kind === 'exact' && pieces < wholes)) return MISS;
  const rule = every || kind === 'exact' ? eachFits : oneFits;
  const holds = (least: number) =>
    rule(
      pieces,
      wholes,
      (piece, whole) => (isInverse ? known[whole][members[piece]] : known[piece][members[whole]]) >= least,
    );
  return holds(OPEN) ? (holds(HIT) ? HIT : OPEN) : MISS;
}

/** The verdict on whether any of the members is a hit for the only template. */
export function anyVerdict([known]: readonly Uint8Array[], members: Uint32Array): number {
  return members.reduce((best, member) => Math.max(best, known[member]), MISS);
}
