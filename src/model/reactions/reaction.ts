// A reaction is kept as its reaction SMILES, `reactants>agents>products`. This takes that text apart, without chemistry.

import { blockFor, fragmentGroups, joinWithBlock, mergedBlock, splitBlock } from './cx-block.ts';

/** In the order of a reaction SMILES. */
export const ROLES = ['reactants', 'agents', 'products'] as const;
export type Role = (typeof ROLES)[number];
export type ByRole<T> = Readonly<Record<Role, readonly T[]>>;

/** The `>` of a dative bond, `->`, is no arrow. */
const ARROW = /(?<!-)>/;

export function byRole<T>(make: (role: Role) => readonly T[]): ByRole<T> {
  return { reactants: make('reactants'), agents: make('agents'), products: make('products') };
}

export function isRxnBlock(text: string): boolean {
  return /^\s*\$RXN\b/.test(text);
}

/** Whether a text is meant for a reaction, valid or not: an RXN block, or a line with an arrow. */
export function isReaction(text: string): boolean {
  return text.includes('\n') && text.includes('M  END') ? isRxnBlock(text) : ARROW.test(splitBlock(text).smiles);
}

/** Why a text cannot be split into roles, if it cannot. */
export function reactionFault(reaction: string): string | undefined {
  if (reaction.trim() === '') return 'The record has no reaction.';
  const { smiles } = splitBlock(reaction);
  if (/\s/.test(smiles)) return 'The reaction SMILES holds a space, or a CXSMILES block that is not closed.';
  const arrows = smiles.split(ARROW).length - 1;
  if (arrows === 0) return 'This is no reaction: it has no ">>".';
  if (arrows === 2) return undefined;
  return `A reaction SMILES has two ">", as in reactants>agents>products, but this has ${arrows}.`;
}

/** Cuts at the dots outside parentheses. Parentheses around a whole piece make one molecule of it, and are dropped. */
function piecesOf(side: string): string[] {
  if (side === '') return [];
  const pieces: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of side.matchAll(/[().]/g)) {
    if (mark !== '.') depth += mark === '(' ? 1 : -1;
    else if (depth === 0) {
      pieces.push(side.slice(start, index));
      start = index + 1;
    }
  }
  return [...pieces, side.slice(start)].map((piece) => (/^\(.*\)$/.test(piece) ? piece.slice(1, -1) : piece));
}

function split(reaction: string, joinsGroups: boolean): ByRole<string> {
  const fault = reactionFault(reaction);
  if (fault) throw new Error(fault);
  const { smiles, block } = splitBlock(reaction);
  const sides = smiles.split(ARROW).map(piecesOf);
  const pieces = sides.flat();
  if (block === '') return byRole((role) => sides[ROLES.indexOf(role)]);

  const roles = sides.flatMap((side, at) => side.map(() => ROLES[at]));
  const groups = joinsGroups ? fragmentGroups(block, pieces) : [];
  const groupOf = (piece: number) =>
    (groups.find((group) => group.includes(piece)) ?? [piece]).filter((each) => roles[each] === roles[piece]);
  return byRole((role) =>
    pieces.flatMap((_, piece) => {
      const group = groupOf(piece);
      if (roles[piece] !== role || group[0] !== piece) return [];
      return joinWithBlock(group.map((each) => pieces[each]).join('.'), blockFor(block, pieces, group));
    }),
  );
}

/**
 * The molecules of each role, as a chemist sees them: the ions that a CXSMILES `f:` groups are one. Each is a SMILES
 * with its atom maps and its share of the CXSMILES block. It also splits reaction SMARTS. Throws the `reactionFault`.
 */
export function componentsOf(reaction: string): ByRole<string> {
  return split(reaction, true);
}

/** The same as RDKit's templates, which ignore `f:`. */
export function templatesOf(reaction: string): ByRole<string> {
  return split(reaction, false);
}

/**
 * The inverse of `componentsOf`. A molecule of several fragments is grouped by `f:`, or by parentheses where `isTemplate`
 * says that RDKit must count it once. RDKit reads no parentheses among the agents.
 */
export function reactionOf(
  components: ByRole<string>,
  isTemplate: (role: Role, index: number) => boolean = () => false,
): string {
  const all = ROLES.flatMap((role) =>
    components[role].map((text, index) => {
      const { smiles } = splitBlock(text);
      const isEnclosed = role !== 'agents' && smiles.includes('.') && isTemplate(role, index);
      return { role, text, isEnclosed, written: isEnclosed ? `(${smiles})` : smiles };
    }),
  );
  const sides = ROLES.map((role) => all.flatMap((each) => (each.role === role ? each.written : [])).join('.'));
  const block = mergedBlock(
    all.map(({ text }) => text),
    (at) => !all[at].isEnclosed,
  );
  return joinWithBlock(sides.join('>'), block);
}

/** Such as "Reactant 2". */
export function componentName(role: Role, index: number): string {
  return `${role[0].toUpperCase()}${role.slice(1, -1)} ${index + 1}`;
}

/** For a SMILES or a reaction SMILES. The atoms keep their order and their brackets. */
export function withoutMaps(text: string): string {
  const { smiles, block } = splitBlock(text);
  return joinWithBlock(smiles.replaceAll(/:\d+]/g, ']'), block);
}
