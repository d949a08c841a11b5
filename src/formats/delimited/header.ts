import type { ReadOptions } from '../../model/records.ts';
import { activityRank, idRank, isStructureHeading, structureRank } from '../column-names.ts';
import { looksLikeStructure } from '../notations.ts';
import { isMissingValue, isNumber } from '../table/numbers.ts';
import type { Dialect } from './dialect.ts';
import { columnOf, usualWidth } from './sample.ts';
import { isTrivial, looksLikeSmiles } from './smiles-syntax.ts';

/** How far down a header is looked for. */
const MOST_LEADING_ROWS = 100;
const ROWS_COMPARED = 30;
/** The score of a row that names its structure column, which outweighs all else. */
const CERTAIN = 1000;
const PROSE = /^(of|from|for|the|with|and|by|to|are)$/;

export interface Header {
  /** An index into the dialect's rows. */
  readonly row: number;
  readonly names: string[];
  /** It could also be a record. */
  readonly isDoubtful: boolean;
}

interface Candidate {
  readonly names: readonly string[];
  readonly below: readonly string[][];
}

interface Verdict {
  /** Above 0, the row is more like a header than a record. */
  readonly score: number;
  readonly isDoubtful: boolean;
}

function holdsNumbers(cells: readonly string[]): boolean {
  const values = cells.filter((cell) => !isMissingValue(cell));
  return values.length > 0 && values.filter(isNumber).length >= 0.8 * values.length;
}

/** Without the `#` that marks a header as a comment. As the name of a column of row numbers, it stays. */
export function uncommented(cells: readonly string[], { delimiter, structureAt }: Dialect): string[] {
  if (cells[0] !== '#') return cells.with(0, cells[0].replace(/^#+\s*/, ''));
  const isColumn = delimiter !== ' ' || (structureAt > 0 && isStructureHeading(cells[structureAt] ?? ''));
  return cells.slice(isColumn ? 0 : 1);
}

function namesStructures({ names, below }: Candidate, dialect: Dialect, chosen?: string): boolean {
  if (dialect.delimiter === ' ' && names.some((name) => PROSE.test(name))) return false;
  return names.some((name, at) => {
    if (!isStructureHeading(name) && name !== chosen) return false;
    if ([at, at - names.length].some((index) => columnOf(below, index).some(looksLikeStructure))) return true;
    // Any sentence splits at spaces, so there the heading must stand above the structures.
    if (dialect.delimiter === ' ') return names.length === 1 || at === dialect.structureAt;
    // `xyz,compound` is a bad record, but no record has a cell that says "smiles".
    return /smi/i.test(name) || name === chosen;
  });
}

/** For a row that does not name the structures: familiar names, and words above numbers, speak for a header. */
function weighNames({ names, below }: Candidate, dialect: Dialect, chosenId?: string): Verdict {
  const heading = names.at(dialect.structureAt) ?? '';
  const width = usualWidth(below);
  const fits = dialect.delimiter === ' ' ? names.length === width : names.length >= width;
  if (!fits || heading === '' || names.filter(Boolean).length < 2) return { score: 0, isDoubtful: false };

  const isFamiliar = (name: string) =>
    name === chosenId || (idRank(name) > 0 && !/\d$/.test(name)) || activityRank(name) > 2;
  const isHeading = structureRank(heading) > 0 && !/not|invalid|bad/i.test(heading);
  const familiar = names.filter(isFamiliar).length + Number(isHeading);
  const overNumbers = names.filter((name, at) => !isMissingValue(name) && holdsNumbers(columnOf(below, at)));
  const numbers = overNumbers.filter(isNumber).length;
  // A molecule is taken for a header only on two counts, and never in silence.
  const isMolecule = looksLikeStructure(heading);
  return {
    score: familiar + (overNumbers.length - numbers) - 2 * numbers - Number(isMolecule),
    isDoubtful: isMolecule || familiar === 0,
  };
}

function judge(row: number, dialect: Dialect, options: ReadOptions): Header & Verdict {
  const { cells } = dialect.rows[row];
  const names = uncommented(cells, dialect);
  const below = dialect.rows.slice(row + 1, row + 1 + ROWS_COMPARED).map((each) => each.cells);
  if (!namesStructures({ names, below }, dialect, options.structureColumn)) {
    return { row, names, ...weighNames({ names, below }, dialect, options.idColumn) };
  }
  // A title or a comment may say "SMILES" too, but fits the table less well.
  const fit = Number(names.length === usualWidth(below)) + Number(names.filter(Boolean).length > 1);
  return { row, names, isDoubtful: false, score: CERTAIN + fit + (cells[0][0] === '#' ? 0 : 1.5) };
}

/** A row is a header only on evidence. Without any it is a record, and shows among the rejected ones. */
export function findHeader(dialect: Dialect, options: ReadOptions): Header | undefined {
  let best: (Header & Verdict) | undefined;
  let mayBePastData = false;
  for (const [row, { cells }] of dialect.rows.slice(0, MOST_LEADING_ROWS).entries()) {
    const cell = cells.at(dialect.structureAt) ?? '';
    const mayBeData = looksLikeStructure(cell);
    if (mayBeData && !isTrivial(cell) && !cells.some((name) => /smiles/i.test(name) && isStructureHeading(name))) break;
    const header = judge(row, dialect, options);
    // A header that is met again, where files were joined, must not make titles of the records before it.
    if (header.score > (best?.score ?? 0) && (!mayBePastData || (header.score >= CERTAIN && !best))) best = header;
    mayBePastData ||= mayBeData;
  }
  return best;
}

/** Whether a row above a list without a header reads as a sentence, and not as a record with a bad structure. */
function isTitle(row: number, { rows, delimiter, structureAt }: Dialect, width: number): boolean {
  const { cells, end } = rows[row];
  const words = cells.join(' ').trim().split(/\s+/);
  if (!/^\p{Lu}\p{L}+[:,]?$/u.test(words[0]) || /^(invalid|bad|not|error)/i.test(words[0])) return false;
  if (looksLikeSmiles(words[0]) || words.some((word) => /[(=[]|\d.*\d/.test(word) && looksLikeSmiles(word)))
    return false;
  if (rows[row + 1]?.start > end || words.at(-1)?.endsWith(':')) return true;
  if (delimiter === ' ') return words.length > Math.max(2, width) || words.some((word) => PROSE.test(word));
  return words.length > 1 && (cells.length !== width || (structureAt === 0 && cells.filter(Boolean).length === 1));
}

/** How many of the first rows are titles, in a file without a header. */
export function countTitles(dialect: Dialect): number {
  const rows = dialect.rows.map(({ cells }) => cells);
  const first = rows.findIndex((cells) => looksLikeStructure(cells.at(dialect.structureAt) ?? ''));
  const width = usualWidth(rows.slice(first));
  let count = 0;
  while (count < first && isTitle(count, dialect, width)) count++;
  return count;
}
