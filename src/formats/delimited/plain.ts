// The delimiter and the header of a table that has no structures to go by.

import { idRank } from '../column-names.ts';
import { isNumber } from '../table/numbers.ts';
import { declaredDelimiter, type Dialect } from './dialect.ts';
import { uncommented, type Header } from './header.ts';
import { sampleRows, usualWidth } from './sample.ts';
import type { Delimiter } from './split-row.ts';

const MOST_LEADING_ROWS = 100;

function dialectOf(lines: readonly string[], firstLine: number, delimiter: Delimiter): Dialect {
  return { delimiter, firstLine, rows: sampleRows(lines, firstLine, delimiter), structureAt: -1 };
}

/** From 0 to 2: the share of the rows that are split, plus the share that are split alike. */
function regularity({ rows }: Dialect): number {
  const uncommentedRows = rows.map(({ cells }) => cells).filter((cells) => cells[0][0] !== '#');
  const split = uncommentedRows.filter((cells) => cells.length > 1);
  const width = usualWidth(split);
  return (split.length + split.filter((cells) => cells.length === width).length) / (uncommentedRows.length || 1);
}

export function findPlainDialect(lines: readonly string[]): Dialect {
  const declared = declaredDelimiter(lines);
  if (declared) return dialectOf(lines, 1, declared);
  // The comma comes last and so loses a tie, because it is also a decimal mark and a part of names.
  const dialects = (['\t', ';', '|', ','] as const).map((delimiter) => dialectOf(lines, 0, delimiter));
  const best = dialects.reduce((a, b) => (regularity(b) > regularity(a) ? b : a));
  if (regularity(best) >= 0.5) return best;
  const spaced = dialectOf(lines, 0, ' ');
  return spaced.rows[0]?.cells.length > 1 ? spaced : dialects[0];
}

/** The first row that is as wide as the table, unless a later one above the numbers names an id column. */
export function findPlainHeader(dialect: Dialect): Header | undefined {
  const width = usualWidth(dialect.rows.map(({ cells }) => cells));
  let best: (Header & { score: number }) | undefined;
  for (const [row, { cells }] of dialect.rows.slice(0, MOST_LEADING_ROWS).entries()) {
    const names = uncommented(cells, dialect);
    const isTitle = width > 1 && cells[0] !== '' && names.filter(Boolean).length < 2;
    // R leaves the column of row names out of the header.
    const fits = !isTitle && names.length >= width - 1;
    const isComment = cells[0][0] === '#';
    const hasNumbers = fits && !isComment && names.some(isNumber);
    if (hasNumbers && best && best.score > 1) break;
    const namesId = !hasNumbers && names.some((name) => idRank(name) >= 3 && !/\d$/.test(name));
    const score = fits ? 1 + Number(!isComment) + Number(names.length === width) + 3 * Number(namesId) : 0;
    if (!best || score > best.score) best = { row, names, score, isDoubtful: hasNumbers };
    if (hasNumbers || best.score >= 6) break;
  }
  return best;
}
