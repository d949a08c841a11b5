// The first rows of a file, and where in them the structures are.

import { LIMITS } from '../../model/limits.ts';
import { isRxnBlock } from '../../model/reactions/reaction.ts';
import type { Notation } from '../../model/records.ts';
import { looksLikeIdcode, looksLikeMolblock } from '../notations.ts';
import type { AreStructures } from '../source.ts';
import { isTrivial, looksLikeReaction, looksLikeSmiles } from './smiles-syntax.ts';
import { filledWidth, splitRow, type Delimiter } from './split-row.ts';

/** How many cells of a column are put to the parser. */
const PARSED_CELLS = 24;
/** A SMILES of this length is no accident. */
const CONVINCING_LENGTH = 8;

export interface SampleRow {
  readonly cells: string[];
  /** The index of its first line, and of the line after its last. */
  readonly start: number;
  readonly end: number;
}

/** The rows that are not empty. */
export function sampleRows(lines: readonly string[], from: number, delimiter: Delimiter): SampleRow[] {
  const rows: SampleRow[] = [];
  for (let start = from; start < lines.length;) {
    const { cells, lineCount } = splitRow(lines, start, delimiter);
    if (filledWidth(cells) > 0) rows.push({ cells, start, end: start + lineCount });
    start += lineCount;
  }
  return rows;
}

/** What the cells of one column say for its being the structures. */
export interface Evidence {
  readonly notation: Notation;
  /** About how many cells are structures. */
  readonly count: number;
  /** The count, less for short and for repeated structures, which turn up by chance among ids and labels. */
  readonly strength: number;
  /** Whether the structures are too few or too short to be more than chance. */
  readonly isWeak: boolean;
}

export type Weigh = (cells: readonly string[]) => Promise<Evidence>;

/** Reactions, molblocks and idcodes are known by their look alone. */
function weighOtherNotations(cells: readonly string[]): Evidence | undefined {
  const reactions = cells.filter(looksLikeReaction).length;
  if (reactions > 0 && reactions > cells.filter(looksLikeSmiles).length) {
    return { notation: 'reaction', count: reactions, strength: reactions, isWeak: false };
  }
  const molblocks = cells.filter(looksLikeMolblock);
  if (molblocks.length > 0 && molblocks.length >= cells.filter(looksLikeSmiles).length) {
    // Split at spaces, each line of a molblock would seem to hold a SMILES of one atom.
    const strength = molblocks.reduce((lines, cell) => lines + cell.split('\n').length, 0);
    const notation = molblocks.filter(isRxnBlock).length > molblocks.length / 2 ? 'rxn' : 'molblock';
    return { notation, count: molblocks.length, strength, isWeak: false };
  }
  const count = cells.filter(looksLikeIdcode).length;
  const areIdcodes = count > 0 && count >= cells.filter(Boolean).length / 2;
  return areIdcodes ? { notation: 'idcode', count, strength: count, isWeak: false } : undefined;
}

/** Each text is parsed once, though it turns up under several delimiters. */
export function weigher(areStructures: AreStructures): Weigh {
  const verdicts = new Map<string, boolean>();
  return async (cells) => {
    const other = weighOtherNotations(cells);
    if (other) return other;
    const likely = cells.filter(looksLikeSmiles);
    const distinct = [...new Set(likely)];
    const step = Math.ceil(distinct.length / PARSED_CELLS);
    const tried = distinct.filter((_, i) => i % step === 0);
    const unknown = tried.filter((text) => !verdicts.has(text));
    if (unknown.length > 0) (await areStructures(unknown)).forEach((verdict, i) => verdicts.set(unknown[i], verdict));

    const valid = tried.filter((text) => verdicts.get(text));
    if (valid.length === 0) return { notation: 'smiles', count: 0, strength: 0, isWeak: true };
    const count = (likely.length * valid.length) / tried.length;
    const weight = valid.reduce((sum, text) => sum + Math.min(1, text.length / CONVINCING_LENGTH), 0) / tried.length;
    const areWords = valid.every((text) => /^[A-Z][A-Za-z]{0,3}$/.test(text));
    return {
      notation: 'smiles',
      count,
      strength: (weight * (likely.length + distinct.length)) / 2,
      isWeak: valid.every(isTrivial) || (areWords && count < cells.filter(Boolean).length / 10),
    };
  };
}

export function columnOf(rows: readonly string[][], index: number): string[] {
  return rows.map((cells) => cells.at(index) ?? '');
}

/** The evidence of each column. */
export async function weighColumns(rows: readonly string[][], weigh: Weigh): Promise<Evidence[]> {
  const columns: string[][] = [];
  for (const cells of rows) cells.slice(0, LIMITS.columns).forEach((cell, index) => (columns[index] ??= []).push(cell));
  const evidence: Evidence[] = [];
  for (const column of columns) evidence.push(await weigh(column));
  return evidence;
}

/** The index of the first score that is about as high as any. One bad cell should not hand the role to another column. */
export function firstOfBest(scores: readonly number[]): number {
  const highest = scores.reduce((a, b) => Math.max(a, b), 0);
  return Math.max(
    0,
    scores.findIndex((score) => score >= 0.8 * highest),
  );
}

/** The most common number of cells. A tie goes to the smaller. */
export function usualWidth(rows: readonly string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].reduce((a, b) => ((b[1] - a[1] || a[0] - b[0]) > 0 ? b : a), [1, 0])[0];
}
