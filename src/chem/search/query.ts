// Reading what the user typed, pasted or drew.

import { isFragment, type Query, type StructureQuery } from '../../model/search/search.ts';
import { graphOf, jsonOf } from '../graph.ts';
import { canonicalSmiles, isMolblock } from '../notations.ts';
import type { Molecule, Outcome, Toolkit } from '../toolkit.ts';

export type Asked = Pick<Query, 'kind' | 'text'> & Pick<StructureQuery, 'isTemplate'>;

export interface QueryReading {
  readonly notation: 'SMILES' | 'SMARTS' | 'molblock';
  /** The query on one line. */
  readonly line: string;
  /** Where the query may not mean what its author thinks. */
  readonly caveat?: string;
  /** Whether reading it as SMARTS would lift the caveat. */
  readonly suitsSmarts?: boolean;
  /** Whether it asks for more than a molecule can say. */
  readonly isPattern: boolean;
}

const SMILES_HYDROGEN = /\[(?:H|#1)(?::\d+)?]/;
const MOLBLOCK_HYDROGEN = /^(?:(?: *-?\d+\.\d{1,4}){3} +|M {2}V30 +\d+ +)H\s/m;

const HYDROGEN_COUNT = /\[\d*[A-Za-z][a-z]?H/;
const KEKULE_RING = /=[CN]\d?(?:\([^()]*\))?[CNOS]\d?(?:\([^()]*\))?=.*\d/;
/** Valid SMILES, but only SMARTS is written so. */
const SMARTS_ONLY = /\[\d*#|~/;

const PATTERN_AS_WHOLE =
  'As in RDKit, a pattern counts as the molecule that it spells out: [C,N] is carbon, and other conditions are ignored.';

const takesPatterns = ({ kind, isTemplate = false }: Asked) =>
  isFragment({ kind }) || (isTemplate && kind === 'superstructure');

const hasQueryFeatures = (molecule: Molecule) =>
  jsonOf(molecule).extensions.some(({ name }) => name === 'rdkitQueries');

function isRadical(toolkit: Toolkit, smiles: string): boolean {
  if (!smiles.includes('[')) return false;
  const outcome = toolkit.withMolecule(smiles, { stereo: false }, graphOf);
  return 'value' in outcome && outcome.value.atoms.some(({ radicals }) => radicals > 0);
}

/**
 * Lends the query to `compute` as RDKit reads it. A substructure is read as a molecule where it can be, so that a Kekulé
 * ring finds aromatic ones, and its `*` then stands for any atom. As molecules, the likes of `[OH]` and `[N+]` would be
 * radicals and find nothing, so they are SMARTS.
 */
export function withQuery<T>(
  toolkit: Toolkit,
  asked: Asked,
  compute: (query: Molecule, notation: QueryReading['notation']) => T,
): Outcome<T> {
  const { kind, text, isTemplate } = asked;
  const asSmarts = () => toolkit.withSmarts(text, (query) => compute(query, 'SMARTS'));
  const mayBeSmarts = isFragment({ kind }) && !isMolblock(text);
  if (mayBeSmarts && (kind === 'smarts' || SMARTS_ONLY.test(text) || isRadical(toolkit, text))) return asSmarts();
  const outcome = toolkit.withMolecule(text, { stereo: true, wildcards: isFragment({ kind }) }, (query) =>
    compute(query, isMolblock(text) ? 'molblock' : 'SMILES'),
  );
  if ('value' in outcome) return outcome;
  if (isMolblock(text)) {
    // An RXN template need not be a sound molecule, as when a pyrrole's nitrogen is left open.
    const asDrawn = { stereo: true, wildcards: true, asWritten: true };
    return isTemplate && takesPatterns(asked)
      ? toolkit.withMolecule(text, asDrawn, (query) => compute(query, 'molblock'))
      : outcome;
  }
  if (!takesPatterns(asked)) {
    const isSmarts = outcome.reason.startsWith('Not valid SMILES') && 'value' in toolkit.withSmarts(text, () => true);
    return isSmarts ? { reason: 'This is a SMARTS pattern, but this kind of search needs a whole molecule.' } : outcome;
  }
  const second = asSmarts();
  return 'value' in second || /[,;!&$]/.test(text) ? second : outcome;
}

function caveatOn(query: Molecule, notation: QueryReading['notation'], text: string): Partial<QueryReading> {
  const writesHydrogen = (notation === 'molblock' ? MOLBLOCK_HYDROGEN : SMILES_HYDROGEN).test(text);
  if (notation === 'SMARTS') {
    if (KEKULE_RING.test(text))
      return { caveat: 'In SMARTS, a Kekulé ring finds no aromatic one. Write it as c1ccccc1.' };
    return writesHydrogen
      ? {
          caveat:
            'Molecules hold their hydrogens as counts, so a hydrogen atom finds almost nothing. Write [OH] for O[H].',
        }
      : {};
  }
  if (writesHydrogen && !graphOf(query).atoms.some(({ z, isotope }) => z === 1 && isotope === 0)) {
    return {
      caveat: 'The hydrogen atoms are left out, so those places may be substituted. A SMARTS search can demand them.',
    };
  }
  return notation === 'SMILES' && HYDROGEN_COUNT.test(text)
    ? { caveat: 'Hydrogens are not compared, so they may be substituted.', suitsSmarts: true }
    : {};
}

/** RDKit calls all of these a syntax error. */
function unfinished(text: string): string | undefined {
  if (isMolblock(text)) return undefined;
  if (text.startsWith('InChI='))
    return 'An InChI is not read as a structure. Add the InChI column, and search it as text.';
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
    if (isPattern && !takesPatterns(asked)) return undefined;
    const line = notation !== 'molblock' ? text : isPattern ? query.get_smarts() : canonicalSmiles(query);
    return {
      notation,
      line,
      isPattern: isPattern || notation === 'SMARTS',
      ...(isFragment(asked)
        ? caveatOn(query, notation, text)
        : (isPattern || notation === 'SMARTS') && { caveat: PATTERN_AS_WHOLE }),
    };
  });
  if ('reason' in outcome) return { reason: unfinished(text) ?? outcome.reason };
  return outcome.value
    ? { value: outcome.value }
    : { reason: 'This structure has query atoms or bonds, but this kind of search needs a whole molecule.' };
}
