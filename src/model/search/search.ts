import { rowsWith } from '../arrays.ts';
import { can } from '../contents.ts';
import { best } from '../ranking.ts';
import { isReaction, isRxnBlock, reactionFault, type Role } from '../reactions/reaction.ts';
import { columnOf, type Space } from '../space.ts';

/** What a search says of a row. The order lets `min` be "and", `max` be "or", and `HIT − x` be "not". */
export const MISS = 0;
export const OPEN = 1;
export const HIT = 2;

export const STRUCTURE_SEARCHES = ['substructure', 'smarts', 'superstructure', 'exact'] as const;

export interface StructureQuery {
  /** `substructure` reads its text as a molecule if it is one, and else as SMARTS. */
  readonly kind: (typeof STRUCTURE_SEARCHES)[number];
  /** A SMILES, a SMARTS or a molblock. Among reactions, also a reaction in any of their notations. */
  readonly text: string;
  readonly chiral: boolean;
  /** Where in a reaction a molecule is looked for. Without it, anywhere. */
  readonly role?: Role;
  /** Whether the agents of a reaction are compared too. */
  readonly includeAgents?: boolean;
  /** Whether each molecule of a reaction must have a match of its own. RDKit is content with one on each side. */
  readonly every?: boolean;
  /** Whether it is one molecule of a query reaction. RDKit then takes a pattern even as a superstructure. */
  readonly isTemplate?: boolean;
}

export interface TextQuery {
  readonly kind: 'text';
  readonly text: string;
}

export interface SimilarityQuery {
  readonly kind: 'similar';
  readonly text: string;
  /** The features and the metric, as a script would give them. */
  readonly measure: Readonly<Record<string, unknown>>;
  /** The molecule that it was taken from. It tells whose values to compare where a structure occurs twice. */
  readonly row?: number;
}

export type Query = StructureQuery | TextQuery | SimilarityQuery;

/** Whether the query is a piece to be found in molecules, and not a whole one. */
export function isFragment({ kind }: Pick<Query, 'kind'>): boolean {
  return kind === 'substructure' || kind === 'smarts';
}

/** Why a query cannot be put to these rows, if it is of the wrong sort for them. */
export function misfitOf(space: Space, { kind, text }: Pick<Query, 'kind' | 'text'>): string | undefined {
  if (kind === 'text') return undefined;
  if (can(space, 'search') && (isRxnBlock(text) || reactionFault(text) === undefined))
    return 'This is a reaction, but the space holds molecules. Search for one of its molecules.';
  if (can(space, 'react') && kind === 'similar' && !isReaction(text))
    return 'Only a reaction can be similar to reactions. Write it as reactants>>products.';
  return undefined;
}

/** Which scores count as hits. With both, a hit must meet both. */
export interface Cut {
  /** The least similarity, or the greatest distance. */
  readonly threshold?: number;
  readonly limit?: number;
}

export const DEFAULT_THRESHOLD = 0.5;

/** The column that a similarity search wrote. */
export interface Scores {
  readonly column: string;
  /** Whether a higher score is a better one. */
  readonly descending: boolean;
}

/** A query that filters a sheet. */
export interface Search {
  readonly query: Query;
  readonly negated: boolean;
  /** False for the one that the search box edits. */
  readonly kept: boolean;
  /** Only for a similarity search, like `scores`. */
  readonly cut?: Cut;
  readonly state: 'running' | 'done' | 'stopped';
  /** By row. One that is still `OPEN` does not pass, whether or not the search is negated. */
  readonly verdicts?: Uint8Array;
  readonly scores?: Scores;
  /** Why it stopped, unless the user stopped it. */
  readonly fault?: string;
}

/** The same question, to be answered afresh. */
export function askedAgain({ query, negated, kept, cut }: Search): Search {
  return { query: { ...query }, negated, kept, cut, state: 'running' };
}

/** So that rounding in a score such as 1 − 0.3 cannot lose a molecule that lies exactly on the threshold. */
const SLACK = 1e-12;

export function meets(score: number, threshold: number, descending: boolean): boolean {
  return descending ? score >= threshold - SLACK : score <= threshold + SLACK;
}

function scoreVerdicts(space: Space, { column, descending }: Scores, cut: Cut, mask: Uint8Array): Uint8Array {
  const scores = columnOf(space, column);
  const verdicts = new Uint8Array(space.size);
  if (scores.kind === 'text') return verdicts.fill(OPEN);
  const { values } = scores;
  const { threshold = descending ? -Infinity : Infinity, limit } = cut;
  for (let row = 0; row < verdicts.length; row++) {
    if (mask[row] === 1 && meets(values[row], threshold, descending)) verdicts[row] = HIT;
  }
  if (limit === undefined) return verdicts;
  const top = best(rowsWith(verdicts, HIT), values, descending, limit);
  verdicts.fill(MISS);
  for (const row of top) verdicts[row] = HIT;
  return verdicts;
}

/** Clears the mask where a search fails. A "top k" comes last, so it takes the best of what passes all else. */
export function applySearches(space: Space, searches: readonly Search[], mask: Uint8Array): Uint8Array {
  const isTop = ({ cut }: Search) => Number(cut?.limit !== undefined);
  for (const { verdicts: given, scores, cut = {}, negated } of searches.toSorted((a, b) => isTop(a) - isTop(b))) {
    const verdicts = scores ? scoreVerdicts(space, scores, cut, mask) : given;
    if (!verdicts) return mask.fill(0);
    const wanted = negated ? MISS : HIT;
    for (let row = 0; row < mask.length; row++) mask[row] &= Number(verdicts[row] === wanted);
  }
  return mask;
}
