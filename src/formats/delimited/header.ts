import type { ReadOptions } from '../../model/records.ts';
import { activityRank, idRank, isStructureHeading, structureRank } from '../column-names.ts';
import { isMissingValue, isNumber } from '../table/numbers.ts';
import type { Dialect } from './dialect.ts';
import { columnOf, usualWidth } from './sample.ts';
import { isTrivial, looksLikeSmiles } from './smiles-syntax.ts';

/** How far down a header is looked for. */
const MOST_LEADING_ROWS = 100;
const ROWS_COMPARED = 30;
/** The score of a row that names its structure column, which outweighs all else. */
const CERTAIN = 1000;

export interface Header {
  /** An index into the dialect's rows. */
  readonly row: number;
  readonly names: string[];
  /** It could also be a record. */
  readonly isDoubtful: boolean;
}

function holdsNumbers(cells: readonly string[]): boolean {
  const values = cells.filter((cell) => !isMissingValue(cell));
  return values.length > 0 && values.filter(isNumber).length >= 0.8 * values.length;
}

/** Without the `#` that marks a header as a comment. By itself, as the name of a column of numbers, it stays. */
function uncommented(cells: readonly string[], { delimiter, structureAt }: Dialect): string[] {
  if (cells[0] !== '#') return cells.with(0, cells[0].replace(/^#+\s*/, ''));
  return delimiter === ' ' && !(structureAt > 0 && isStructureHeading(cells[structureAt] ?? ''))
    ? cells.slice(1)
    : [...cells];
}

/** Any sentence splits at spaces, so there the heading must also stand above the structures. */
function namesStructures(
  names: readonly string[],
  below: readonly string[][],
  dialect: Dialect,
  chosen?: string,
): boolean {
  return names.some((name, at) => {
    if (!isStructureHeading(name) && name !== chosen) return false;
    const isAbove = [at, at - names.length].some((index) => columnOf(below, index).some(looksLikeSmiles));
    if (dialect.delimiter === ' ') return isAbove || names.length === 1 || at === dialect.structureAt;
    // `xyz,compound` is a bad record, but no record has a cell that says "smiles".
    return isAbove || /smi/i.test(name) || name === chosen;
  });
}

function scoreRow(row: number, dialect: Dialect, options: ReadOptions): Header & { score: number } {
  const { cells } = dialect.rows[row];
  const names = uncommented(cells, dialect);
  const below = dialect.rows.slice(row + 1, row + 1 + ROWS_COMPARED).map((each) => each.cells);
  const filled = names.filter(Boolean).length;
  const isKnown = (name: string) =>
    name === options.idColumn || (!/\d$/.test(name) && idRank(name) > 0) || activityRank(name) > 2;
  const known = names.filter(isKnown).length;
  const header = { row, names, isDoubtful: false };
  if (namesStructures(names, below, dialect, options.structureColumn)) {
    // Of two such rows, a title or a comment fits the table less well than the header.
    return {
      ...header,
      score: CERTAIN + Number(names.length === usualWidth(below)) + Number(filled > 1) + Number(cells[0][0] !== '#'),
    };
  }

  const heading = names.at(dialect.structureAt) ?? '';
  const isWord = !/[()=[\]]|^[^a-z]*\d/.test(heading) || !looksLikeSmiles(heading);
  if (filled < 2 || heading === '' || !isWord || names.length < usualWidth(below)) return { ...header, score: 0 };
  if (dialect.delimiter === ' ' && names.length !== usualWidth(below)) return { ...header, score: 0 };
  const overNumbers = names.filter((name, at) => !isMissingValue(name) && holdsNumbers(columnOf(below, at)));
  const numbers = overNumbers.filter(isNumber).length;
  const words = overNumbers.length - numbers;
  const isNamed = structureRank(heading) > 0 && !/not|invalid|bad/i.test(heading);
  // A molecule is taken for a header only on two counts, and never in silence.
  const isMolecule = looksLikeSmiles(heading);
  const score = known + words + Number(isNamed) - 2 * numbers - Number(isMolecule);
  return { ...header, isDoubtful: isMolecule || (known === 0 && !isNamed), score };
}

/** A row is a header only on evidence. Without any it is a record, and shows among the rejected ones. */
export function findHeader(dialect: Dialect, options: ReadOptions): Header | undefined {
  let best: ReturnType<typeof scoreRow> | undefined;
  let isPastData = false;
  for (const [row, { cells }] of dialect.rows.slice(0, MOST_LEADING_ROWS).entries()) {
    const cell = cells.at(dialect.structureAt) ?? '';
    const isData = looksLikeSmiles(cell);
    if (isData && !isTrivial(cell) && !cells.some(isStructureHeading)) break;
    const candidate = scoreRow(row, dialect, options);
    if (isData && !isTrivial(cell) && candidate.score < CERTAIN) break;
    if (candidate.score > (best?.score ?? 0) && (!isPastData || candidate.score >= CERTAIN)) best = candidate;
    isPastData ||= isData;
  }
  return best;
}
