// From what is in the search box to a query.

import { can } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import { isRxnBlock } from '../../model/reactions/reaction.ts';
import { misfitOf, type Query, type StructureQuery } from '../../model/search/search.ts';
import type { Sheet } from '../../model/sheet.ts';
import { readQuery, similarTo, type QueryReading } from '../../state/searches.ts';

export const MODES = {
  auto: { label: 'Auto', placeholder: 'Name, SMILES or SMARTS' },
  substructure: { label: 'Substructure', placeholder: 'Containing this SMILES' },
  smarts: { label: 'SMARTS', placeholder: 'Matching this SMARTS' },
  similar: { label: 'Similar', placeholder: 'Like this SMILES' },
  exact: { label: 'Exact', placeholder: 'This very SMILES' },
  superstructure: { label: 'Superstructure', placeholder: 'Contained in this SMILES' },
  text: { label: 'Text', placeholder: 'In ids or any text column' },
};

export type Mode = keyof typeof MODES;

export const REACTION_PLACEHOLDERS: Record<Mode, string> = {
  auto: 'Name, molecule or reaction',
  substructure: 'Containing this reaction or part',
  smarts: 'SMARTS, or reaction SMARTS',
  similar: 'Like this reaction SMILES',
  exact: 'This very reaction or molecule',
  superstructure: 'Contained in this reaction',
  text: MODES.text.placeholder,
};

/** What the card of a search sets, and typing leaves as it is. */
export type Settings = Omit<StructureQuery, 'kind' | 'text'>;

export interface Entry {
  readonly mode: Mode;
  /** What was typed, or a molblock. */
  readonly text: string;
  readonly settings: Settings;
}

export type Meaning = { readonly query: Query; readonly reading?: QueryReading } | { readonly fault: string };

/** Only the characters of SMILES and SMARTS, and at least one atom, perhaps with a bracket still open. */
const STRUCTURE_LIKE = /^(?=[A-Za-z[*])(?:\[.*]|Cl|Br|[BCNOPSFIAabcnops*\d()=#$:/\\.%~@!,;&<>-])*(?:\[\S*)?$/;
/** Such as NSC123 and CP-690550, whose letters happen to be atoms. */
const CODE_LIKE = /^[A-Z]{2,}-?\d{2,}[A-Z]?$/;
/** Such as "cocoa", which is also SMARTS. */
const WORD = /^[A-Z]?[a-z]+$/;

export async function interpret(sheet: Sheet, entry: Entry, signal: AbortSignal): Promise<Meaning> {
  const { mode, settings } = entry;
  const isMolblock = entry.text.includes('\n');
  const text = isMolblock ? entry.text : entry.text.trim();
  const asText = { query: { kind: 'text', text } } as const;
  if ((mode === 'text' && !isMolblock) || !can(sheet.space, 'liken')) return asText;

  const kind = mode === 'auto' || mode === 'text' ? 'substructure' : mode;
  const isGuess = mode === 'auto' && !isMolblock;
  try {
    const reading = await readQuery({ kind, text }, signal);
    if (isGuess && reading.notation === 'SMARTS' && WORD.test(text)) return asText;
    const fault = misfitOf(sheet.space, { kind, text });
    if (fault) return { fault };
    return { query: kind === 'similar' ? similarTo(sheet, text) : { ...settings, kind, text }, reading };
  } catch (error) {
    signal.throwIfAborted();
    const isText =
      isGuess && (!STRUCTURE_LIKE.test(text.replace(/^>+/, '')) || CODE_LIKE.test(text) || WORD.test(text));
    return isText ? asText : { fault: messageOf(error) };
  }
}

/** The first molblock in pasted text, or its RXN block, if there is one. */
export function molblockIn(text: string): string | undefined {
  const end = isRxnBlock(text) ? text.lastIndexOf('M  END') : text.indexOf('M  END');
  return end < 0 ? undefined : `${text.slice(0, end).replaceAll(/\r\n?/g, '\n')}M  END\n`;
}
