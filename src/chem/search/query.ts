// Reading what the user typed, pasted or drew.

import { isFragment, type Query } from '../../model/search.ts';
import { graphOf, jsonOf } from '../graph.ts';
import { canonicalSmiles, isMolblock } from '../notations.ts';
import type { Molecule, Outcome, Toolkit } from '../toolkit.ts';

export type Asked = Pick<Query, 'kind' | 'text'>;

export interface QueryReading {
  readonly notation: 'SMILES' | 'SMARTS' | 'molblock';
  /** The query on one line. */
  readonly line: string;
  /** Where the query may not mean what its author thinks. */
  readonly caveat?: string;
}

const SMILES_HYDROGEN = /\[(?:H|#1)(?::\d+)?]/;
const MOLBLOCK_HYDROGEN = /^(?:(?: *-?\d+\.\d{1,4}){3} +|M {2}V30 +\d+ +)H\s/m;

const hasQueryFeatures = (molecule: Molecule) =>
  jsonOf(molecule).extensions.some(({ name }) => name === 'rdkitQueries');

/**
 * Lends the query to `compute` as RDKit reads it. A substructure is read as a molecule where it can be, so that a Kekulé
 * ring finds aromatic ones, and its `*` then stands for any atom.
 */
export function withQuery<T>(
  toolkit: Toolkit,
  { kind, text }: Asked,
  compute: (query: Molecule, notation: QueryReading['notation']) => T,
): Outcome<T> {
  const asSmarts = () => toolkit.withSmarts(text, (query) => compute(query, 'SMARTS'));
  if (kind === 'smarts' && !isMolblock(text)) return asSmarts();
  const outcome = toolkit.withMolecule(text, { stereo: true, wildcards: isFragment({ kind }) }, (query) =>
    compute(query, isMolblock(text) ? 'molblock' : 'SMILES'),
  );
  if ('value' in outcome || isMolblock(text)) return outcome;
  if (!isFragment({ kind })) {
    const isSmarts = outcome.reason.startsWith('Not valid SMILES') && 'value' in toolkit.withSmarts(text, () => true);
    return isSmarts ? { reason: 'This is a SMARTS pattern, but this kind of search needs a whole molecule.' } : outcome;
  }
  const second = asSmarts();
  return 'value' in second || /[,;!&$]/.test(text) ? second : outcome;
}

function caveatOn(query: Molecule, notation: QueryReading['notation'], text: string): string | undefined {
  const hasHydrogen = () => graphOf(query).atoms.some(({ z, isotope }) => z === 1 && isotope === 0);
  if (notation === 'SMARTS') {
    return SMILES_HYDROGEN.test(text)
      ? 'Molecules hold their hydrogens as counts, so a hydrogen atom finds almost nothing. Write [OH] for O[H].'
      : undefined;
  }
  if (!(notation === 'SMILES' ? SMILES_HYDROGEN : MOLBLOCK_HYDROGEN).test(text) || hasHydrogen()) return undefined;
  return 'The hydrogen atoms are left out, so those places may be substituted. To demand them, write SMARTS such as [NH2].';
}

/** RDKit calls all of these a syntax error. */
function unfinished(text: string): string | undefined {
  if (isMolblock(text)) return undefined;
  const surplus = (opening: string, closing: string) => text.split(opening).length - text.split(closing).length;
  if (surplus('[', ']') > 0) return 'An atom’s bracket is still open: a "]" is missing.';
  if (surplus('(', ')') > 0) return 'A branch is still open: a ")" is missing.';
  if (surplus('(', ')') < 0) return 'There is a ")" that closes no branch.';
  if (text.includes('>>')) return 'This is a reaction. Search for one of its molecules.';
  return /[-=#:~/\\]$/.test(text) ? 'The last bond leads to no atom.' : undefined;
}

export function readQuery(toolkit: Toolkit, asked: Asked): Outcome<QueryReading> {
  const { text } = asked;
  const outcome = withQuery(toolkit, asked, (query, notation) => {
    const isPattern = notation === 'molblock' && hasQueryFeatures(query);
    if (isPattern && !isFragment(asked)) return undefined;
    const line = notation !== 'molblock' ? text : isPattern ? query.get_smarts() : canonicalSmiles(query);
    return { notation, line, caveat: isFragment(asked) ? caveatOn(query, notation, text) : undefined };
  });
  if ('reason' in outcome) return { reason: unfinished(text) ?? outcome.reason };
  return outcome.value
    ? { value: outcome.value }
    : { reason: 'This structure has query atoms or bonds, but this kind of search needs a whole molecule.' };
}
